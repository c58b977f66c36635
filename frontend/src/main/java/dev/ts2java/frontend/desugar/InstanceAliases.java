package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constant that holds a class declares no type, so code adds {@code type A = InstanceType<typeof
 * A>}. Once the constant is a class, that alias has to go.
 */
final class InstanceAliases {
  private InstanceAliases() {}

  /** The variable of {@code const A = …}, if a class could take its name. */
  static Declaration.@Nullable Variable constantOf(Statement statement, List<Statement> siblings) {
    if (!(statement instanceof Declaration.Variables it)
        || it.kind() != Declaration.VariableKind.CONST
        || it.variables().size() != 1) {
      return null;
    }
    Declaration.Variable variable = it.variables().get(0);
    return variable.type() == null
            && variable.initializer() != null
            && variable.binding() instanceof Binding.Identifier name
            && (Forms.withoutParentheses(variable.initializer())
                    instanceof Expression.ClassExpression
                || variable.initializer() instanceof Expression.Call)
            && siblings.stream().noneMatch(each -> isOtherType(each, name.name()))
        ? variable
        : null;
  }

  private static boolean isOtherType(Statement statement, String name) {
    return (statement instanceof Declaration.Interface it && it.name().text().equals(name))
        || (statement instanceof Declaration.TypeAlias alias
            && alias.name().text().equals(name)
            && !isOfOwnInstance(alias));
  }

  private static boolean isOfOwnInstance(Declaration.TypeAlias alias) {
    return alias
        .type()
        .span()
        .text()
        .replaceAll("\\s", "")
        .equals("InstanceType<typeof" + alias.name().text() + ">");
  }

  /** The statements without the aliases that a class of their name has made needless. */
  static List<Statement> without(List<Statement> all) {
    return all.stream()
        .filter(
            it ->
                !(it instanceof Declaration.TypeAlias alias
                    && isOfOwnInstance(alias)
                    && all.stream()
                        .anyMatch(
                            each ->
                                each instanceof Declaration.ClassDeclaration type
                                    && type.name() != null
                                    && type.name().text().equals(alias.name().text()))))
        .toList();
  }
}
