package dev.ts2java.translator.java;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Java's rules for whether the end of a statement can be reached (JLS 14.22). javac refuses a
 * statement after one that cannot complete.
 */
public final class Completion {
  private Completion() {}

  /** Whether the end of a list can be reached, where each of its statements can. */
  public static boolean ofAll(List<JavaStmt> statements) {
    for (int i = statements.size() - 1; i >= 0; i--) {
      if (!(statements.get(i) instanceof JavaStmt.Origin
          || statements.get(i) instanceof JavaStmt.Comment)) {
        return of(statements.get(i));
      }
    }
    return true;
  }

  /** Whether some statements hold a {@code break} of the loop around them, without a label. */
  public static boolean leavesLoop(List<JavaStmt> statements) {
    return jumps(statements, true, null, true);
  }

  /** Whether some statements hold any {@code break} or {@code continue}. */
  public static boolean holdsJump(List<JavaStmt> statements) {
    for (JavaStmt statement : statements) {
      if (statement instanceof JavaStmt.Jump
          || exitsOf(statement).stream().anyMatch(Completion::holdsJump)) {
        return true;
      }
    }
    return false;
  }

  /** Whether some statements only tell javac that the end of their function is not reached. */
  public static boolean isUnreachableEnd(List<JavaStmt> statements) {
    List<JavaStmt> printed = JavaStmt.printed(statements);
    return printed.size() == 1
        && printed.get(0) instanceof JavaStmt.Throw it
        && it.error().type().equals(Java.type(AssertionError.class));
  }

  private static boolean of(JavaStmt statement) {
    if (statement instanceof JavaStmt.If it) {
      return ofAll(it.otherwise()) || ofAll(it.then());
    } else if (statement instanceof JavaStmt.Block it) {
      return ofAll(it.body()) || jumps(it.body(), true, it.label(), false);
    } else if (statement instanceof JavaStmt.Switch it) {
      return !(it.hasDefault() || it.hasPatterns())
          || it.cases().stream().anyMatch(each -> ofAll(each.body()));
    } else if (statement instanceof JavaStmt.Loop it) {
      boolean tests =
          !it.testsLast() || ofAll(it.body()) || jumps(it.body(), false, it.label(), true);
      return (tests && !Objects.equals(it.condition().constant(), true))
          || jumps(it.body(), true, it.label(), true);
    } else if (statement instanceof JavaStmt.Try it) {
      JavaStmt.Catch handler = it.handler();
      return ofAll(it.finalizer())
          && (ofAll(it.body()) || (handler != null && ofAll(handler.body())));
    }
    return !(statement instanceof JavaStmt.Return
        || statement instanceof JavaStmt.Throw
        || statement instanceof JavaStmt.Jump);
  }

  /**
   * Whether some statements hold a jump with a label, or where they are {@code innermost} in a
   * loop, without one.
   */
  private static boolean jumps(
      List<JavaStmt> statements, boolean breaks, @Nullable String label, boolean innermost) {
    for (JavaStmt statement : label == null && !innermost ? List.<JavaStmt>of() : statements) {
      boolean loops = statement instanceof JavaStmt.Loop || statement instanceof JavaStmt.ForEach;
      if (statement instanceof JavaStmt.Jump it
          ? it.breaks() == breaks && (it.label() == null ? innermost : it.label().equals(label))
          : exitsOf(statement).stream()
              .anyMatch(part -> jumps(part, breaks, label, innermost && !loops))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The blocks of a statement that a jump can leave it from. A {@code finally} that cannot complete
   * stops those of the others.
   */
  private static List<List<JavaStmt>> exitsOf(JavaStmt statement) {
    if (statement instanceof JavaStmt.If it) {
      return List.of(it.then(), it.otherwise());
    } else if (statement instanceof JavaStmt.Switch it) {
      return it.cases().stream().map(JavaStmt.Case::body).toList();
    } else if (statement instanceof JavaStmt.Try it) {
      JavaStmt.Catch handler = it.handler();
      return ofAll(it.finalizer())
          ? List.of(it.body(), handler == null ? List.of() : handler.body(), it.finalizer())
          : List.of(it.finalizer());
    }
    return statement instanceof JavaStmt.Block it
        ? List.of(it.body())
        : statement instanceof JavaStmt.Loop it
            ? List.of(it.body())
            : statement instanceof JavaStmt.ForEach it ? List.of(it.body()) : List.of();
  }
}
