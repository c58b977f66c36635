package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.lower.LooseVariables;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the assertions that the program itself shows to be untrue: {@code x!} or {@code x as T}
 * where the value goes to a place that the code tests for null, or where an installed package,
 * which the user cannot correct, stores a plain null. The next attempt leaves those out, and lets
 * each place admit what arrives there.
 */
public final class UntrueAssertions {
  private final CodeLowering code;
  private final List<Expression> assertions = new ArrayList<>();
  private final List<Expression.Identifier> names = new ArrayList<>();
  private final List<Expression.Access> reads = new ArrayList<>();

  public UntrueAssertions(CodeLowering code) {
    this.code = code;
  }

  /** Sees each node of the program once, before any is lowered. */
  public void note(Node node) {
    if (node instanceof Expression.Access it) {
      reads.add(it);
    } else if (node instanceof Expression.Identifier it) {
      names.add(it);
    } else if ((node instanceof Expression.NonNull || node instanceof Expression.Cast)
        && hidesNothing((Expression) node)) {
      assertions.add((Expression) node);
    }
  }

  private boolean hidesNothing(Expression assertion) {
    Expression operand = Forms.withoutAssertions(assertion);
    if (!code.typings.has(operand)
        || !code.typings.has(assertion)
        || code.outline(assertion).userOf(assertion) instanceof Expression.Cast) {
      return false;
    }
    Set<Typings.Nothing> hidden = code.typings.of(operand).nothing();
    return !hidden.isEmpty()
        && !hidden.contains(Typings.Nothing.ANY)
        && (isCertain(operand) || code.typings.of(assertion).nothing().isEmpty())
        && LooseVariables.filledBy(assertion, code.typings) == null;
  }

  private boolean isCertain(Expression operand) {
    return operand instanceof Expression.Null
        || (operand instanceof Expression.Identifier it && it.name().equals("undefined"));
  }

  public void report() {
    for (Expression it : assertions) {
      if (isUntrue(it)) {
        code.diagnostics.report(Problem.ASSERTION_IS_UNTRUE.at(it.span()));
      }
    }
  }

  private boolean isUntrue(Expression assertion) {
    Node user = code.outline(assertion).userOf(assertion);
    boolean isStored =
        (user instanceof Expression.Binary it
                && it.operator().equals("=")
                && Forms.withoutParentheses(it.right()) == assertion)
            || user instanceof Expression.Assignment
            || user instanceof Member.Property
            || (user instanceof Declaration.Variable variable && variable.type() != null);
    Type expected = code.typings.expectedOf(assertion);
    if (code.types.members(expected).stream()
        .anyMatch(
            it ->
                Unions.isNothing(it) || it == Type.Intrinsic.ANY || it instanceof Type.Variable)) {
      return false;
    } else if (code.types.resolve(expected) == Type.Intrinsic.UNKNOWN
        && !(user instanceof Declaration.Variable untyped && untyped.type() == null)) {
      return false;
    } else if (isStored
        && isCertain(Forms.withoutAssertions(assertion))
        && (assertion.span().file().isLibrary() || isAskedFor(expected))) {
      return true;
    }
    return usesOfPlace(assertion, user).anyMatch(this::asksForIt);
  }

  /** Whether code anywhere tests that an object of a type is there, though the type says so. */
  private boolean isAskedFor(Type type) {
    Type object = code.types.resolve(type);
    return object instanceof Structured
        && Stream.<Expression>concat(names.stream(), reads.stream())
            .anyMatch(
                it ->
                    code.typings.has(it)
                        && code.types.resolve(code.typings.of(it).declared()).equals(object)
                        && asksForIt(it));
  }

  /** The reads of the variable, parameter or property that a value goes to. */
  private Stream<? extends Expression> usesOfPlace(Expression value, @Nullable Node user) {
    if (user instanceof Expression.Binary it && it.operator().equals("=") && it.right() == value) {
      Property property = code.typings.propertyOf(it.left());
      Symbol variable = code.expressions.symbolOf(it.left());
      return Stream.concat(
          Stream.of(it),
          variable != null
              ? code.locals.usesOf(variable).stream()
              : property == null ? Stream.empty() : readsOf(property));
    } else if (user instanceof Member.Property it) {
      return reads.stream()
          .filter(
              read -> {
                Property property = code.typings.propertyOf(read);
                return property != null && it.span().contains(property.origin().span());
              });
    } else if (user instanceof Expression.Assignment it) {
      Expression literal = (Expression) Objects.requireNonNull(code.parentOf(it));
      return code.types.members(code.typings.expectedOf(literal)).stream()
          .flatMap(
              each ->
                  Stream.ofNullable(
                      code.types.shapeOf(each).properties().get(it.name().span().text())))
          .flatMap(this::readsOf);
    }
    Binding binding =
        user instanceof Expression.Call || user instanceof Expression.New
            ? parameterFor(value, (Expression) user)
            : user instanceof Declaration.Variable it
                    && (value instanceof Expression.NonNull || it.type() != null)
                ? it.binding()
                : null;
    return binding instanceof Binding.Identifier name
        ? code.locals.usesOf(code.outline(name).symbolOf(name)).stream()
        : Stream.empty();
  }

  private Stream<Expression.Access> readsOf(Property property) {
    return reads.stream()
        .filter(it -> it.name().text().equals(property.name()))
        .filter(
            it -> {
              Property read = code.typings.propertyOf(it);
              return read != null && read.origin().span().equals(property.origin().span());
            });
  }

  private @Nullable Binding parameterFor(Expression argument, Expression call) {
    CallSignature signature = code.typings.signatureOf(call);
    int position =
        Nodes.indexOf(
            call instanceof Expression.Call it
                ? it.arguments()
                : ((Expression.New) call).arguments(),
            argument);
    if (signature == null
        || position < 0
        || position >= signature.node().parameters().size()
        || !code.types.names.isSource(signature.node().span().file())
        || code.types.names.isAmbient(signature.node().span().file())) {
      return null;
    }
    Routine routine = Routine.of(code.expressionTypes.ownerOf(signature));
    return routine == null || routine.body() == null || position >= routine.parameters().size()
        ? null
        : routine.parameters().get(position).binding();
  }

  /** The truth of a number or a string says nothing about its being there. */
  private boolean asksForIt(Expression read) {
    return code.typings.has(read)
        && code.contexts.asksForNothing(read)
        && Forms.operandOf("typeof", code.outline(read).userOf(read)) == null
        && (!code.contexts.isCondition(read)
            || code.types.members(code.typeOf(read)).stream().noneMatch(Primitives::isPrimitive));
  }
}
