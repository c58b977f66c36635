package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.SettledPromises;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.js.Tasks;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the call of a plain method into its promise, and a promise into its value. Each such call
 * is first made a task, so that all other code can go on seeing a future. An {@code await} takes
 * the task away again, and {@link PendingTasks} finishes those that are left.
 */
public final class BlockingCalls extends ConversionPart {
  /** The start of the name of a task whose operands are still inside its lambda. */
  static final String PENDING = "(pending) ";

  public BlockingCalls(Frame frame) {
    super(frame);
  }

  /** The promise of a result; null stands for none. */
  public static JavaType promiseOf(@Nullable JavaType result) {
    return JavaType.of(Library.FUTURE, result == null ? Value.UNDEFINED.type() : result.boxed());
  }

  /** The promise of a call that blocks. */
  public Value started(Value call) {
    boolean isVoid = call.type().equals(Value.VOID);
    Value task = pending(isVoid ? "run" : "start", promiseOf(isVoid ? null : call.type()), call);
    return isVoid || !mayBeMisread(call.type()) ? task : task.withTypes(call.type().boxed());
  }

  /** The Nullness Checker does not infer the null states of a lambda's result. */
  private static boolean mayBeMisread(JavaType type) {
    return type.has(JavaType.Flag.NULLABLE)
        || type.arguments().stream().anyMatch(BlockingCalls::mayBeMisread);
  }

  /** A request to an async iterator. */
  public Value asked(Value request) {
    return pending("ask", request.type(), request);
  }

  /** Its second argument is its place, for a message. */
  private Value pending(String method, JavaType type, Value call) {
    JavaStmt body =
        call.type().equals(Value.VOID) ? new JavaStmt.Evaluate(call) : new JavaStmt.Return(call);
    return Java.callStatic(
        Effect.WRITES,
        type,
        Tasks.class,
        PENDING + method,
        Java.lambda(List.of(), List.of(body)),
        frame.placeText(Check.TYPE));
  }

  /** Whether it starts a call that goes on beside its caller. */
  static boolean isStart(Value task) {
    return task.code() instanceof JavaExpr.Call it
        && (it.name().equals(PENDING + "start") || it.name().equals(PENDING + "run"));
  }

  /** The call inside a pending task; null for any other value. */
  static @Nullable Value callIn(Value task) {
    if (task.code() instanceof JavaExpr.Call it
        && it.name().startsWith(PENDING)
        && it.arguments().get(0).code() instanceof JavaExpr.Lambda lambda) {
      JavaStmt body = lambda.body().get(0);
      return body instanceof JavaStmt.Return result
          ? result.value()
          : ((JavaStmt.Evaluate) body).value();
    }
    return null;
  }

  /** Whether a value is a promise in at least one of its cases. */
  public boolean mayBePromise(Value value) {
    return value.is(Library.FUTURE)
        || shapes.membersOf(value.content()).stream()
            .anyMatch(it -> it.content().base() == Library.FUTURE);
  }

  /** {@code await value}; {@code content} is the type of that, where the value does not show it. */
  public Value awaited(Value value, JavaType content) {
    if (value.code() instanceof JavaExpr.Sequence it) {
      return Java.after(it.statements(), awaited(it.value().typed(value.type()), content));
    }
    Value call = callIn(value);
    if (isStart(value) && call != null) {
      return call;
    } else if (!mayBePromise(value) && !value.is(Library.OBJECT)) {
      return value;
    }
    Value promise =
        value.is(Library.FUTURE) && value.state() == NullState.PLAIN
            ? value
            : new Futures(frame).promised(value, content);
    JavaType type = promise.type().arguments().get(0);
    return Java.callStatic(
            Effect.WRITES,
            type.equals(Value.UNDEFINED.type()) ? Value.VOID : type,
            Tasks.class,
            "await",
            promise.alone())
        .withTypes(List.of(type), JavaExpr.Inference.FROM_ARGUMENTS);
  }

  /** An {@code await} of the source. */
  public Value await(Span place, Expr operand, TypeUse result) {
    if (operand instanceof Expr.Nothing || operand instanceof Expr.Constant) {
      return Java.after(
          Java.discard(Java.callStatic(Effect.WRITES, Value.VOID, Tasks.class, "pause")),
          expressions().of(operand));
    }
    JavaType content = plan.of(new DataType.PromiseOf(result)).arguments().get(0);
    if (frame.program.facts.values().isFirstWait(place)) {
      return yielding(expressions().of(operand), content);
    }
    return awaited(
        operand instanceof Expr.Call it && SettledPromises.isOne(it) && !SettledPromises.rejects(it)
            ? expressions().of(it.arguments().get(0))
            : expressions().of(operand),
        content);
  }

  /** The same, where others run before it goes on, even if the value is there at once. */
  private Value yielding(Value value, JavaType content) {
    if (value.code() instanceof JavaExpr.Sequence it) {
      return Java.after(it.statements(), yielding(it.value().typed(value.type()), content));
    }
    Value call = callIn(value);
    if (call == null || !isStart(value)) {
      return awaited(
          mayBePromise(value) ? value : new Futures(frame).promised(value, content), content);
    }
    return call.type().equals(Value.VOID)
        ? pending("awaitRun", Value.VOID, call)
        : pending("awaitCall", call.type().boxed(), call)
            .withTypes(mayBeMisread(call.type()) ? List.of(call.type()) : List.of());
  }
}
