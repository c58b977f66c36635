package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point in the code, and what has happened just before it. Points are told apart by identity. */
public sealed interface Flow {
  Flow NOWHERE = new Nowhere();

  /** A point with one way to it. */
  sealed interface Step extends Flow {
    Flow before();
  }

  /** After a {@code return}, a {@code throw} or a jump. */
  record Nowhere() implements Flow {}

  /** The start of a file or a function; a function expression knows where it was written. */
  record Start(@Nullable Node container, @Nullable Flow written) implements Flow {}

  /** A variable's name, or an expression, has been given a value. */
  record Assigned(Node target, Flow before) implements Step {}

  /** A condition was found truthy, or falsy. */
  record Tested(Expression condition, boolean outcome, Flow before) implements Step {}

  /** The left side of {@code ?.} or {@code ??} was found to be there, or not. */
  record Probed(Expression operand, boolean present, Flow before) implements Step {}

  /** A switch has jumped to one of these clauses; with none, no clause has matched. */
  record Jumped(Statement.Switch statement, int from, int to, Flow before) implements Step {}

  /** A call that stands as a statement, and so may assert something or never return. */
  record Called(Expression.Call call, Flow before) implements Step {}

  /** Values were put into an array, whose type may grow by them. */
  record Grown(Expression array, List<Expression> values, Flow before) implements Step {}

  /** After a {@code finally} block, of whose ways in only some lead here. */
  record Resumed(Join entry, List<Flow> ways, Flow before) implements Step {}

  /** Where ways meet. The first way into a loop is from outside it. */
  final class Join implements Flow {
    final boolean loops;
    List<Flow> ways = new ArrayList<>(2);

    Join(boolean loops) {
      this.loops = loops;
    }

    void add(Flow way) {
      if (way != NOWHERE && (ways.isEmpty() || ways.get(ways.size() - 1) != way)) {
        ways.add(way);
      }
    }

    /** The point after it, once all its ways are known. */
    Flow closed() {
      return ways.isEmpty() ? NOWHERE : ways.size() == 1 ? ways.get(0) : this;
    }
  }
}
