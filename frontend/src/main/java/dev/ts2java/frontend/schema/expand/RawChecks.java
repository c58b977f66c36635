package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the body of valibot's {@code rawCheck}, whose {@code dataset} and {@code addIssue}
 * become a value and its issues. It only runs on a value that has its type, so a test for that is
 * dropped.
 */
final class RawChecks {
  static final String VALUE = "checkedValue";
  static final String ISSUES = "foundIssues";

  private RawChecks() {}

  /** Whether a parameter takes just these two, under their own names. */
  static boolean takesApart(Binding parameter) {
    return parameter.span().text().matches("\\{(\\s*(dataset|addIssue)\\s*,?)+\\s*}");
  }

  static Node rewritten(Node node) {
    if (node instanceof Statement.Block it) {
      return new Statement.Block(
          it.span(),
          it.statements().stream()
              .flatMap(RawChecks::unguarded)
              .map(each -> (Statement) rewritten(each))
              .toList());
    } else if (node instanceof Expression.Binary it
        && it.operator().equals("&&")
        && isOfDataset(it.left(), "typed")) {
      return rewritten(it.right());
    } else if (isOfDataset(node, "value")) {
      return Syntax.name(node.span(), VALUE);
    } else if (node instanceof Expression.Call it
        && it.callee() instanceof Expression.Identifier callee
        && callee.name().equals("addIssue")
        && it.arguments().size() == 1
        && it.arguments().get(0) instanceof Expression.ObjectLiteral issue
        && isPlain(issue)) {
      return Syntax.call(
          it.span(),
          Syntax.access(callee.span(), Syntax.name(callee.span(), ISSUES), "addIssue"),
          List.of((Expression) rewritten(withKeysForPath(issue))));
    }
    return Rewriter.withParts(node, RawChecks::rewritten);
  }

  /** What {@link #rewritten} has left of the parameter, which cannot be translated. */
  static boolean isLeftOver(Node node) {
    return node instanceof Expression.Identifier it && it.name().matches("dataset|addIssue");
  }

  private static Stream<Statement> unguarded(Statement statement) {
    if (statement instanceof Statement.If it && it.otherwise() == null) {
      if (isOfDataset(it.condition(), "typed")) {
        return Stream.of(it.then());
      } else if (it.condition() instanceof Expression.Prefix not
          && not.operator().equals("!")
          && isOfDataset(not.operand(), "typed")) {
        return Stream.empty();
      }
    }
    return Stream.of(statement);
  }

  private static boolean isOfDataset(Node node, String property) {
    return node instanceof Expression.Access it
        && it.object() instanceof Expression.Identifier owner
        && owner.name().equals("dataset")
        && it.name().text().equals(property);
  }

  /** Whether an issue has its own message, and no path or one whose steps are written out. */
  private static boolean isPlain(Expression.ObjectLiteral issue) {
    Expression path = valueOf(issue, "path");
    return valueOf(issue, "message") != null
        && (path == null
            || (path instanceof Expression.ArrayLiteral it
                && it.elements().stream().allMatch(step -> valueOf(step, "key") != null)));
  }

  private static Node withKeysForPath(Expression.ObjectLiteral issue) {
    Expression path = valueOf(issue, "path");
    return Rewriter.withParts(
        issue,
        member ->
            Rewriter.withParts(
                member,
                it ->
                    it == path
                        ? Rewriter.withParts(
                            it, step -> Objects.requireNonNull(valueOf(step, "key")))
                        : it));
  }

  private static @Nullable Expression valueOf(Node literal, String key) {
    for (Node member :
        literal instanceof Expression.ObjectLiteral ? Children.of(literal) : List.<Node>of()) {
      if (member instanceof Expression.Assignment it
          && it.name() instanceof PropertyName.Text name
          && name.text().equals(key)) {
        return it.value();
      } else if (member instanceof Expression.Shorthand it && it.name().name().equals(key)) {
        return it.name();
      }
    }
    return null;
  }
}
