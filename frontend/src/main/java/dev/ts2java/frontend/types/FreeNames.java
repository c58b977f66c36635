package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.TypeChildren;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the names that a written type mentions, which bound what it can depend on. */
public final class FreeNames {
  private final NodeMap<Node, Set<String>> known = new NodeMap<>();

  /** Every first name of a reference below the node, each name that it infers, and {@code this}. */
  public Set<String> in(Node node) {
    Set<String> names = known.get(node);
    if (names == null) {
      names = new LinkedHashSet<>();
      if (node instanceof TypeNode.Reference reference) {
        names.add(reference.name().get(0).text());
      } else if (node instanceof TypeNode.Query it) {
        String first = it.name().get(0).text();
        names.add(first.equals(Environment.THIS) ? first : Signatures.VALUE + first);
      } else if (node instanceof TypeNode.Infer it) {
        names.add(it.parameter().name().text());
      } else if (node instanceof TypeNode.Keyword it && it.word() == TypeNode.Word.THIS) {
        names.add(Environment.THIS);
      }
      for (Node child : TypeChildren.of(node)) {
        names.addAll(in(child));
      }
      known.put(node, names);
    }
    return names;
  }
}
