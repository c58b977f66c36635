package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.List;
import java.util.Set;

/**
 * Lets a null or an undefined pass through a {@code !} or an {@code as} that is known to be untrue.
 */
final class Assertions {
  private final Set<Span> untrue;

  private Assertions(Set<Span> untrue) {
    this.untrue = untrue;
  }

  static Program without(Set<Span> untrue, Program program) {
    Assertions pass = new Assertions(untrue);
    return untrue.isEmpty()
        ? program
        : Trees.changed(
            program,
            file -> file.statements().stream().map(it -> (Statement) pass.rewritten(it)).toList());
  }

  private Node rewritten(Node node) {
    Node own = node instanceof TypeNode ? node : Rewriter.withParts(node, this::rewritten);
    if (!untrue.contains(own.span())
        || !(own instanceof Expression.Cast || own instanceof Expression.NonNull)) {
      return own;
    }
    Expression operand = Forms.withoutAssertions((Expression) own);
    boolean isNothing =
        operand instanceof Expression.Null
            || (operand instanceof Expression.Identifier it && it.name().equals("undefined"));
    if (own instanceof Expression.NonNull it) {
      return it.operand();
    } else if (isNothing) {
      return operand;
    }
    Expression.Cast cast = (Expression.Cast) own;
    Span span = cast.type().span();
    return new Expression.Cast(
        cast.span(),
        cast.operand(),
        new TypeNode.Union(
            span,
            List.of(
                cast.type(),
                new TypeNode.Keyword(span, TypeNode.Word.NULL),
                new TypeNode.Keyword(span, TypeNode.Word.UNDEFINED))));
  }
}
