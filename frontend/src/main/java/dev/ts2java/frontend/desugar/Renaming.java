package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Copies a class, with other names for some that it uses. */
final class Renaming {
  private final Map<String, String> names;
  private final Map<String, String> queries;

  /**
   * @param names the new name of each value or class
   * @param queries for a type parameter, the value whose type takes its place
   */
  Renaming(Map<String, String> names, Map<String, String> queries) {
    this.names = names;
    this.queries = queries;
  }

  /** Whether each use of those names inside the class means what it means outside. */
  boolean isSafeIn(Declaration.ClassDeclaration node) {
    List<String> declared = new ArrayList<>();
    Rewriter.forEach(node, it -> declared.add(it == node ? "" : declaredBy(it)));
    return declared.stream().noneMatch(it -> names.containsKey(it) || queries.containsKey(it));
  }

  private static String declaredBy(Node node) {
    if (node instanceof Binding.Identifier it) {
      return it.name();
    } else if (node instanceof Expression.Shorthand it) {
      return it.name().name();
    }
    Name name =
        node instanceof TypeParameter it
            ? it.name()
            : node instanceof Declaration.ClassDeclaration it
                ? it.name()
                : node instanceof Declaration.FunctionDeclaration it
                    ? it.name()
                    : node instanceof Declaration.Interface it
                        ? it.name()
                        : node instanceof Declaration.TypeAlias it ? it.name() : null;
    return name == null ? "" : name.text();
  }

  Declaration.ClassDeclaration of(Declaration.ClassDeclaration node) {
    return (Declaration.ClassDeclaration) copy(node);
  }

  private Node copy(Node original) {
    Node node = Rewriter.copyWithParts(original, this::copy);
    if (node instanceof Expression.Identifier it) {
      return new Expression.Identifier(it.span(), names.getOrDefault(it.name(), it.name()));
    } else if (node instanceof TypeNode.Query it) {
      return new TypeNode.Query(it.span(), renamed(it.name(), names), it.arguments());
    } else if (node instanceof TypeNode.Reference it) {
      return queries.containsKey(it.name().get(0).text())
          ? new TypeNode.Query(it.span(), renamed(it.name(), queries), List.of())
          : new TypeNode.Reference(it.span(), renamed(it.name(), names), it.arguments());
    }
    return node;
  }

  private static List<Name> renamed(List<Name> path, Map<String, String> by) {
    List<Name> all = new ArrayList<>(path);
    Name first = path.get(0);
    all.set(0, new Name(first.span(), by.getOrDefault(first.text(), first.text())));
    return all;
  }
}
