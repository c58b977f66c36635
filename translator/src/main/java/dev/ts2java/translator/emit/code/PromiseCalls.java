package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.EventLoop;
import dev.ts2java.runtime.js.Promises;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the functions and methods of promises, and timers. */
final class PromiseCalls extends BuiltInCall {
  /** Takes any value as a promise of a type, as {@code await} does. */
  static Value promised(Frame frame, Value value, JavaType content) {
    JavaType type = JavaType.of(Library.FUTURE, content);
    List<Narrowing.Member> members = frame.narrowing.membersOf(value.content());
    boolean perhaps =
        value.is(Library.FUTURE)
            || members.stream().anyMatch(it -> it.content().base() == Library.FUTURE);
    if (value.is(Library.OBJECT)) {
      frame.warnOfAny();
      return frame.coercions.to(
          frame.callStatic(
              JavaType.of(Library.FUTURE, Value.ANY),
              Dynamic.class,
              "promise",
              frame.states.stored(value)),
          type);
    } else if (!perhaps) {
      return frame.made(
          type, "$T.<$T>resolve($L)", Promises.class, content, frame.coercions.to(value, content));
    } else if (value.state() != NullState.PLAIN) {
      return frame.coercions.split(
          value, type, it -> promised(frame, it, content), it -> promised(frame, it, content));
    }
    return members.isEmpty()
        ? frame.coercions.to(value, type)
        : frame.narrowing.byMember(value, members, type, it -> promised(frame, it, content));
  }

  private static final JavaType VOID = Value.UNDEFINED.type();

  PromiseCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
    frame.demands.ask(Demands.Kind.EVENT_LOOP);
  }

  Value call(BuiltIn which) {
    String name = which.jsName();
    JavaType type = result(Library.FUTURE);
    JavaType value = type.arguments().get(0);
    return switch (which) {
      case NEW_PROMISE -> typed(type, "create", List.of(value), executor(value));
      case PROMISE_RESOLVE ->
          arguments.isEmpty()
              ? typed(type, "resolve", List.of(value), frame.states.nothing(value, false))
              : resolved(type);
      case PROMISE_REJECT ->
          typed(type, "reject", List.of(value), frame.statements.thrown(given(0)));
      case PROMISE_ALL, PROMISE_ALL_SETTLED -> all(type, which == BuiltIn.PROMISE_ALL_SETTLED);
      case PROMISE_RACE, PROMISE_ANY -> typed(type, name, List.of(value), contenders(type));
      case GLOBAL_SET_TIMEOUT, GLOBAL_SET_INTERVAL ->
          arguments.size() == 1
              ? frame.callStatic(Value.DOUBLE, EventLoop.class, name, task())
              : frame.callStatic(
                  Value.DOUBLE, EventLoop.class, name, task(), orDefault(1, 0.0, Value.DOUBLE));
      case GLOBAL_CLEAR_TIMEOUT, GLOBAL_CLEAR_INTERVAL ->
          frame.callStatic(
              Value.VOID, EventLoop.class, "clearTimeout", orDefault(0, 0.0, Value.DOUBLE));
      case GLOBAL_QUEUE_MICROTASK -> frame.callStatic(Value.VOID, EventLoop.class, name, task());
      default -> throw unknown(which);
    };
  }

  private Value typed(JavaType type, String method, List<JavaType> variables, Value... passed) {
    return frame.call(type, "$T.<$L>$L($L)", Promises.class, variables, method, List.of(passed));
  }

  private Value task() {
    if (arguments.size() <= 2) {
      return function(0, List.of(), null, false);
    }
    List<Expr> passed = arguments.subList(2, arguments.size());
    if (!passed.stream().allMatch(it -> it instanceof Expr.Constant || Temporaries.isFixed(it))
        || !(given(0) instanceof Expr.Named || Temporaries.isFixed(given(0)))) {
      throw Refusal.TIMER_ARGUMENTS.of();
    }
    return frame.lambdas.lambda(
        Function.returning(
            List.of(), new Expr.Call(node.span(), given(0), List.of(), passed, null)),
        Signature.plain("", List.of(), null),
        false);
  }

  private Value executor(JavaType value) {
    return function(
        0,
        List.of(JavaType.of(Library.CONSUMER, value), JavaType.of(Library.CONSUMER, Value.ERROR)),
        null,
        false);
  }

  private Value resolved(JavaType type) {
    JavaType content = type.arguments().get(0);
    Value value = frame.expressions.of(given(0), content);
    return value.is(Library.FUTURE)
        ? value
        : typed(type, "resolve", List.of(content), frame.coercions.to(value, content));
  }

  /** The promises of {@code race} or {@code any}, each as one of the result's type. */
  private Value contenders(JavaType type) {
    if (given(0) instanceof Expr.ArrayOf it
        && it.elements().stream().noneMatch(Expr.Spread.class::isInstance)) {
      return frame.arrays.list(
          it.elements().stream()
              .map(
                  each ->
                      frame.named(
                          promised(
                              frame, frame.expressions.of(each, type), type.arguments().get(0))))
              .toList(),
          listOf(type));
    }
    return eachOf(
        frame.arrays.itemsOf(frame.expressions.of(given(0), listOf(type))),
        type,
        it -> promised(frame, it, type.arguments().get(0)));
  }

  /**
   * The promises that a function makes of some items; the list itself where they are that already.
   */
  private Value eachOf(Value items, JavaType promise, UnaryOperator<Value> change) {
    JavaType item = items.type().arguments().get(0);
    return item.equals(promise)
        ? items
        : ArrayCalls.mapping(frame, "map", items, lambda("it", item, change), listOf(promise));
  }

  private Value lambda(String parameter, JavaType type, UnaryOperator<Value> body) {
    return frame.inside(
        () -> {
          String name = frame.name(parameter);
          frame.known.fix(name);
          Map.Entry<Value, CodeBlock> done =
              frame.order.apart(() -> body.apply(frame.local(name, type)));
          return frame.lambdas.lambda(
              new FunctionBody(
                  List.of(name),
                  frame.code("$Lreturn $L;\n", done.getValue(), done.getKey()),
                  done.getValue().isEmpty() ? done.getKey().code() : null,
                  false));
        });
  }

  /** A promise of how another ends, which is an object of a type. */
  private Value settled(Value promise, JavaType outcome) {
    JavaType value = promise.type().arguments().get(0);
    return typed(
        JavaType.of(Library.FUTURE, outcome),
        "settled",
        List.of(value, outcome),
        promise,
        outcome(outcome, "fulfilled", "value", value),
        outcome(outcome, "rejected", "reason", Value.ERROR));
  }

  private Value outcome(JavaType union, String status, String key, JavaType held) {
    JavaType member =
        frame.narrowing.membersOf(union).stream()
            .map(Narrowing.Member::content)
            .filter(it -> frame.places.accessorOf(it, key) != null)
            .findFirst()
            .orElseThrow(BuiltInCall::form);
    Expr.Entry tag = new Expr.Entry("status", null, new Expr.Constant(node.span(), status, null));
    return lambda(
        key,
        held,
        it ->
            frame.coercions.to(
                frame.expressions.to(
                    new Expr.ObjectOf(
                        node.span(),
                        List.of(tag, new Expr.Entry(key, null, frame.named(it))),
                        DataType.Scalar.ANYTHING),
                    member),
                union));
  }

  private Value all(JavaType type, boolean settles) {
    JavaType whole = type.arguments().get(0);
    if (!(given(0) instanceof Expr.ArrayOf written)
        || !(frame.plan.formOf(whole) instanceof Form.Tuple tuple)
        || written.elements().stream().anyMatch(Expr.Spread.class::isInstance)) {
      Value list =
          frame.arrays.itemsOf(
              frame.expressions.of(
                  given(0),
                  whole.base() == Library.LIST && !settles && !(given(0) instanceof Expr.Call)
                      ? listOf(JavaType.of(Library.FUTURE, whole.arguments().get(0)))
                      : null));
      JavaType given = list.type().arguments().get(0);
      if (whole.base() != Library.LIST && (settles || given.base() != Library.FUTURE)) {
        throw form();
      }
      JavaType promise =
          settles || given.base() != Library.FUTURE
              ? JavaType.of(Library.FUTURE, whole.arguments().get(0))
              : given;
      JavaType value = promise.arguments().get(0);
      return frame.callStatic(
          JavaType.of(Library.FUTURE, listOf(value)),
          Promises.class,
          "all",
          eachOf(
              list,
              promise,
              it -> settles ? settled(pending(it), value) : promised(frame, it, value)));
    }
    return frame.order.afterStatements(
        () -> {
          List<Value> started =
              written.elements().stream()
                  .map(
                      it ->
                          frame.order.first(
                              "pending " + Temporaries.nameFor(it),
                              () -> pending(frame.expressions.of(it))))
                  .toList();
          List<Value> promises =
              IntStream.range(0, started.size())
                  .mapToObj(
                      i ->
                          settles
                              ? frame.order.first(
                                  "outcome",
                                  () ->
                                      settled(
                                          started.get(i),
                                          frame.places.typeOf(tuple.items().get(i), whole)))
                              : started.get(i))
                  .toList();
          List<Expr> values =
              promises.stream()
                  .map(it -> frame.named(frame.made(it.type().arguments().get(0), "$L.join()", it)))
                  .toList();
          Value combine =
              frame.lambdas.lambda(
                  Function.returning(
                      List.of(),
                      new Expr.ArrayOf(written.span(), values, DataType.Scalar.ANYTHING)),
                  Signature.plain("", List.of(), whole),
                  false);
          return typed(
              type,
              "all",
              List.of(whole),
              Stream.concat(Stream.of(combine), promises.stream()).toArray(Value[]::new));
        });
  }

  private Value pending(Value value) {
    return value.is(Library.FUTURE) && value.state() == NullState.PLAIN
        ? value
        : promised(
            frame,
            value,
            value.is(Library.INT)
                ? Value.DOUBLE.boxed()
                : frame.states.stored(value).type().boxed());
  }

  Value method(Value promise, BuiltIn which) {
    String name = which.jsName();
    JavaType from = promise.type().arguments().get(0);
    JavaType type =
        result().base() == Library.FUTURE ? result() : JavaType.of(Library.FUTURE, Value.ANY);
    JavaType to = type.arguments().get(0);
    if (arguments.size() == 2 && !node.givesPromise() && !(given(0) instanceof Expr.Nothing)) {
      return typed(
          type,
          "either",
          List.of(from, to),
          promise,
          function(0, List.of(from), to, false),
          function(1, List.of(Value.ERROR), to, false));
    } else if (arguments.size() != 1) {
      throw Refusal.PROMISE_HANDLERS.of(name);
    }
    boolean chains = node.givesPromise();
    return switch (which) {
      case PROMISE_THEN ->
          !chains && to.base() == Library.VOID
              ? frame.callStatic(
                  JavaType.of(Library.FUTURE, VOID),
                  Promises.class,
                  "thenDo",
                  promise,
                  function(0, List.of(from), null, false))
              : typed(
                  type,
                  chains ? "thenPromise" : name,
                  List.of(from, to),
                  promise,
                  function(0, List.of(from), chains ? type : to, false));
      case PROMISE_CATCH ->
          !chains && to.base() == Library.VOID
              ? frame.callStatic(
                  JavaType.of(Library.FUTURE, VOID),
                  Promises.class,
                  "catchingDo",
                  promise,
                  function(0, List.of(Value.ERROR), null, false))
              : typed(
                  type,
                  chains ? "catchingPromise" : "catching",
                  List.of(to),
                  frame.coercions.to(promise, type),
                  function(0, List.of(Value.ERROR), chains ? type : to, false));
      case PROMISE_FINALLY -> {
        if (chains) {
          throw Refusal.ASYNC_FINALLY.of();
        }
        yield frame.callStatic(promise.type(), Promises.class, "always", promise, task());
      }
      default -> throw unknown(which);
    };
  }
}
