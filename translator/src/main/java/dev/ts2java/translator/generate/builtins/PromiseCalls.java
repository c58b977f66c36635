package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.EventLoop;
import dev.ts2java.runtime.js.Promises;
import dev.ts2java.runtime.js.Tasks;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the functions and methods of promises, and timers. */
final class PromiseCalls extends BuiltInCall {

  private static final JavaType VOID = Value.UNDEFINED.type();

  PromiseCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  Value call(BuiltIn which) {
    String name = which.jsName();
    JavaType type = result(Library.FUTURE);
    JavaType value = type.arguments().get(0);
    Class<?> loop = frame.program.blocking ? Tasks.class : EventLoop.class;
    return switch (which) {
      case NEW_PROMISE -> {
        Expr delay = value.equals(VOID) ? delayIn(given(0)) : null;
        yield delay == null
            ? typed(type, "create", List.of(value), executor(value))
            : typed(type, "delay", List.of(), expressions().to(delay, Value.DOUBLE));
      }
      case PROMISE_RESOLVE ->
          arguments.isEmpty()
              ? typed(type, "resolve", List.of(value), states().nothing(value, false))
              : resolved(type);
      case PROMISE_REJECT -> typed(type, "reject", List.of(value), expressions().thrown(given(0)));
      case PROMISE_ALL, PROMISE_ALL_SETTLED -> all(type, which == BuiltIn.PROMISE_ALL_SETTLED);
      case PROMISE_RACE, PROMISE_ANY -> {
        if (frame.program.blocking && mayCallJava()) {
          frame.program.diagnostics.report(Problem.BLOCKING_RACE.at(node.span()));
        }
        yield typed(type, name, List.of(value), contenders(type));
      }
      case GLOBAL_SET_TIMEOUT, GLOBAL_SET_INTERVAL ->
          arguments.size() == 1
              ? Java.callStatic(Value.DOUBLE, loop, name, task())
              : Java.callStatic(Value.DOUBLE, loop, name, task(), orDefault(1, 0.0, Value.DOUBLE));
      case GLOBAL_CLEAR_TIMEOUT, GLOBAL_CLEAR_INTERVAL ->
          Java.callStatic(Value.VOID, loop, "clearTimeout", orDefault(0, 0.0, Value.DOUBLE));
      case GLOBAL_QUEUE_MICROTASK -> Java.callStatic(Value.VOID, loop, name, task());
      default -> throw unknown(which);
    };
  }

  /** Whether Java can hand the program a function or an object, or is bound to a name in it. */
  private boolean mayCallJava() {
    return frame.program.facts.values().callsBoundPromises()
        || plan.modules().values().stream()
            .anyMatch(
                module ->
                    module.functions().stream().anyMatch(it -> it.is(Function.Trait.PUBLIC))
                        || module.classes().stream()
                            .anyMatch(it -> it.constructor().is(Function.Trait.EXPORTED)));
  }

  private Value typed(JavaType type, String method, List<JavaType> variables, Value... passed) {
    return Java.callStatic(Effect.WRITES, type, Promises.class, method, passed)
        .withTypes(variables);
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
    return lambdas()
        .lambda(
            Function.returning(
                List.of(), new Expr.Call(node.span(), given(0), List.of(), passed, null)),
            Signature.plain("", List.of(), null),
            false);
  }

  /** The milliseconds of {@code (resolve) => setTimeout(resolve, ms)}; null for other code. */
  private static @Nullable Expr delayIn(Expr executor) {
    if (!(executor instanceof Expr.Lambda lambda)
        || lambda.function().parameters().size() != 1
        || lambda.function().body().size() != 1) {
      return null;
    }
    Stmt only = lambda.function().body().get(0);
    Expr code =
        only instanceof Stmt.Return it
            ? it.value()
            : only instanceof Stmt.Evaluate it ? it.expression() : null;
    return code instanceof Expr.Call call
            && call.callee() instanceof Expr.BuiltIn timer
            && timer.which() == BuiltIn.GLOBAL_SET_TIMEOUT
            && call.arguments().size() == 2
            && call.arguments().get(0) instanceof Expr.Read resolve
            && resolve.variable().equals(lambda.function().parameters().get(0).variable())
            && DataTypes.isNumber(call.arguments().get(1).valueType().type())
            && !call.arguments().get(1).valueType().admitsNothing()
            && !SideEffects.in(call.arguments().get(1))
        ? call.arguments().get(1)
        : null;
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
    Value value = expressions().of(given(0), content);
    return value.is(Library.FUTURE)
        ? value
        : typed(type, "resolve", List.of(content), coercions().to(value, content));
  }

  /** The promises of {@code race} or {@code any}, each as one of the result's type. */
  private Value contenders(JavaType type) {
    if (given(0) instanceof Expr.ArrayOf it
        && it.elements().stream().noneMatch(Expr.Spread.class::isInstance)) {
      return arrays()
          .list(
              it.elements().stream()
                  .map(
                      each ->
                          frame.named(
                              futures()
                                  .promised(expressions().of(each, type), type.arguments().get(0))))
                  .toList(),
              listOf(type));
    }
    return eachOf(
        iterables().itemsOf(expressions().of(given(0), listOf(type))),
        type,
        it -> futures().promised(it, type.arguments().get(0)));
  }

  /**
   * The promises that a function makes of some items; the list itself where they are that already.
   */
  private Value eachOf(Value items, JavaType promise, UnaryOperator<Value> change) {
    JavaType item = items.type().arguments().get(0);
    return item.equals(promise)
        ? items
        : containers().mapping("map", items, lambdas().of("it", item, change), listOf(promise));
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
        shapes.membersOf(union).stream()
            .map(Alternative::content)
            .filter(it -> shapes.accessorOf(it, key) != null)
            .findFirst()
            .orElseThrow(BuiltInCall::form);
    Expr.Entry tag = new Expr.Entry("status", null, new Expr.Constant(node.span(), status, null));
    return lambdas()
        .of(
            key,
            held,
            it ->
                coercions()
                    .to(
                        expressions()
                            .to(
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
        || !(plan.formOf(whole) instanceof Form.Tuple tuple)
        || written.elements().stream().anyMatch(Expr.Spread.class::isInstance)) {
      Value list =
          iterables()
              .itemsOf(
                  expressions()
                      .of(
                          given(0),
                          whole.base() == Library.LIST
                                  && !settles
                                  && !(given(0) instanceof Expr.Call)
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
      return Java.callStatic(
          JavaType.of(Library.FUTURE, listOf(value)),
          Promises.class,
          "all",
          eachOf(
              list,
              promise,
              it -> settles ? settled(pending(it), value) : futures().promised(it, value)));
    }
    int count = written.elements().size();
    if (!settles && (count == 2 || count == 3)) {
      return allOf(written, type);
    }
    return frame.prelude.around(
        () -> {
          List<Value> started =
              written.elements().stream()
                  .map(
                      it ->
                          frame.prelude.store(
                              "pending " + Temporaries.nameFor(it), pending(expressions().of(it))))
                  .toList();
          List<Value> promises =
              IntStream.range(0, started.size())
                  .mapToObj(
                      i ->
                          settles
                              ? frame.prelude.store(
                                  "outcome",
                                  settled(
                                      started.get(i), shapes.typeOf(tuple.items().get(i), whole)))
                              : started.get(i))
                  .toList();
          List<Expr> values =
              promises.stream()
                  .map(
                      it ->
                          frame.named(it.call(Effect.OPAQUE, it.type().arguments().get(0), "join")))
                  .toList();
          Value combine =
              lambdas()
                  .lambda(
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

  /** A few promises need no variables, since the runtime passes their values on. */
  private Value allOf(Expr.ArrayOf written, JavaType type) {
    List<Value> passed =
        new ArrayList<>(
            written.elements().stream().map(it -> pending(expressions().of(it)).alone()).toList());
    List<JavaType> values = passed.stream().map(it -> it.type().arguments().get(0)).toList();
    List<Variable> parameters =
        Stream.of("first", "second", "third")
            .limit(values.size())
            .map(frame.program::variable)
            .toList();
    Expr tuple =
        new Expr.ArrayOf(
            written.span(),
            parameters.stream().<Expr>map(it -> new Expr.Read(written.span(), it)).toList(),
            DataType.Scalar.ANYTHING);
    passed.add(
        lambdas()
            .lambda(
                Function.returning(parameters, tuple),
                Signature.plain("", values, type.arguments().get(0)),
                false));
    return Java.callStatic(Effect.WRITES, type, Promises.class, "allOf", passed);
  }

  private Value pending(Value value) {
    return value.is(Library.FUTURE) && value.state() == NullState.PLAIN
        ? value
        : futures()
            .promised(
                value,
                value.is(Library.INT)
                    ? Value.DOUBLE.boxed()
                    : states().stored(value).type().boxed());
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
              ? Java.callStatic(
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
              ? Java.callStatic(
                  JavaType.of(Library.FUTURE, VOID),
                  Promises.class,
                  "catchingDo",
                  promise,
                  function(0, List.of(Value.ERROR), null, false))
              : typed(
                  type,
                  chains ? "catchingPromise" : "catching",
                  List.of(to),
                  coercions().to(promise, type),
                  function(0, List.of(Value.ERROR), chains ? type : to, false));
      case PROMISE_FINALLY -> {
        if (chains) {
          throw Refusal.ASYNC_FINALLY.of();
        }
        yield Java.callStatic(promise.type(), Promises.class, "always", promise, task());
      }
      default -> throw unknown(which);
    };
  }
}
