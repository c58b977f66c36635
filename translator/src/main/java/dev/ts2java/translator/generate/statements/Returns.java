package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.SettledPromises;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Routine;
import dev.ts2java.translator.generate.conversions.BlockingCalls;
import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Generates the ways out of a function. */
final class Returns extends StatementPart {
  Returns(Frame frame) {
    super(frame);
  }

  List<JavaStmt> leave(@Nullable Expr value, boolean last) {
    Routine routine = frame.routine;
    JavaType result = routine.result;
    boolean none =
        result == null || (result.base() == Library.VOID && result.state() != NullState.PLAIN);
    if (routine.promised != null
        && (value != null || routine.promised == Routine.Promised.HANDED_ON)) {
      Expr given = value == null ? new Expr.Nothing(frame.place, false) : value;
      return expressions().at(given, () -> settling(given, last));
    } else if (routine.item != null) {
      return value == null || value instanceof Expr.Nothing
          ? continuations().step("end")
          : continuations().step("finish", expressions().to(value, Value.ANY));
    } else if (routine.async == null && none) {
      return Java.concat(
          value == null ? List.of() : effects().evaluate(value),
          result == null && last
              ? List.of()
              : List.of(new JavaStmt.Return(result == null ? null : Value.NULL)));
    } else if (routine.tests) {
      return returning(value == null ? Value.constant(false) : operators().condition(value));
    }
    JavaType type = Objects.requireNonNull(result);
    if (value == null) {
      return routine.async != null && none
          ? continuations().step("end")
          : returning(coercions().to(Value.UNDEFINED, type));
    }
    return expressions().at(value, () -> returningValueOf(value, type));
  }

  /** The return of a plain method that gives a promise in TypeScript. */
  private List<JavaStmt> settling(Expr node, boolean last) {
    Routine routine = frame.routine;
    JavaType result = routine.result;
    JavaType promise = BlockingCalls.promiseOf(result);
    JavaType content = promise.arguments().get(0);
    boolean handsOn = routine.promised == Routine.Promised.HANDED_ON;
    if (node instanceof Expr.Conditional it && (result == null || givesPromise(it))) {
      return Java.choose(
          operators().condition(it.condition()),
          () -> settling(it.whenTrue(), last),
          () -> settling(it.whenFalse(), last));
    } else if (node instanceof Expr.Call it && SettledPromises.isOne(it) && !handsOn) {
      return SettledPromises.rejects(it)
          ? List.of(new JavaStmt.Throw(expressions().thrown(it.arguments().get(0))))
          : settling(it.arguments().get(0), last);
    } else if (result == null && !givesPromise(node) && !(node instanceof Expr.Call)) {
      return Java.concat(effects().evaluate(node), leave(null, last));
    }
    JavaType wanted = givesPromise(node) ? promise : result;
    Value given =
        node instanceof Expr.Call it ? calls().call(it, wanted) : expressions().of(node, wanted);
    BlockingCalls blocking = new BlockingCalls(frame);
    boolean isPromise =
        blocking.mayBePromise(given) || (given.is(Library.OBJECT) && !routine.isAsync);
    Value value = isPromise && !handsOn ? blocking.awaited(given, content) : given;
    if (result == null
        || value.type().base() == Library.THROWN
        || value.type().equals(Value.VOID)) {
      List<JavaStmt> effect = Java.discard(value);
      return Completion.ofAll(effect) ? Java.concat(effect, leave(null, last)) : effect;
    }
    Value usable = expressions().usable(value);
    return returning(
        handsOn
            ? futures().promised(usable, content)
            : coercions().targeted(coercions().to(usable, result)));
  }

  private static boolean givesPromise(Expr node) {
    return node instanceof Expr.Conditional it
        ? givesPromise(it.whenTrue()) || givesPromise(it.whenFalse())
        : node.valueType().type() instanceof DataType.PromiseOf;
  }

  private List<JavaStmt> returningValueOf(Expr node, JavaType type) {
    if (frame.routine.givesInt) {
      return returning(integers().proved(expressions().of(node), type));
    }
    boolean waits = frame.routine.async != null;
    if (waits && node instanceof Expr.Conditional it) {
      return Java.choose(
          operators().condition(it.condition()),
          () -> leave(it.whenTrue(), false),
          () -> leave(it.whenFalse(), false));
    }
    JavaType wanted =
        waits
                && node instanceof Expr.Call it
                && it.callee() instanceof Expr.BuiltIn made
                && (made.which() == BuiltIn.NEW_PROMISE
                    || made.which().owner() == BuiltIn.Owner.PROMISE_STATIC)
            ? JavaType.of(Library.FUTURE, type)
            : type;
    Value value =
        node instanceof Expr.Call it ? calls().call(it, wanted) : expressions().of(node, wanted);
    if (value.type().base() == Library.THROWN || value.type().equals(Value.VOID)) {
      List<JavaStmt> effect = Java.discard(value);
      return Completion.ofAll(effect) ? Java.concat(effect, leave(null, false)) : effect;
    } else if (waits
        && (value.is(Library.FUTURE)
            || shapes.membersOf(value.content()).stream()
                .anyMatch(it -> it.content().base() == Library.FUTURE))) {
      return continuations().step("resultOf", futures().promised(value, type));
    }
    return returning(coercions().targeted(coercions().to(expressions().usable(value), type)));
  }

  private List<JavaStmt> returning(Value value) {
    return frame.routine.async != null
        ? continuations().step("result", value)
        : List.of(new JavaStmt.Return(value));
  }

  /**
   * The end of a function gives undefined; where its type has none, TypeScript never gets there.
   */
  List<JavaStmt> atTheEnd(Span function) {
    JavaType result = frame.routine.result;
    frame.place = function;
    if (result == null
        || frame.routine.tests
        || result.state().admitsUndefined()
        || result.equals(Value.ANY)
        || result.base() == Library.VOID) {
      return leave(null, true);
    }
    return List.of(
        Java.raise(
            AssertionError.class,
            Value.constant(
                function.file().name()
                    + ":"
                    + function.line()
                    + ": the end of the function was reached")));
  }
}
