package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the ways out of a function. */
final class Returns {
  private final Frame frame;

  Returns(Frame frame) {
    this.frame = frame;
  }

  CodeBlock leave(@Nullable Expr value, boolean last) {
    Routine routine = frame.routine;
    JavaType result = routine.result;
    boolean none =
        result == null || (result.base() == Library.VOID && result.state() != NullState.PLAIN);
    if (routine.item != null && value != null && !(value instanceof Expr.Nothing)) {
      frame.demands.ask(Demands.Kind.GENERATOR_RESULTS);
      return frame.continuations.step("finish", frame.expressions.to(value, Value.ANY));
    } else if (routine.item != null) {
      return frame.continuations.step("end");
    } else if (routine.async == null && none) {
      CodeBlock effect = value == null ? CodeBlock.of("") : frame.effects.evaluate(value);
      if (!frame.reachable) {
        return effect;
      }
      routine.leave(frame.known.snapshot());
      frame.sole = result == null ? frame.sole : null;
      return frame.statements.ending(
          result != null
              ? frame.code("$Lreturn null;\n", effect)
              : last ? effect : frame.code("$Lreturn;\n", effect));
    } else if (routine.tests) {
      return returning(value == null ? Value.constant(false) : frame.operators.condition(value));
    }
    JavaType type = Objects.requireNonNull(result);
    if (value == null) {
      return routine.async != null && none
          ? frame.continuations.step("end")
          : returning(frame.coercions.to(Value.UNDEFINED, type));
    }
    return frame.expressions.at(value, () -> returningValueOf(value, type));
  }

  private CodeBlock returningValueOf(Expr node, JavaType type) {
    if (frame.routine.async != null && node instanceof Expr.Conditional it) {
      return frame.branches.choose(
          frame.operators.condition(it.condition()),
          () -> leave(it.whenTrue(), false),
          () -> leave(it.whenFalse(), false));
    }
    JavaType wanted =
        frame.routine.async != null
                && node instanceof Expr.Call it
                && it.callee() instanceof Expr.BuiltIn made
                && (made.which() == BuiltIn.NEW_PROMISE
                    || made.which().owner() == BuiltIn.Owner.PROMISE_STATIC)
            ? JavaType.of(Library.FUTURE, type)
            : type;
    Value value =
        node instanceof Expr.Call it
            ? frame.calls.call(it, wanted)
            : frame.expressions.of(node, wanted);
    if (value.type().base() == Library.THROWN || value.type().equals(Value.VOID)) {
      CodeBlock effect = frame.effects.used(value);
      CodeBlock all = frame.reachable ? frame.code("$L$L", effect, leave(null, false)) : effect;
      frame.sole = null;
      return all;
    } else if (frame.routine.async != null
        && (value.is(Library.FUTURE)
            || frame.narrowing.membersOf(value.content()).stream()
                .anyMatch(it -> it.content().base() == Library.FUTURE))) {
      return frame.continuations.step("resultOf", PromiseCalls.promised(frame, value, type));
    }
    return returning(
        frame.declarations.targeted(frame.coercions.to(frame.expressions.usable(value), type)));
  }

  private CodeBlock returning(Value value) {
    if (frame.routine.async != null) {
      return frame.continuations.step("result", value);
    } else if (!Objects.equals(value.constant(), false)) {
      Set<String> known = frame.known.snapshot();
      known.addAll(value.proofs().whenTrue());
      frame.routine.leave(known);
    }
    frame.sole = value.code();
    return frame.statements.ending(frame.code("return $L;\n", value));
  }

  /**
   * The end of a function gives undefined; where its type has none, TypeScript never gets there.
   */
  CodeBlock atTheEnd(Span function) {
    JavaType result = frame.routine.result;
    frame.place = function;
    if (result == null
        || frame.routine.tests
        || result.state().admitsUndefined()
        || result.equals(Value.ANY)
        || result.base() == Library.VOID) {
      return leave(null, true);
    }
    frame.sole = null;
    return frame.statements.ending(
        frame.code(
            "throw new $T($L);\n",
            AssertionError.class,
            Value.constant(
                function.file().name()
                    + ":"
                    + function.line()
                    + ": the end of the function was reached")));
  }
}
