package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Async;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Routine;
import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Generates the body of an async function or a generator. What comes after an {@code await} is a
 * lambda, and a statement that waits inside is a step of the runtime's {@code Async}.
 */
final class Continuations extends StatementPart {
  /** Each is a lambda inside the last, and javac runs out of stack on a longer run. */
  private static final int WAITS = 80;

  /** How many of the last lambdas in a run go without a type. */
  private static final int UNTYPED = 5;

  /** What a step is declared as does not matter: it is only ever returned. */
  static final JavaType STEP = JavaType.of(Library.OBJECT);

  Continuations(Frame frame) {
    super(frame);
  }

  /** The promise of some statements; {@code inferred} where Java takes its type from its place. */
  Value run(List<Stmt> body, JavaType promise, Span function, boolean inferred, boolean ownLoop) {
    JavaType result = promise.arguments().get(0);
    Value lambda =
        routine(
            new Routine(result, false, body), "async", body, () -> returns().atTheEnd(function));
    JavaExpr.Lambda nested = (JavaExpr.Lambda) lambda.code();
    Local async = nested.parameters().get(0);
    StepExits exits = new StepExits(async, nested.body());
    if (result.equals(Value.UNDEFINED.type()) && exits.endNormally(StepExits.End.FUNCTION)) {
      return starting("perform", promise, List.of(), exits.withoutValues());
    }
    Value call =
        exits.areAll("result")
            ? starting("supply", promise, List.of(), exits.withValues())
            : starting(
                ownLoop ? "call" : "run",
                promise,
                List.of(async),
                new AwaitChains(async).inFunction(nested.body()));
    return call.withTypes(inferred ? List.of() : List.of(result));
  }

  private static Value starting(
      String method, JavaType promise, List<Local> parameters, List<JavaStmt> body) {
    return Java.callStatic(
        Effect.WRITES, promise, Async.class, method, Java.lambda(parameters, body));
  }

  /** The iterator, of either pace, over what some statements yield. */
  Value generate(List<Stmt> body, JavaType iterator) {
    Routine routine = new Routine(Value.UNDEFINED.type(), false, body);
    routine.item = iterator.arguments().get(0);
    return Java.classOf(iterator)
        .call(
            Effect.OPAQUE,
            iterator,
            "generate",
            routine(routine, "generator", body, () -> step("end")))
        .withTypes(iterator.arguments());
  }

  private Value routine(
      Routine routine, String name, List<Stmt> source, Supplier<List<JavaStmt>> end) {
    Local async = Local.temporary(name, Java.type(Async.class));
    routine.async = async;
    return frame.inside(
        () -> {
          frame.routine = routine;
          return lambda(List.of(async), false, sequence(source, end));
        });
  }

  private static Value lambda(List<Local> parameters, boolean typed, List<JavaStmt> body) {
    return Value.of(Value.ANY, new JavaExpr.Lambda(parameters, typed, false, body));
  }

  private Value call(String method, Value... arguments) {
    return Objects.requireNonNull(frame.routine.async)
        .read()
        .call(Effect.WRITES, STEP, method, arguments);
  }

  private static List<JavaStmt> returning(Value step) {
    return List.of(new JavaStmt.Return(step));
  }

  /** {@code return async.method(arguments);}. */
  List<JavaStmt> step(String method, Value... arguments) {
    return returning(call(method, arguments));
  }

  /** Statements that return a step on every way. */
  private List<JavaStmt> sequence(List<Stmt> statements, Supplier<List<JavaStmt>> end) {
    int plain = (int) statements.stream().takeWhile(Continuations::staysPlain).count();
    Stmt.Loop counting =
        plain > 0 && plain < statements.size()
            ? CountingLoops.joined(statements.get(plain - 1), statements.get(plain))
            : null;
    List<JavaStmt> start =
        statements().sequence(statements.subList(0, counting == null ? plain : plain - 1));
    if (!Completion.ofAll(start)) {
      return start;
    } else if (plain == statements.size()) {
      return Java.concat(start, end.get());
    }
    Stmt next = counting == null ? statements.get(plain) : counting;
    return Java.concat(
        start,
        statements()
            .placed(
                next.span(),
                () -> counted(next, statements.subList(plain + 1, statements.size()), end)));
  }

  /** A choice can stay as it is where every branch that waits leaves it. */
  private static boolean staysPlain(Stmt statement) {
    if (!statement.awaits()) {
      return true;
    } else if (statement instanceof Stmt.Switch it) {
      return it.asTests().stream().allMatch(Continuations::staysPlain);
    }
    return statement instanceof Stmt.If it
        && Stream.of(it.then(), it.otherwise())
            .allMatch(
                branch -> branch.stream().allMatch(Continuations::staysPlain) || leaves(branch));
  }

  private static boolean leaves(List<Stmt> branch) {
    Stmt last = branch.isEmpty() ? null : branch.get(branch.size() - 1);
    if (last instanceof Stmt.Try it) {
      Stmt.Catch handler = it.handler();
      return leaves(it.body()) && (handler == null || leaves(handler.body()));
    } else if (last instanceof Stmt.If it) {
      return leaves(it.then()) && leaves(it.otherwise());
    }
    return last instanceof Stmt.Return || last instanceof Stmt.Throw || last instanceof Stmt.Jump;
  }

  /** The statements of a branch, which end as a step where they wait. */
  List<JavaStmt> branch(List<Stmt> statements) {
    return statements.stream().allMatch(Continuations::staysPlain)
        ? statements().sequence(statements)
        : sequence(statements, () -> step("next"));
  }

  private List<JavaStmt> counted(Stmt node, List<Stmt> rest, Supplier<List<JavaStmt>> end) {
    Routine routine = frame.routine;
    if (routine.waits == WAITS) {
      throw Refusal.LONG_RUN_OF_WAITS.of(WAITS);
    }
    routine.waits++;
    try {
      return returning(waiting(node, rest, end));
    } finally {
      routine.waits--;
    }
  }

  private Value waiting(Stmt node, List<Stmt> rest, Supplier<List<JavaStmt>> end) {
    if ((node instanceof Stmt.Yield || node instanceof Stmt.Delegate)
        && frame.routine.item == null) {
      throw Refusal.YIELD_OUTSIDE_GENERATOR.of();
    } else if (frame.routine.async == null) {
      throw Refusal.AWAIT_OUTSIDE_ASYNC.of();
    } else if (node instanceof Stmt.Await it) {
      return await(it, rest, end);
    } else if (node instanceof Stmt.Yield it) {
      return call(
          it.sent() == null ? "emit" : "exchange",
          expressions().to(it.item(), Objects.requireNonNull(frame.routine.item)),
          receiving(it.sent(), Value.ANY, isLong(rest), rest, end));
    } else if (node instanceof Stmt.Delegate it) {
      return delegate(it, rest, end);
    }
    Value first = compound(node);
    if (leaves(List.of(node))) {
      return first;
    }
    List<JavaStmt> after = frame.inside(() -> sequence(rest, end));
    return rest.isEmpty() && (after.equals(step("next")) || after.equals(step("end")))
        ? first
        : first.call(Effect.WRITES, STEP, "then", lambda(List.of(), false, after));
  }

  /**
   * A lambda that goes on with some statements, and takes a value where it has a variable for one.
   */
  private Value receiving(
      @Nullable Variable variable,
      JavaType type,
      boolean typed,
      List<Stmt> rest,
      Supplier<List<JavaStmt>> end) {
    return frame.inside(
        () -> {
          List<Local> parameters =
              variable == null ? List.of() : List.of(frame.declare(variable, type));
          if (variable != null && type.base() == Library.VOID) {
            frame.bind(variable, Value.NULL.typed(type));
          }
          return lambda(parameters, typed, sequence(rest, end));
        });
  }

  private Variable orElse(@Nullable Variable variable, String name) {
    return variable != null ? variable : frame.program.variable(name);
  }

  private Value delegate(Stmt.Delegate node, List<Stmt> rest, Supplier<List<JavaStmt>> end) {
    JavaType item = Objects.requireNonNull(frame.routine.item);
    JavaType wanted = JavaType.of(Library.ITERABLE, item);
    // An object of any class is shown as an iterator of this generator's items at once.
    Value source =
        node.source() instanceof Expr.Cast cast
                && cast.valueType()
                    .type()
                    .equals(
                        new DataType.Sequence(DataType.SequenceKind.ASYNC_ITERATOR, TypeUse.ANY))
            ? expressions().to(cast.operand(), JavaType.of(Library.ASYNC_ITERATOR, item))
            : expressions().of(node.source(), wanted);
    return call(
        "delegate",
        coercions()
            .to(
                source,
                source.is(Library.ASYNC_ITERATOR)
                    ? JavaType.of(Library.ASYNC_ITERATOR, item)
                    : wanted),
        receiving(orElse(node.result(), "ignored"), Value.ANY, isLong(rest), rest, end));
  }

  private Value await(Stmt.Await node, List<Stmt> rest, Supplier<List<JavaStmt>> end) {
    Value given = expressions().of(node.promise());
    Value promise =
        given.is(Library.FUTURE) && given.state() == NullState.PLAIN
            ? given
            : futures()
                .promised(given, plan.of(new DataType.PromiseOf(node.value())).arguments().get(0));
    JavaType type = promise.type().arguments().get(0);
    return call(
            "await",
            promise,
            receiving(orElse(node.variable(), "done"), type, isLong(rest), rest, end))
        .withTypes(isLong(rest) ? List.of(type) : List.of());
  }

  /**
   * javac takes twice as long for each lambda inside another whose parameter has no type. Nor does
   * the Nullness Checker get through a long run of calls whose type argument it infers.
   */
  private static boolean isLong(List<Stmt> rest) {
    return rest.stream().filter(Stmt::awaits).count() >= UNTYPED;
  }

  private Value block(@Nullable Variable variable, JavaType type, List<Stmt> statements) {
    return receiving(variable, type, false, statements, () -> step("next"));
  }

  private Value block(List<Stmt> statements) {
    return block(null, Value.VOID, statements);
  }

  private Value compound(Stmt node) {
    if (node instanceof Stmt.Try it) {
      return attempt(it);
    } else if (node instanceof Stmt.Loop it) {
      return labelled(it.label(), true, () -> loop(it));
    } else if (node instanceof Stmt.Each it) {
      return labelled(it.label(), true, () -> each(it));
    } else if (node instanceof Stmt.Block it) {
      return labelled(it.label(), false, () -> call("block", block(it.parts())));
    }
    return call(
        "block",
        Java.lambda(
            List.of(),
            frame.inside(() -> Java.concat(statements().sequence(List.of(node)), step("next")))));
  }

  private Value labelled(@Nullable String label, boolean isLoop, Supplier<Value> work) {
    Value step = frame.routine.within(new Routine.Open(label, isLoop, true), work);
    return label == null ? step : step.call(Effect.OPAQUE, STEP, "labelled", Value.constant(label));
  }

  private Value loop(Stmt.Loop node) {
    List<Value> parts = new ArrayList<>();
    Expr condition = node.condition();
    Span span = node.span();
    if (!node.start().isEmpty() && node.start().get(0) instanceof Stmt.Declare counter) {
      return counting(counter, node);
    } else if (node.testsLast()) {
      Variable again =
          frame.program.variable(
              "again", DataType.Scalar.BOOLEAN, Variable.Trait.REASSIGNED, Variable.Trait.CAPTURED);
      Expr read = new Expr.Read(span, again);
      frame.prelude.add(
          statements()
              .sequence(
                  List.of(new Stmt.Declare(span, again, new Expr.Constant(span, true, null)))));
      Expr truth =
          new Expr.Unary(span, "!", new Expr.Unary(span, "!", Objects.requireNonNull(condition)));
      return loop(
          new Stmt.Loop(
              span,
              null,
              List.of(),
              read,
              List.of(new Expr.Assign(span, read, "", truth)),
              node.parts(),
              false));
    } else if (condition != null || !node.steps().isEmpty()) {
      parts.add(
          lambdas()
              .lambda(
                  Function.returning(
                      List.of(),
                      condition == null ? new Expr.Constant(span, true, null) : condition),
                  Signature.plain("", List.of(), Value.BOOLEAN),
                  true));
    }
    node.steps().stream()
        .reduce((first, second) -> new Expr.Binary(span, first, ",", second))
        .ifPresent(
            it ->
                parts.add(
                    lambdas()
                        .lambda(
                            Function.returning(List.of(), it),
                            Signature.plain("", List.of(), null),
                            false)));
    parts.add(block(node.parts()));
    return call("loop", parts.toArray(Value[]::new));
  }

  private Value counting(Stmt.Declare counter, Stmt.Loop node) {
    Variable variable = counter.variable();
    Expr step = Objects.requireNonNull(CountingLoops.nextValue(variable, node));
    return call(
        "iterate",
        expressions().to(Objects.requireNonNull(counter.value()), Value.DOUBLE),
        ofCounter(variable, () -> operators().condition(Objects.requireNonNull(node.condition()))),
        ofCounter(variable, () -> expressions().to(step, Value.DOUBLE)),
        block(variable, Value.DOUBLE, node.parts()));
  }

  private Value ofCounter(Variable counter, Supplier<Value> body) {
    return frame.inside(
        () ->
            Java.lambda(
                List.of(frame.declare(counter, Value.DOUBLE)),
                frame.prelude.before(() -> List.of(new JavaStmt.Return(body.get())))));
  }

  private Value each(Stmt.Each node) {
    Value items = node.waits() ? expressions().present(node.source()) : loops().itemsOf(node);
    JavaType item =
        node.waits()
            ? items.type().arguments().get(0)
            : Objects.requireNonNull(shapes.itemOf(items.type()));
    return call(
        node.waits() ? "eachAwaited" : "each", items, block(node.variable(), item, node.parts()));
  }

  private Value attempt(Stmt.Try node) {
    Value step = call("block", block(node.body()));
    Stmt.Catch handler = node.handler();
    if (handler != null) {
      step =
          step.call(
              Effect.WRITES,
              STEP,
              "catching",
              block(orElse(handler.error(), "ignored"), Value.ERROR, handler.body()));
    }
    return node.finalizer().isEmpty()
        ? step
        : step.call(Effect.WRITES, STEP, "always", block(node.finalizer()));
  }
}
