package dev.ts2java.translator.generate.context;

import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Gathers the statements that an expression needs before its value. They stay with it, in a {@link
 * JavaExpr.Sequence}; a pass finds their place.
 */
public final class Prelude {
  private final Deque<List<JavaStmt>> open = new ArrayDeque<>();

  /** A value whose work may add statements, before it evaluates anything else. */
  public Value around(Supplier<Value> work) {
    List<JavaStmt> statements = new ArrayList<>();
    Value value = gathering(statements, work);
    return Java.after(statements, value);
  }

  /** The same for statements. */
  public List<JavaStmt> before(Supplier<List<JavaStmt>> work) {
    List<JavaStmt> statements = new ArrayList<>();
    List<JavaStmt> own = gathering(statements, work);
    return statements.isEmpty() ? own : Java.concat(statements, own);
  }

  private <T> T gathering(List<JavaStmt> statements, Supplier<T> work) {
    open.push(statements);
    try {
      return work.get();
    } finally {
      open.pop();
    }
  }

  /**
   * Java takes no statement after one that throws, so one that is to be followed by a value stands
   * under a test.
   */
  public void add(List<JavaStmt> statements) {
    open.element()
        .addAll(
            Completion.ofAll(statements)
                ? statements
                : List.of(
                    new JavaStmt.If(Java.literal(Value.BOOLEAN, true), statements, List.of())));
  }

  /** Evaluates a value now, into a variable unless it never changes. */
  public Value store(String name, Value value) {
    if (value.code() instanceof JavaExpr.Sequence it) {
      add(it.statements());
      return store(name, it.value().typed(value.type()));
    }
    return value.constant() != null || (value.isNothing() && value.repeatable()) || value.isFixed()
        ? value
        : declare(name, value);
  }

  /** Evaluates a value once, for uses that follow at once. */
  public Value holding(Value value, String name, UnaryOperator<Value> use) {
    return canRepeat(value) ? use.apply(value) : around(() -> use.apply(declare(name, value)));
  }

  /** The same for statements. */
  public List<JavaStmt> holdingFor(
      Value value, String name, java.util.function.Function<Value, List<JavaStmt>> use) {
    return before(() -> use.apply(canRepeat(value) ? value : declare(name, value)));
  }

  private Value declare(String name, Value value) {
    Local local =
        Local.temporary(name, value.type().equals(Value.NEVER) ? Value.ANY : value.type());
    add(List.of(new JavaStmt.Declare(local, value)));
    return local.read();
  }

  /**
   * The Nullness Checker has to know a nullable value again, and a reader should not meet an
   * operator twice.
   */
  private static boolean canRepeat(Value value) {
    JavaExpr code = value.code();
    boolean isOperator =
        code instanceof JavaExpr.Binary
            || code instanceof JavaExpr.Unary
            || code instanceof JavaExpr.Conditional
            || code instanceof JavaExpr.InstanceOf
            || code instanceof JavaExpr.Cast;
    return value.isPath()
        || (value.repeatable()
            && !isOperator
            && (value.isNothing() || !value.type().has(JavaType.Flag.NULLABLE)));
  }
}
