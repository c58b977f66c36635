package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a tree that is too deep for the phases after parsing. A chain such as {@code a + b + …}
 * is flat to the parser, and as deep as it is long to them.
 */
final class Nesting {
  private static final int DEPTH = 2_000;

  private Nesting() {}

  static void check(SyntaxTree tree, Diagnostics diagnostics) {
    for (Node statement : tree.statements()) {
      Node tooDeep = below(statement, DEPTH);
      if (tooDeep != null) {
        diagnostics.report(Problem.NESTED_TOO_DEEPLY.at(tooDeep.span()));
      }
    }
  }

  /** The first node that is so many levels further down, if any. */
  private static @Nullable Node below(Node node, int levels) {
    if (levels == 0) {
      return node;
    }
    // Two levels take a character at least, so most nodes are too short to look into.
    if (node.span().end() - node.span().start() >= levels / 2) {
      for (Node child : Children.of(node)) {
        Node found = below(child, levels - 1);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }
}
