package dev.ts2java.frontend.syntax.tree;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works on lists of nodes, which are told apart by identity. */
public final class Nodes {
  private Nodes() {}

  public static boolean isSame(@Nullable Node first, @Nullable Node second) {
    return first == second;
  }

  public static int indexOf(List<? extends Node> nodes, Node node) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) == node) {
        return i;
      }
    }
    return -1;
  }

  /** Whether the node, or code at any depth inside it, passes a test. */
  public static boolean contains(Node node, Predicate<Node> test, Predicate<Node> enters) {
    if (test.test(node)) {
      return true;
    }
    for (Node child : enters.test(node) ? Children.of(node) : List.<Node>of()) {
      if (contains(child, test, enters)) {
        return true;
      }
    }
    return false;
  }
}
