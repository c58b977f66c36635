package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.SettledPromises;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.runtime.js.Tasks;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Routine;
import dev.ts2java.translator.generate.conversions.BlockingCalls;
import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Generates the body of a function that gives a promise, where async functions are plain. */
final class BlockingBodies extends StatementPart {
  private final Function function;
  private final Signature signature;

  BlockingBodies(Frame frame, Function function, Signature signature) {
    super(frame);
    this.function = function;
    this.signature = signature;
  }

  /** Whether it is for this class. */
  boolean applies() {
    return frame.program.blocking
        && !function.is(Function.Trait.GENERATOR)
        && (signature.blocks() || function.is(Function.Trait.ASYNC));
  }

  /** Whether its statements go into a lambda, which cannot assign to the parameters. */
  boolean isWrapped() {
    return applies() && (!signature.blocks() || returnsPromiseFromTry());
  }

  /**
   * A promise that is returned and not awaited settles outside the {@code try} around it, so no
   * handler sees its rejection, and a finalizer does not wait for it.
   */
  private boolean returnsPromiseFromTry() {
    return function.body().stream()
        .flatMap(BlockingBodies::withParts)
        .filter(Stmt.Try.class::isInstance)
        .flatMap(BlockingBodies::withParts)
        .anyMatch(it -> it instanceof Stmt.Return result && mayBePromise(result.value()));
  }

  private static Stream<Stmt> withParts(Stmt statement) {
    return Stream.concat(
        Stream.of(statement), statement.parts().stream().flatMap(BlockingBodies::withParts));
  }

  private boolean mayBePromise(@Nullable Expr value) {
    if (value instanceof Expr.Conditional it) {
      return mayBePromise(it.whenTrue()) || mayBePromise(it.whenFalse());
    }
    return value != null
        && !(value instanceof Expr.Call call
            && SettledPromises.isOne(call)
            && !SettledPromises.rejects(call)
            && !mayBePromise(call.arguments().get(0)))
        && new BlockingCalls(frame).mayBePromise(Value.NULL.typed(plan.stored(value.valueType())));
  }

  List<JavaStmt> of(List<Stmt> body) {
    if (signature.blocks()) {
      return giving(signature.result(), body);
    }
    // Its caller takes it for a function like any other, and so does not wait.
    JavaType wanted = signature.result();
    if (wanted == null) {
      return Java.discard(task("launch", Value.VOID, () -> giving(null, body)));
    }
    TypeUse declared = function.result();
    JavaType promise =
        wanted.content().base() == Library.FUTURE || declared == null
            ? wanted.content()
            : plan.stored(declared);
    if (promise.base() != Library.FUTURE) {
      throw Refusal.ASYNC_RESULT.of();
    }
    JavaType result = promise.arguments().get(0);
    Value task =
        result.equals(Value.UNDEFINED.type())
            ? task("run", promise, () -> giving(null, body))
            : task("start", promise, () -> giving(result, body))
                .withTypes(promise.equals(wanted) ? List.of() : List.of(result));
    return List.of(new JavaStmt.Return(coercions().to(task, wanted)));
  }

  private Value task(String method, JavaType type, Supplier<List<JavaStmt>> body) {
    return Java.callStatic(
        Effect.WRITES, type, Tasks.class, method, Java.lambda(List.of(), frame.inside(body)));
  }

  /** Statements that wait for the value of the function, and return that. */
  private List<JavaStmt> giving(@Nullable JavaType result, List<Stmt> body) {
    if (!returnsPromiseFromTry()) {
      return code(result, Routine.Promised.AWAITED, body);
    }
    JavaType promise = BlockingCalls.promiseOf(result);
    JavaType value = promise.arguments().get(0);
    Value followed =
        task("follow", value, () -> code(value, Routine.Promised.HANDED_ON, body)).withTypes(value);
    return List.of(
        result == null ? new JavaStmt.Evaluate(followed) : new JavaStmt.Return(followed));
  }

  private List<JavaStmt> code(@Nullable JavaType result, Routine.Promised how, List<Stmt> body) {
    frame.routine = new Routine(result, false, body);
    frame.routine.promised = how;
    frame.routine.isAsync = function.is(Function.Trait.ASYNC);
    List<JavaStmt> code = statements().sequence(body);
    return Completion.ofAll(code) ? Java.concat(code, returns().atTheEnd(function.span())) : code;
  }
}
