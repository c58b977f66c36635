package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.runtime.js.Tasks;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Finishes the tasks of {@link BlockingCalls} that no {@code await} has taken away. An operand that
 * does something, or that a lambda cannot read, is evaluated before its task starts.
 */
public final class PendingTasks extends TreeRewriter {
  private final Diagnostics diagnostics;

  /** Whether the code at hand runs while Java initialises its class. */
  private boolean loading;

  public PendingTasks(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  @Override
  public JavaMember member(JavaMember member) {
    boolean outer = loading;
    loading =
        member instanceof JavaMember.Initializer it
            ? it.isStatic()
            : member instanceof JavaMember.Field field
                && field.heading().modifiers().contains(Modifier.STATIC);
    JavaMember finished = super.member(member);
    loading = outer;
    return finished;
  }

  @Override
  public JavaStmt statement(JavaStmt statement) {
    if (statement instanceof JavaStmt.Evaluate it) {
      Value call = BlockingCalls.callIn(it.value());
      if (call != null && BlockingCalls.isStart(it.value())) {
        return new JavaStmt.Evaluate(finished(it.value(), call, true));
      }
    }
    return super.statement(statement);
  }

  @Override
  public Value value(Value value) {
    Value call = BlockingCalls.callIn(value);
    if (call != null) {
      return finished(value, call, false);
    }
    boolean outer = loading;
    loading &= !(value.code() instanceof JavaExpr.Lambda);
    Value finished = super.value(value);
    loading = outer;
    return finished;
  }

  private Value finished(Value task, Value call, boolean unused) {
    JavaExpr.Call pending = (JavaExpr.Call) task.code();
    if (loading && BlockingCalls.isStart(task)) {
      Span place = ((JavaExpr.Place) pending.arguments().get(1).code()).span();
      diagnostics.report(Refusal.TASK_WHILE_LOADING.of().said(place));
    }
    List<JavaStmt> before = new ArrayList<>();
    Value inner = withOperandsIn(before, super.value(call));

    Value own = unused && !call.type().equals(Value.VOID) ? null : lambdaCalledBy(inner);
    Value lambda =
        own != null
            ? own
            : Java.lambda(
                List.of(),
                List.of(
                    unused || call.type().equals(Value.VOID)
                        ? new JavaStmt.Evaluate(inner)
                        : new JavaStmt.Return(inner)));
    String method = unused ? "launch" : pending.name().substring(BlockingCalls.PENDING.length());
    return Java.after(
        before,
        Java.callStatic(Effect.WRITES, task.type(), Tasks.class, method, lambda)
            .withTypes(unused ? List.of() : pending.typeArguments(), pending.inference()));
  }

  /** The lambda of {@code (async () => …)()}; null for any other call. */
  private static @Nullable Value lambdaCalledBy(Value call) {
    return call.code() instanceof JavaExpr.Call it
            && it.arguments().isEmpty()
            && it.receiver().code() instanceof JavaExpr.Cast cast
            && cast.operand().code() instanceof JavaExpr.Lambda
        ? cast.operand()
        : null;
  }

  private static Value withOperandsIn(List<JavaStmt> before, Value call) {
    JavaExpr.Call code = (JavaExpr.Call) call.code();
    List<Value> operands = new ArrayList<>(List.of(code.receiver()));
    operands.addAll(code.arguments());
    int last = operands.size() - 1;
    while (last >= 0 && canMove(operands.get(last))) {
      last--;
    }
    for (int i = 0; i <= last; i++) {
      Value operand = operands.get(i);
      if (!isConstant(operand)) {
        Local held = Local.temporary(nameOf(operand, i), operand.type());
        before.add(new JavaStmt.Declare(held, operand));
        operands.set(i, held.read());
      }
    }
    return call.written(code.on(operands.get(0), operands.subList(1, operands.size())));
  }

  private static String nameOf(Value operand, int position) {
    return operand.code() instanceof JavaExpr.Read it
        ? "current " + it.local().name()
        : position == 0 ? "receiver" : "argument";
  }

  private static boolean isConstant(Value value) {
    JavaExpr code = value.code();
    return value.isFixed()
        || code instanceof JavaExpr.Literal
        || code instanceof JavaExpr.Lambda
        || code instanceof JavaExpr.This
        || code instanceof JavaExpr.ClassRef;
  }

  /** Whether it means the same at the start of a task. */
  private static boolean canMove(Value operand) {
    List<JavaExpr> parts = new ArrayList<>();
    new TreeRewriter() {
      @Override
      public Value value(Value value) {
        parts.add(value.code());
        return value.code() instanceof JavaExpr.Lambda ? value : super.value(value);
      }
    }.value(operand);
    return parts.stream()
        .noneMatch(
            it ->
                it instanceof JavaExpr.Assign
                    || it instanceof JavaExpr.Increment
                    || it instanceof JavaExpr.Sequence
                    || (it instanceof JavaExpr.Read read && !read.local().isFinal())
                    || (it instanceof JavaExpr.New made && made.effect() == Effect.WRITES)
                    || (it instanceof JavaExpr.Call call && call.effect() == Effect.WRITES));
  }
}
