package dev.ts2java.frontend.infer;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the variables whose own function shows all that they get, so that one without a type can
 * take it from its assignments. It goes by name, which errs on the safe side.
 */
final class Evolving {
  private Evolving() {}

  static List<Declaration.Variable> among(List<Node> nodes, Names names) {
    Map<String, List<Expression.Identifier>> uses = new HashMap<>();
    List<Declaration.Variable> variables = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Expression.Identifier it && names.outlineOf(it).holds(it)) {
        uses.computeIfAbsent(it.name(), key -> new ArrayList<>()).add(it);
      } else if (node instanceof Declaration.Variable it && it.type() == null) {
        variables.add(it);
      }
    }
    return variables.stream()
        .filter(
            it ->
                it.binding() instanceof Binding.Identifier name
                    && uses.getOrDefault(name.name(), List.of()).stream()
                        .noneMatch(use -> escapes(it, use, names.outlineOf(it))))
        .toList();
  }

  private static boolean escapes(Declaration.Variable variable, Node use, Outline outline) {
    Node home = outline.containerOf(variable);
    if (use.span().file() != variable.span().file()
        || (home != null && !home.span().contains(use.span()))) {
      return false;
    }
    return outline.containerOf(use) != home
        || (Forms.isEmptyArray(variable.initializer())
            && outline.userOf(use) instanceof Expression.Call it
            && !(it.callee() instanceof Expression.Access));
  }
}
