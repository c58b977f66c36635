package dev.ts2java.frontend.lower.code;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers methods that are used as values, and {@code bind}, {@code call} and {@code apply}. */
final class FunctionValues {
  private final CodeLowering code;
  private final Types types;

  FunctionValues(CodeLowering code) {
    this.code = code;
    this.types = code.types;
  }

  /** Whether an access names a method of a class or of a built-in, which is no data. */
  boolean isMethod(Expression node) {
    Property property = node instanceof Expression.Access ? code.typings.propertyOf(node) : null;
    return property != null
        && property.is(Property.Trait.METHOD)
        && !property.is(Property.Trait.OPTIONAL);
  }

  /** A method that is not called. JavaScript forgets its object, so it must not need one. */
  Expr unbound(Expression.Access node, Expr method) {
    Node user = code.outline(node).userOf(node);
    if (code.typed.isCondition(node)) {
      return new Expr.Constant(node.span(), true, null);
    } else if (!(user instanceof Expression.Access it
            && it.name().text().matches("bind|call|apply"))
        && usesThis(node)) {
      throw new Untranslatable(
          "A method that uses 'this', as a value,", "Call it in an arrow function, or bind it.");
    }
    return user instanceof Expression.Access ? method : closure(node, method, List.of());
  }

  private boolean usesThis(Expression.Access node) {
    // Intl binds 'format' and 'compare' to their objects.
    return !(types.resolve(code.typeOf(node.object())) instanceof Structured.Instance owner
            && owner.symbol().isBuiltIn()
            && node.name().text().matches("format|compare"))
        && types.shapeOf(code.typeOf(node)).calls().stream()
            .map(
                it ->
                    types.names.isSource(it.node().span().file())
                            && !types.names.isAmbient(it.node().span().file())
                        ? Routine.of(code.typed.ownerOf(it))
                        : null)
            .anyMatch(
                it ->
                    it == null
                        || it.body() == null
                        || Nodes.contains(
                            it.body(), Expression.This.class::isInstance, any -> true));
  }

  /**
   * A function of the type that an expression has, which calls another with some arguments before
   * its own.
   */
  private Expr closure(Expression node, Expr callee, List<Expr> first) {
    Span span = node.span();
    Callable callable = types.signatures.open(types.shapeOf(code.typeOf(node)).calls().get(0));
    if (callable.hasRest()
        || !Temporaries.isFixed(callee instanceof Expr.Property it ? it.owner() : callee)
        || !first.stream().allMatch(Temporaries::isFixed)) {
      throw new Untranslatable("Binding this function", "Call it in an arrow function.");
    }
    List<Variable> parameters =
        callable.fixed().stream()
            .map(
                it ->
                    code.locals.made(
                        Objects.requireNonNullElse(it.label(), "value"),
                        code.typed.use(
                            it.type(), it.occurs() == Type.Occurs.OPTIONAL, "value", node)))
            .toList();
    List<Expr> arguments =
        Stream.concat(first.stream(), parameters.stream().map(it -> new Expr.Read(span, it)))
            .toList();
    return new Expr.Lambda(
        span,
        Function.returning(parameters, new Expr.Call(span, callee, List.of(), arguments, null)),
        code.typed.use(code.typeOf(node), code.typed.hintFor(node), node).type());
  }

  /**
   * Null where the call is none of the three. Only a method has a {@code this}, which is then
   * another object of its class.
   */
  @Nullable Expr indirect(Expression.Call node) {
    if (!(node.callee() instanceof Expression.Access access)
        || !access.name().text().matches("bind|call|apply")
        || node.arguments().isEmpty()
        || access.object().span().text().contains(".prototype.")
        || !(types.resolve(code.typeOf(access.object())) instanceof Structured)
        || types.shapeOf(code.typeOf(access.object())).calls().isEmpty()) {
      return null;
    }
    Expr target = code.expressions.lower(access.object());
    Expr self = code.expressions.lower(node.arguments().get(0));
    Expr callee =
        target instanceof Expr.Property it
                && isMethod(access.object())
                && !(self instanceof Expr.Nothing)
            ? new Expr.Property(it.span(), self, it.name())
            : target;
    List<Expression> others = node.arguments().subList(1, node.arguments().size());
    if (access.name().text().equals("bind")) {
      return closure(node, callee, code.calls.arguments(others));
    }
    List<Expr> arguments =
        access.name().text().equals("call") || others.isEmpty()
            ? code.calls.arguments(others)
            : code.calls.spread(others.get(0));
    return new Expr.Call(node.span(), callee, List.of(), arguments, null);
  }
}
