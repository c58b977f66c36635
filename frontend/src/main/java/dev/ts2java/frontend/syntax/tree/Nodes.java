package dev.ts2java.frontend.syntax.tree;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Works on lists of nodes, which are told apart by identity. */
public final class Nodes {
  private Nodes() {}

  public static int indexOf(List<? extends Node> nodes, Node node) {
    return IntStream.range(0, nodes.size())
        .filter(i -> nodes.get(i) == node)
        .findFirst()
        .orElse(-1);
  }

  /** Whether the node, or code at any depth inside it, passes a test. */
  public static boolean contains(Node node, Predicate<Node> test, Predicate<Node> enters) {
    return test.test(node)
        || (enters.test(node)
            && Children.of(node).stream().anyMatch(it -> contains(it, test, enters)));
  }
}
