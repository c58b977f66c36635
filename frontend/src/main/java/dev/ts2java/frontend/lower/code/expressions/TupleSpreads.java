package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Spells out a tuple that is spread into the parameters of a built-in. Some built-ins count their
 * arguments, so a tuple with optional items gives a call for each of its lengths.
 */
final class TupleSpreads {
  private final CodeLowering code;
  private final List<Expression> written;
  private final int fixed;
  private final boolean hasRest;

  TupleSpreads(CodeLowering code, Expression node, List<Expression> written) {
    CallSignature signature = code.typings.signatureOf(node);
    this.code = code;
    this.written = written;
    this.hasRest = signature != null && code.types.signatures.open(signature).hasRest();
    this.fixed =
        signature == null || written.stream().noneMatch(Expression.Spread.class::isInstance)
            ? 0
            : code.types.signatures.open(signature).fixed().size();
  }

  /** Whether something is spread into parameters that are no rest. */
  boolean areIn() {
    return written.stream().limit(fixed).anyMatch(Expression.Spread.class::isInstance);
  }

  /**
   * The arguments of {@code super}, which has to stay one call in a statement of its own. An item
   * that may be missing is passed as undefined.
   */
  List<Expr> ofSuper() {
    List<Expr> all = new ArrayList<>();
    for (Expression it : written) {
      if (all.size() >= fixed || !(it instanceof Expression.Spread spread)) {
        all.addAll(
            it instanceof Expression.Spread
                ? code.calls.arguments(List.of(it))
                : List.of(code.awaits.held(it, code.expressions.lower(it))));
        continue;
      }
      Span span = it.span();
      Expr items = code.awaits.held(spread.operand(), code.expressions.lower(spread.operand()));
      List<Type.Element> elements =
          code.types.resolve(code.typeOf(spread.operand())) instanceof Type.Tuple tuple
              ? tuple.elements()
              : List.of(new Type.Element(Type.Intrinsic.ANY, Type.Occurs.REST, null));
      boolean isOpen = elements.stream().anyMatch(Type.Element::repeats);
      int count = isOpen ? fixed - all.size() : elements.size();
      for (int i = 0; i < count; i++) {
        boolean mayLack = i >= elements.size() || elements.get(i).occurs() != Type.Occurs.ONCE;
        all.add(new Expr.Index(span, items, new Expr.Constant(span, (double) i, null), mayLack));
      }
      if (isOpen && hasRest) {
        all.add(restOf(items, count));
      }
    }
    return all;
  }

  private static Expr restOf(Expr items, int index) {
    Span span = items.span();
    Expr slice = new Expr.Property(span, items, "slice");
    List<Expr> from = List.of(new Expr.Constant(span, (double) index, null));
    return new Expr.Spread(span, new Expr.Call(span, slice, List.of(), from, null));
  }

  /** The call, as {@code finish} makes it, with no such spread. */
  Expr in(Expr.Call call, Function<Expr.Call, Expr> finish) {
    for (int i = 0; i < Math.min(fixed, call.arguments().size()); i++) {
      Type.Tuple tuple = tupleOf(call.arguments().get(i));
      if (tuple != null) {
        return spelledOut(call, i, tuple, finish);
      }
    }
    return finish.apply(call);
  }

  private Type.@Nullable Tuple tupleOf(Expr argument) {
    for (Expression it : argument instanceof Expr.Spread ? written : List.<Expression>of()) {
      if (it instanceof Expression.Spread spread
          && spread.operand().span().equals(argument.span())
          && code.types.resolve(code.typeOf(spread.operand())) instanceof Type.Tuple tuple) {
        return tuple;
      }
    }
    return null;
  }

  private Expr spelledOut(
      Expr.Call call, int position, Type.Tuple tuple, Function<Expr.Call, Expr> finish) {
    Span span = call.span();
    Map<Variable, Expr> held = new LinkedHashMap<>();
    UnaryOperator<Expr> once =
        it -> {
          if (Temporaries.isFixed(it)) {
            return it;
          }
          Variable variable =
              code.locals.made(Temporaries.nameFor(it), TypeUse.of(DataType.Scalar.ANYTHING));
          held.put(variable, it);
          return new Expr.Read(span, variable);
        };
    Expr callee =
        call.callee() instanceof Expr.Property it
            ? new Expr.Property(it.span(), once.apply(it.owner()), it.name())
            : call.callee();
    List<Expr> given =
        new ArrayList<>(call.arguments().subList(0, position).stream().map(once).toList());
    Expr items = once.apply(((Expr.Spread) call.arguments().get(position)).operand());
    Function<List<Expr>, Expr> make =
        first -> {
          List<Expr> all = new ArrayList<>(first);
          all.addAll(call.arguments().subList(position + 1, call.arguments().size()));
          return in(
              new Expr.Call(
                  span, callee, call.typeArguments(), all, call.result(), call.givesPromise()),
              finish);
        };
    return Temporaries.around(held, from(0, tuple, items, given, make));
  }

  /** The call with the items from an index on, after the arguments that are given. */
  private static Expr from(
      int index, Type.Tuple tuple, Expr items, List<Expr> given, Function<List<Expr>, Expr> make) {
    if (index == tuple.elements().size()) {
      return make.apply(given);
    }
    Span span = items.span();
    Expr position = new Expr.Constant(span, (double) index, null);
    Type.Element element = tuple.elements().get(index);
    List<Expr> more = new ArrayList<>(given);
    if (element.repeats()) {
      more.add(restOf(items, index));
      return make.apply(more);
    }
    more.add(new Expr.Index(span, items, position, false));
    Expr longer = from(index + 1, tuple, items, more, make);
    return element.occurs() == Type.Occurs.OPTIONAL
        ? new Expr.Conditional(
            span,
            new Expr.Binary(span, new Expr.Property(span, items, "length"), ">", position),
            longer,
            make.apply(given))
        : longer;
  }
}
