package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Traces a value that may be nothing back to the declaration that lets it be. */
final class Origins {
  private static final int STEPS = 8;

  private final Checker checker;
  private final Types types;

  Origins(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** Whether a place is in a file that the user can open; our own declarations are not. */
  static boolean isShown(Types types, Span place) {
    return types.names.isSource(place.file());
  }

  Diagnostic added(Diagnostic error, Expression value, Type nothing) {
    Diagnostic.Note note = trace(value, checker.text(nothing).replace(" | ", " or "), STEPS);
    Span place = note.span();
    return error.withNote(place == null || isShown(types, place) ? place : null, note.message());
  }

  private Diagnostic.Note trace(Expression written, String nothing, int steps) {
    Expression value = Forms.withoutParentheses(written);
    Diagnostic.Note note = null;
    Expression inner = steps == 0 ? null : sourceOf(value);
    if (inner != null) {
      return trace(inner, nothing, steps - 1);
    } else if (Forms.isNothing(value)) {
      return new Diagnostic.Note(value.span(), "The " + value.span().text() + " comes from here.");
    } else if (value instanceof Expression.Identifier it) {
      note = ofVariable(it, nothing);
    } else if (value instanceof Expression.Call it) {
      note = ofCall(it, nothing);
    } else if (Forms.isAccess(value)) {
      note = ofAccess(value, nothing);
    }
    return note != null ? note : new Diagnostic.Note(value.span(), "This may be " + nothing + ".");
  }

  /** The part of an expression, or the value of a variable, that its nothing comes from. */
  private @Nullable Expression sourceOf(Expression value) {
    List<Expression> parts = List.of();
    if (value instanceof Expression.Conditional it) {
      parts = List.of(it.whenTrue(), it.whenFalse());
    } else if (value instanceof Expression.Binary it) {
      parts = List.of(it.right(), it.left());
    } else if (Forms.operandOf("await", value) != null) {
      return Forms.operandOf("await", value);
    } else if (Forms.isOptionalChain(value) && !mayBeNothing(ownTypeOf(value))) {
      parts = List.of(Objects.requireNonNull(Forms.receiverOf(value)));
    } else if (value instanceof Expression.Identifier it
        && declarerOf(it) instanceof Declaration.Variable variable
        && variable.type() == null
        && variable.binding() instanceof Binding.Identifier
        && variable.initializer() != null) {
      parts = List.of(variable.initializer());
    }
    return parts.stream()
        .filter(it -> mayBeNothing(checker.typings.narrowed.get(it)))
        .findFirst()
        .orElse(null);
  }

  private @Nullable Type ownTypeOf(Expression link) {
    CallSignature signature = checker.typings.signatures.get(link);
    return signature != null
        ? types.signatures.open(signature).result()
        : checker.typings.declared.get(link);
  }

  private boolean mayBeNothing(@Nullable Type type) {
    return type != null && checker.facts.mayBeNullish(type);
  }

  private @Nullable Node declarerOf(Expression.Identifier name) {
    Symbol symbol = checker.flows.paths.symbolOf(name);
    return symbol == null ? null : checker.flows.variables.declarerOf(symbol);
  }

  private Diagnostic.@Nullable Note ofVariable(Expression.Identifier name, String nothing) {
    Symbol symbol = checker.flows.paths.symbolOf(name);
    Binding.Identifier declaration = symbol == null ? null : symbol.variable();
    if (declaration == null) {
      return null;
    }
    boolean optional = declarerOf(name) instanceof Signature.Parameter it && it.optional();
    return new Diagnostic.Note(declaration.span(), described(name.name(), optional, nothing));
  }

  private Diagnostic.Note ofAccess(Expression access, String nothing) {
    Property property = checker.typings.properties.get(access);
    if (property != null) {
      return new Diagnostic.Note(
          property.origin().span(),
          described(property.name(), property.is(Property.Trait.OPTIONAL), nothing));
    }
    return new Diagnostic.Note(access.span(), "What is read by this key may be " + nothing + ".");
  }

  private static String described(String name, boolean optional, String nothing) {
    return "'"
        + name
        + (optional ? "' is optional, and may be " : "' is declared so that it may be ")
        + nothing
        + ".";
  }

  private Diagnostic.@Nullable Note ofCall(Expression.Call call, String nothing) {
    CallSignature signature = checker.typings.signatures.get(call);
    if (signature == null) {
      return null;
    }
    Node declared = Objects.requireNonNullElse(signature.node().result(), signature.node());
    Span name =
        call.callee() instanceof Expression.Access it ? it.name().span() : call.callee().span();
    return new Diagnostic.Note(
        isShown(types, declared.span()) ? declared.span() : name,
        "'" + Advice.brief(call.callee()) + "' may return " + nothing + ".");
  }
}
