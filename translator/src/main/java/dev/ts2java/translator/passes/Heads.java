package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The expressions that a statement evaluates itself, apart from those of the statements in it. */
final class Heads {
  private Heads() {}

  /** With the tests of an {@code else if}. None where no statement may stand before it. */
  static List<Value> of(JavaStmt statement) {
    if (statement instanceof JavaStmt.If it) {
      List<JavaStmt> rest = JavaStmt.printed(it.otherwise());
      List<Value> all = new ArrayList<>(List.of(it.condition()));
      if (rest.size() == 1 && rest.get(0) instanceof JavaStmt.If) {
        all.addAll(of(rest.get(0)));
      }
      return all;
    }
    Value first = firstOf(statement);
    return first == null ? List.of() : List.of(first);
  }

  /** The one that a statement evaluates first, and once. */
  static @Nullable Value firstOf(JavaStmt statement) {
    if (statement instanceof JavaStmt.Evaluate it) {
      return it.value().code() instanceof JavaExpr.ConstructorCall ? null : it.value();
    } else if (statement instanceof JavaStmt.Declare it) {
      return it.value();
    } else if (statement instanceof JavaStmt.Return it) {
      return it.value();
    } else if (statement instanceof JavaStmt.Throw it) {
      return it.error();
    } else if (statement instanceof JavaStmt.If it) {
      return it.condition();
    } else if (statement instanceof JavaStmt.Switch it) {
      return it.subject();
    }
    return statement instanceof JavaStmt.ForEach it ? it.items() : null;
  }

  /** The same statement with another in its place. */
  static JavaStmt with(JavaStmt statement, Value first) {
    if (statement instanceof JavaStmt.Declare it) {
      return new JavaStmt.Declare(it.local(), first, it.present());
    } else if (statement instanceof JavaStmt.If it) {
      return new JavaStmt.If(first, it.then(), it.otherwise());
    } else if (statement instanceof JavaStmt.Switch it) {
      return new JavaStmt.Switch(first, it.cases());
    } else if (statement instanceof JavaStmt.ForEach it) {
      return new JavaStmt.ForEach(it.label(), it.item(), first, it.body());
    }
    return statement instanceof JavaStmt.Return
        ? new JavaStmt.Return(first)
        : statement instanceof JavaStmt.Throw
            ? new JavaStmt.Throw(first)
            : new JavaStmt.Evaluate(first);
  }

  /** Shows the parts of some expressions to a visitor, but for the statements in them. */
  static void visit(List<Value> heads, Consumer<Value> visitor) {
    new TreeRewriter() {
      @Override
      public Value value(Value value) {
        visitor.accept(value);
        if (!holdsStatements(value)) {
          super.value(value);
        }
        return value;
      }
    }.values(heads);
  }

  static boolean holdsStatements(Value value) {
    JavaExpr code = value.code();
    return code instanceof JavaExpr.Lambda
        || code instanceof JavaExpr.Anonymous
        || code instanceof JavaExpr.Sequence;
  }

  /** Whether a test of a wrapper is the first thing that an expression evaluates. */
  static boolean startsWith(Value head, Value wrapper) {
    JavaExpr code = head.code();
    Value first =
        code instanceof JavaExpr.Conditional it
            ? it.condition()
            : code instanceof JavaExpr.Binary it
                ? it.left()
                : code instanceof JavaExpr.Unary it ? it.operand() : null;
    return first != null ? startsWith(first, wrapper) : wrapper.equals(Presence.testedBy(head));
  }
}
