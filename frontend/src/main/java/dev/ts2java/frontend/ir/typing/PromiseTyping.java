package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Types the functions and methods of promises. */
final class PromiseTyping {
  private static final TypeUse ANY_PROMISE = DataTypes.promiseOf(TypeUse.ANY);

  private final CallSite site;
  private final Context context;

  PromiseTyping(CallSite site) {
    this.site = site;
    this.context = site.context;
  }

  static boolean makesPromise(Expr node) {
    return node instanceof Expr.Call call
        && call.callee() instanceof Expr.BuiltIn it
        && (it.which() == BuiltIn.NEW_PROMISE
            || it.which().owner() == BuiltIn.Owner.PROMISE_STATIC);
  }

  TypeUse call(BuiltIn which) {
    TypeUse made = site.made(ANY_PROMISE);
    TypeUse value = DataTypes.contentOf(made.type());
    switch (which) {
      case NEW_PROMISE ->
          site.callback(
              0,
              null,
              TypeUse.of(new DataType.Consumer(value)),
              TypeUse.of(new DataType.Consumer(DataTypes.ERROR)));
      case PROMISE_RESOLVE -> {
        Expr given = site.type(0, it -> site.expressions.of(it, value));
        if (given.valueType().type() instanceof DataType.PromiseOf) {
          return given.valueType();
        }
        context.flow(given, value);
      }
      case PROMISE_RACE, PROMISE_ANY -> each(i -> value, made);
      case PROMISE_ALL, PROMISE_ALL_SETTLED -> {
        return all(made, which == BuiltIn.PROMISE_ALL_SETTLED);
      }
      default -> {}
    }
    return made;
  }

  TypeUse awaited() {
    Expr promise = site.of(0);
    TypeUse given = promise.valueType();
    TypeUse value =
        given.type() instanceof DataType.PromiseOf own && !given.admitsNothing()
            ? own.value()
            : site.result();
    context.settle(promise, value);
    return value;
  }

  /** Each of the promises that are given, or the value in the place of one, settles as a type. */
  private void each(IntFunction<TypeUse> settled, @Nullable TypeUse wanted) {
    site.type(
        0,
        given -> {
          if (given instanceof Expr.ArrayOf it
              && it.elements().stream().noneMatch(Expr.Spread.class::isInstance)) {
            List<Expr> all =
                it.elements().stream().map(each -> site.expressions.of(each, wanted)).toList();
            IntStream.range(0, all.size())
                .forEach(i -> context.settle(all.get(i), settled.apply(i)));
            return new Expr.ArrayOf(it.span(), all, it.type());
          }
          Expr list = site.expressions.of(given, wanted == null ? null : DataTypes.listOf(wanted));
          context.settle(list.span(), context.iterated(list), settled.apply(0));
          return list;
        });
  }

  private TypeUse all(TypeUse made, boolean settles) {
    DataType whole = DataTypes.contentOf(made.type()).type();
    UnaryOperator<TypeUse> held = it -> settles ? fulfilled(it) : it;
    List<Body.Item> items = context.types.itemsOf(whole);
    if (site.given(0) instanceof Expr.ArrayOf it
        && it.elements().size() == items.size()
        && !items.isEmpty()) {
      each(i -> held.apply(items.get(i).type()), null);
      return made;
    }
    TypeUse item = context.members.iterated(whole);
    Expr list =
        site.type(
            0,
            it ->
                site.expressions.of(
                    it,
                    whole instanceof DataType.ListOf && !settles && !(it instanceof Expr.Call)
                        ? DataTypes.listOf(DataTypes.promiseOf(item))
                        : null));
    TypeUse given = context.iterated(list);
    if (!settles && given.type() instanceof DataType.PromiseOf it) {
      return DataTypes.promiseOf(DataTypes.listOf(it.value()));
    }
    context.settle(list.span(), given, held.apply(item));
    return made;
  }

  /** The value in the outcome of a promise that is fulfilled. */
  private TypeUse fulfilled(TypeUse outcome) {
    return context.types.casesOf(outcome.type()).stream()
        .flatMap(it -> Stream.ofNullable(context.members.field(it, "value")))
        .map(MemberTable.Slot::type)
        .findFirst()
        .orElse(TypeUse.ANY);
  }

  TypeUse method(BuiltIn which, DataType owner) {
    if (which == BuiltIn.PROMISE_FINALLY) {
      site.callback(0, null);
      return TypeUse.of(owner);
    }
    TypeUse type = site.result().type() instanceof DataType.PromiseOf ? site.result() : ANY_PROMISE;
    TypeUse value = DataTypes.contentOf(type.type());
    TypeUse returns = site.node.givesPromise() ? type : value;
    boolean catches = which == BuiltIn.PROMISE_CATCH;
    context.flow(site.node.span(), TypeUse.of(owner), catches ? type : null);
    site.callback(0, returns, catches ? DataTypes.ERROR : DataTypes.contentOf(owner));
    site.callback(1, returns, DataTypes.ERROR);
    return type;
  }
}
