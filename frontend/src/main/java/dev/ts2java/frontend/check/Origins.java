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
  private final LostNarrowing lost;

  Origins(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
    this.lost = new LostNarrowing(checker);
  }

  /** Whether a place is in a file that the user can open; our own declarations are not. */
  static boolean isShown(Types types, Span place) {
    return types.names.isSource(place.file());
  }

  Diagnostic added(Diagnostic error, Expression value, Type nothing) {
    String text = checker.text(nothing).replace(" | ", " or ");
    Diagnostic.Note note = trace(value, text, STEPS);
    Span place = note.span();
    // An excerpt of the value itself would repeat that of the error.
    boolean shown = place != null && isShown(types, place) && !isWithin(place, value.span());
    Diagnostic traced = error.withNote(shown ? place : null, note.message());
    String name = "'" + Advice.brief(value) + "'";
    Expression.Binary assignment = lost.assignmentBefore(value);
    if (assignment != null && !lost.assigns(assignment, value)) {
      return traced.withNote(
          assignment.span(),
          "After this assignment, an earlier test of " + name + " no longer holds.");
    } else if (assignment != null && assignedTo(value) != null) {
      return place != null && isWithin(place, assignment.span())
          ? traced
          : traced.withNote(assignment.span(), name + " gets that value here.");
    }
    return lost.inClosure(value)
        ? traced.withNote(
            null,
            name + " is known to be there outside this function, but may change before it runs.")
        : traced;
  }

  private static boolean isWithin(Span part, Span whole) {
    return part.file() == whole.file()
        && whole.start() <= part.start()
        && part.end() <= whole.end();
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
    return note != null
        ? note
        : new Diagnostic.Note(
            value.span(), "'" + Advice.brief(value) + "' may be " + nothing + ".");
  }

  /** The part of an expression, or the value of a variable, that its nothing comes from. */
  private @Nullable Expression sourceOf(Expression value) {
    List<Expression> parts = List.of();
    Expression assigned = assignedTo(value);
    Expression awaited = Forms.operandOf("await", value);
    if (assigned != null) {
      return assigned;
    } else if (value instanceof Expression.Conditional it) {
      parts = List.of(it.whenTrue(), it.whenFalse());
    } else if (value instanceof Expression.Binary it) {
      parts = List.of(it.right(), it.left());
    } else if (awaited instanceof Expression.Call) {
      return awaited;
    } else if (Forms.isOptionalChain(value) && !mayBeNothing(ownTypeOf(checker, value))) {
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

  private @Nullable Expression assignedTo(Expression value) {
    Expression.Binary assignment = lost.assignmentBefore(value);
    return assignment != null
            && lost.assigns(assignment, value)
            && mayBeNothing(checker.typings.narrowed.get(assignment.right()))
        ? assignment.right()
        : null;
  }

  /** The type of a link of an optional chain where the chain is not cut short. */
  static @Nullable Type ownTypeOf(Checker checker, Expression link) {
    CallSignature signature = checker.typings.signatures.get(link);
    return signature != null
        ? checker.types.signatures.open(signature).result()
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
    Node holder = checker.parentOf(declaration);
    String quoted = "'" + name.name() + "'";
    String text;
    if (holder instanceof Binding.Element it) {
      return ofPart(it, name.name(), nothing);
    } else if (Bindings.annotationOf(holder) != null) {
      boolean optional = holder instanceof Signature.Parameter it && it.optional();
      text = described(name.name(), optional, nothing);
    } else if (holder instanceof Declaration.Variable it
        && checker.bindings.evolves(it)
        && it.initializer() == null
        && nothing.equals("undefined")) {
      text = quoted + " is declared without a value, and may still be undefined here.";
    } else {
      text = quoted + " takes its type from the values that it gets, which may be " + nothing + ".";
    }
    return new Diagnostic.Note(declaration.span(), text);
  }

  /** A name in a pattern has its nothing from the property or the position that it reads. */
  private Diagnostic.Note ofPart(Binding.Element element, String name, String nothing) {
    String key = checker.flows.paths.keyOf(element);
    if (key != null && checker.parentOf(element) instanceof Binding.ObjectPattern pattern) {
      for (Type owner : types.properties.ownersIn(checker.patterns.typeOf(pattern))) {
        Property property = types.properties.find(owner, key);
        if (property != null && mayBeNothing(types.keys.readType(property))) {
          return ofProperty(property, nothing);
        }
      }
    }
    return new Diagnostic.Note(
        element.span(), "The part that '" + name + "' is taken from may be " + nothing + ".");
  }

  private Diagnostic.Note ofAccess(Expression access, String nothing) {
    Property property = checker.typings.properties.get(access);
    if (property != null) {
      return ofProperty(property, nothing);
    }
    return new Diagnostic.Note(
        access.span(),
        checker.strictness.noUncheckedIndexedAccess() && nothing.equals("undefined")
            ? "There may be nothing at this key, and 'noUncheckedIndexedAccess' is on."
            : "The value at this key may be " + nothing + ".");
  }

  private static Diagnostic.Note ofProperty(Property property, String nothing) {
    return new Diagnostic.Note(
        property.origin().span(),
        described(property.name(), property.is(Property.Trait.OPTIONAL), nothing));
  }

  private static String described(String name, boolean optional, String nothing) {
    return optional && nothing.contains("undefined")
        ? "'" + name + "' is optional, and may be " + nothing + "."
        : "The type of '" + name + "' admits " + nothing + ".";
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
