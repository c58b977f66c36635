package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.runtime.js.EventLoop;
import dev.ts2java.runtime.js.Promises;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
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
      throw new Untranslatable("Waiting for a value of type any", "Give it a type.");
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

  Value call(String name) {
    JavaType type = result(Library.FUTURE);
    JavaType value = type.arguments().get(0);
    return switch (name) {
      case "new Promise" -> typed(type, "create", List.of(value), executor(value));
      case "Promise.resolve" ->
          arguments.isEmpty()
              ? typed(type, "resolve", List.of(value), frame.states.nothing(value, false))
              : resolved(type);
      case "Promise.reject" ->
          typed(type, "reject", List.of(value), frame.statements.thrown(given(0)));
      case "Promise.all" -> all(type);
      case "Promise.race", "Promise.any" ->
          typed(
              type, name.substring("Promise.".length()), List.of(value), argument(0, listOf(type)));
      case "setTimeout", "setInterval" ->
          arguments.size() == 1
              ? frame.callStatic(Value.DOUBLE, EventLoop.class, name, task())
              : frame.callStatic(
                  Value.DOUBLE, EventLoop.class, name, task(), orDefault(1, 0.0, Value.DOUBLE));
      case "clearTimeout", "clearInterval" ->
          frame.callStatic(
              Value.VOID, EventLoop.class, "clearTimeout", orDefault(0, 0.0, Value.DOUBLE));
      case "queueMicrotask" -> frame.callStatic(Value.VOID, EventLoop.class, name, task());
      default -> throw unknown(name);
    };
  }

  private Value typed(JavaType type, String method, List<JavaType> variables, Value... passed) {
    return frame.call(type, "$T.<$L>$L($L)", Promises.class, variables, method, List.of(passed));
  }

  private Value task() {
    if (arguments.size() > 2) {
      throw form();
    }
    return function(0, List.of(), null, false);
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

  private Value all(JavaType type) {
    JavaType whole = type.arguments().get(0);
    if (!(given(0) instanceof Expr.ArrayOf written)
        || !(frame.plan.formOf(whole) instanceof Form.Tuple)) {
      Value list =
          frame.arrays.itemsOf(
              frame.expressions.of(
                  given(0),
                  whole.base() == Library.LIST
                      ? listOf(JavaType.of(Library.FUTURE, whole.arguments().get(0)))
                      : null));
      JavaType promise = list.type().arguments().get(0);
      if (promise.base() != Library.FUTURE) {
        throw form();
      }
      return frame.callStatic(
          JavaType.of(Library.FUTURE, listOf(promise.arguments().get(0))),
          Promises.class,
          "all",
          list);
    }
    return frame.order.afterStatements(
        () -> {
          List<Value> promises =
              written.elements().stream()
                  .map(
                      it ->
                          frame.order.first(
                              "pending " + Temporaries.nameFor(it), () -> pending(it)))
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

  private Value pending(Expr element) {
    Value value = frame.expressions.of(element);
    return value.is(Library.FUTURE) && value.state() == NullState.PLAIN
        ? value
        : promised(
            frame,
            value,
            value.is(Library.INT)
                ? Value.DOUBLE.boxed()
                : frame.states.stored(value).type().boxed());
  }

  Value method(Value promise, String name) {
    JavaType from = promise.type().arguments().get(0);
    JavaType type =
        result().base() == Library.FUTURE ? result() : JavaType.of(Library.FUTURE, Value.ANY);
    JavaType to = type.arguments().get(0);
    if (arguments.size() != 1) {
      throw new Untranslatable(
          "'" + name + "' with two handlers, or none,",
          "Pass one to 'then', and the other to 'catch'.");
    }
    boolean chains = node.givesPromise();
    return switch (name) {
      case "then" ->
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
      case "catch" ->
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
      case "finally" -> {
        if (chains) {
          throw new Untranslatable(
              "A handler of 'finally' that gives a promise",
              "Use try and finally in an async function.");
        }
        yield frame.callStatic(promise.type(), Promises.class, "always", promise, task());
      }
      default -> throw unknown("Promise." + name);
    };
  }
}
