package dev.ts2java.conformance.fuzz;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Lists every node of a tree, its types too. */
final class Parts {
  private Parts() {}

  static List<Node> of(String text) {
    return of(SyntaxParser.parse(new SourceFile(Path.of("a.ts"), text), new Diagnostics()));
  }

  /** A node comes before those inside it. */
  static List<Node> of(SyntaxTree tree) {
    List<Node> nodes = new ArrayList<>();
    collect(tree.statements(), nodes);
    return nodes;
  }

  /** The text of the node's file, with other text in the node's place. */
  static String replacing(Node node, String replacement) {
    Span span = node.span();
    String text = span.file().text();
    return text.substring(0, span.start()) + replacement + text.substring(span.end());
  }

  private static void collect(Object part, List<Node> nodes) {
    if (part instanceof Node node) {
      nodes.add(node);
    }
    if (part instanceof List<?> list) {
      list.forEach(item -> collect(item, nodes));
    } else if (part instanceof Record && !(part instanceof Span)) {
      for (RecordComponent component : part.getClass().getRecordComponents()) {
        try {
          collect(component.getAccessor().invoke(part), nodes);
        } catch (ReflectiveOperationException failure) {
          throw new LinkageError(component.toString(), failure);
        }
      }
    }
  }
}
