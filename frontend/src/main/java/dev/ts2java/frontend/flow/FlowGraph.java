package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** The control flow of one file. */
public final class FlowGraph {
  /**
   * How a function is left.
   *
   * @param end the end of its body
   * @param exit where its end and its return statements meet
   */
  public record Exits(
      Flow end, Flow exit, List<Statement.Return> returns, List<Expression.Yield> yields) {}

  final IdentityHashMap<Node, Flow> points = new IdentityHashMap<>();
  final IdentityHashMap<Node, Exits> exits = new IdentityHashMap<>();

  /** The expressions that are assigned to, in no order. */
  final List<Expression> targets = new ArrayList<>();

  /** The point at which a name, an access, a binding or a {@code return} is evaluated. */
  public Flow at(Node node) {
    return points.getOrDefault(node, Flow.NOWHERE);
  }

  public Exits exitsOf(Node container) {
    return Objects.requireNonNull(exits.get(container));
  }

  public List<Expression> targets() {
    return Collections.unmodifiableList(targets);
  }
}
