package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lowers the methods of collections whose callback is given a {@code this} or the whole collection.
 * Java's callbacks take neither, so a lambda is put between that passes them on.
 */
final class CallbackLowering {
  private static final Set<String> VISITING =
      Set.of(
          "forEach",
          "map",
          "flatMap",
          "filter",
          "some",
          "every",
          "find",
          "findIndex",
          "findLast",
          "findLastIndex");

  private final CodeLowering code;
  private final Expression.Call node;
  private final Span span;
  private final List<Expr.Let> held = new ArrayList<>();

  CallbackLowering(CodeLowering code, Expression.Call node) {
    this.code = code;
    this.node = node;
    this.span = node.span();
  }

  /** The call with such a lambda, where it needs one; else the call as it is. */
  Expr adapted(Expr.Call call) {
    if (!(call.callee() instanceof Expr.Property method)
        || !(node.callee() instanceof Expression.Access access)
        || call.arguments().isEmpty()
        || call.arguments().size() != node.arguments().size()
        || node.arguments().get(0) instanceof Expression.Spread
        || !code.functionValues.isMethod(access)) {
      return call;
    }
    boolean visits = VISITING.contains(method.name());
    int passed = visits ? 2 : 3;
    Expression written = node.arguments().get(0);
    Routine literal = Routine.inside(written);
    boolean givesThis = visits && call.arguments().size() == 2;
    if ((!visits && !List.of("reduce", "reduceRight").contains(method.name()))
        || !(givesThis
            || (takesMoreThan(written, passed) && (literal == null || !isArray(access))))) {
      return call;
    }
    boolean probes = method.owner() instanceof Expr.Probe;
    Expr owner =
        hold("items", method.owner() instanceof Expr.Probe it ? it.operand() : method.owner());
    Expr function = hold("callback", typed(call.arguments().get(0), written));
    List<Variable> parameters =
        Stream.of("sum", "item", "key")
            .skip(3L - passed)
            .map(it -> code.locals.made(it, TypeUse.ANY))
            .toList();
    List<Expr> arguments = new ArrayList<>();
    parameters.forEach(it -> arguments.add(new Expr.Read(span, it)));
    arguments.add(probes ? new Expr.Asserted(span, owner) : owner);
    if (givesThis) {
      Expr self = hold("self", call.arguments().get(1));
      if (code.receivers.arePassed()) {
        arguments.add(0, self);
        function = new Expr.Property(span, DynamicLowering.untyped(function), "call");
      }
    }
    List<Expr> all =
        new ArrayList<>(call.arguments().subList(0, visits ? 1 : call.arguments().size()));
    all.set(
        0,
        new Expr.Lambda(
            written.span(),
            Function.returning(
                parameters, new Expr.Call(span, function, List.of(), arguments, null)),
            null));
    Expr whole =
        new Expr.Call(
            span,
            new Expr.Property(
                method.span(), probes ? new Expr.Probe(span, owner) : owner, method.name()),
            call.typeArguments(),
            all,
            call.result());
    for (int i = held.size() - 1; i >= 0; i--) {
      whole = new Expr.Let(span, held.get(i).variable(), held.get(i).value(), whole);
    }
    return whole;
  }

  private boolean isArray(Expression.Access method) {
    Property property = code.typings.propertyOf(method);
    return property != null
        && code.types.members(code.typeOf(method.object())).stream()
            .allMatch(it -> Unions.isNothing(it) || !code.types.shapeOf(it).indexes().isEmpty());
  }

  /** A function of type any may take everything. */
  private boolean takesMoreThan(Expression callback, int count) {
    if (code.builtIns.nameOf(callback) != null) {
      return false;
    }
    return code.types.resolve(code.typeOf(callback)) == Type.Intrinsic.ANY
        || code.types.members(code.typeOf(callback)).stream()
            .flatMap(it -> code.types.shapeOf(it).calls().stream())
            .map(it -> code.types.resolve(code.types.signatures.open(it).parameters()))
            .anyMatch(
                it ->
                    !(it instanceof Type.Tuple tuple)
                        || tuple.elements().size() > count
                        || tuple.elements().stream().anyMatch(Type.Element::repeats));
  }

  /** A function expression that no built-in takes any longer needs a type of its own. */
  private Expr typed(Expr function, Expression written) {
    return function instanceof Expr.Lambda it
        ? new Expr.Lambda(
            it.span(),
            it.function(),
            code.expressionTypes.use(code.typeOf(written), "callback", written).type())
        : function;
  }

  private Expr hold(String name, Expr value) {
    if (!(value instanceof Expr.Lambda) && Temporaries.isFixed(value)) {
      return value;
    }
    Variable variable = code.locals.made(name, TypeUse.of(DataType.Scalar.ANYTHING));
    held.add(new Expr.Let(span, variable, value, value));
    return new Expr.Read(span, variable);
  }
}
