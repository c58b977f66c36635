package dev.ts2java.translator.java;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Compares and searches Java trees. */
public final class Syntax {
  private Syntax() {}

  /**
   * Whether two expressions are written alike, but for the places that their checks name. Lambdas
   * and statements are never alike.
   */
  public static boolean same(Value first, Value second) {
    JavaExpr other = second.code();
    if (first.code() instanceof JavaExpr.Member it) {
      return other instanceof JavaExpr.Member that
          && it.name().equals(that.name())
          && it.isAccessor() == that.isAccessor()
          && same(it.owner(), that.owner());
    } else if (first.code() instanceof JavaExpr.Call it) {
      return other instanceof JavaExpr.Call that
          && it.name().equals(that.name())
          && same(it.receiver(), that.receiver())
          && same(it.arguments(), that.arguments());
    } else if (first.code() instanceof JavaExpr.Unwrap it) {
      return other instanceof JavaExpr.Unwrap that && same(it.operand(), that.operand());
    } else if (first.code() instanceof JavaExpr.Cast it) {
      return other instanceof JavaExpr.Cast that
          && it.type().equals(that.type())
          && same(it.operand(), that.operand());
    } else if (first.code() instanceof JavaExpr.InstanceOf it) {
      return other instanceof JavaExpr.InstanceOf that
          && it.type().equals(that.type())
          && same(it.operand(), that.operand());
    } else if (first.code() instanceof JavaExpr.Unary it) {
      return other instanceof JavaExpr.Unary that
          && it.operator().equals(that.operator())
          && same(it.operand(), that.operand());
    } else if (first.code() instanceof JavaExpr.Binary it) {
      return other instanceof JavaExpr.Binary that
          && it.operator().equals(that.operator())
          && same(it.left(), that.left())
          && same(it.right(), that.right());
    } else if (first.code() instanceof JavaExpr.Conditional it) {
      return other instanceof JavaExpr.Conditional that
          && same(it.condition(), that.condition())
          && same(it.whenTrue(), that.whenTrue())
          && same(it.whenFalse(), that.whenFalse());
    } else if (first.code() instanceof JavaExpr.Read it) {
      return other instanceof JavaExpr.Read that && it.local() == that.local();
    }
    return (other instanceof JavaExpr.Literal
            || other instanceof JavaExpr.This
            || other instanceof JavaExpr.ClassRef
            || other instanceof JavaExpr.Place)
        && other.equals(first.code());
  }

  private static boolean same(List<Value> first, List<Value> second) {
    boolean same = first.size() == second.size();
    for (int i = 0; same && i < first.size(); i++) {
      same = same(first.get(i), second.get(i));
    }
    return same;
  }

  /** How many of the expressions in some statements pass a test. */
  public static int count(List<JavaStmt> statements, Predicate<Value> test) {
    int[] found = new int[1];
    TreeRewriter.visiting(it -> found[0] += test.test(it) ? 1 : 0).block(statements);
    return found[0];
  }

  /** The same for an expression and those inside it. */
  public static int count(Value value, Predicate<Value> test) {
    return count(List.of(new JavaStmt.Evaluate(value)), test);
  }

  public static boolean isRead(Value value, Local local) {
    return value.code() instanceof JavaExpr.Read it && it.local() == local;
  }

  public static boolean isNull(Value value) {
    return value.code() instanceof JavaExpr.Literal it && it.value() == null;
  }

  /** One that puts another expression wherever a function gives one, outer ones first. */
  public static TreeRewriter replacing(Function<Value, @Nullable Value> change) {
    return new TreeRewriter() {
      @Override
      public Value value(Value value) {
        Value changed = change.apply(value);
        return changed != null ? changed : super.value(value);
      }

      @Override
      public Value target(Value target) {
        return value(target);
      }
    };
  }
}
