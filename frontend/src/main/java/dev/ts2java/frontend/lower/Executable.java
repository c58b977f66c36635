package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;

/** Tells code from what only declares types. */
public final class Executable {
  private Executable() {}

  /** Whether a file has anything that runs. A class that only lists its fields is a model. */
  public static boolean in(SyntaxTree file) {
    return !file.ambient() && file.statements().stream().anyMatch(Executable::in);
  }

  public static boolean in(Node node) {
    if (Modifiers.Keyword.DECLARE.marks(node) || Modifiers.Keyword.DORMANT.marks(node)) {
      return false;
    } else if (node instanceof Declaration.ClassDeclaration
        || node instanceof Declaration.Namespace) {
      return Children.of(node).stream().anyMatch(Executable::in);
    } else if (node instanceof Member.Property it) {
      return it.initializer() != null
          && (it.modifiers().has(Modifiers.Keyword.STATIC)
              || it.initializer() instanceof Expression.Arrow);
    } else if (node instanceof Member.Constructor it) {
      return it.body() != null && !it.body().statements().isEmpty();
    }
    Routine routine = Routine.of(node);
    return routine != null
        ? routine.body() != null
        : node instanceof Declaration.Variables
            || node instanceof Member.StaticBlock
            || exportsValue(node)
            || (node instanceof Statement it && acts(it));
  }

  /** Whether a statement does something other than declare. */
  public static boolean acts(Statement statement) {
    return !(statement instanceof Declaration
        || statement instanceof Linkage
        || statement instanceof Statement.Empty);
  }

  /** Whether it is {@code export default} with more than a name. */
  public static boolean exportsValue(Node node) {
    return node instanceof Linkage.ExportValue it && Names.qualifiedName(it.value()) == null;
  }
}
