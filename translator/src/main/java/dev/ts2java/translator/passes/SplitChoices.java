package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a choice as an {@code if} where one of its branches needs statements, which could
 * otherwise only stand in a switch expression.
 */
final class SplitChoices extends BlockRewriter {
  @Override
  public List<JavaStmt> block(List<JavaStmt> given) {
    List<JavaStmt> all = new ArrayList<>(given.size());
    for (JavaStmt each : given) {
      JavaStmt statement = statement(each);
      Value head = Heads.firstOf(statement);
      if (head != null && statement instanceof JavaStmt.Return && needsStatements(head)) {
        all.addAll(split(head, JavaStmt.Return::new));
      } else if (head != null
          && statement instanceof JavaStmt.Declare it
          && needsStatements(head)) {
        all.add(new JavaStmt.Declare(it.local(), null));
        all.addAll(split(head, value -> assigning(it.local().read(), value, it.present())));
      } else if (head != null
          && statement instanceof JavaStmt.Evaluate
          && head.code() instanceof JavaExpr.Assign it
          && it.operator().isEmpty()
          && it.target().isPath()
          && needsStatements(it.value())) {
        all.addAll(split(it.value(), value -> assigning(it.target(), value, it.present())));
      } else {
        all.add(statement);
      }
    }
    return all;
  }

  private static JavaStmt assigning(Value target, Value value, boolean present) {
    return new JavaStmt.Evaluate(
        Value.of(target.type(), new JavaExpr.Assign(target, "", value, present)));
  }

  /** Whether it is a choice with statements in a branch, outside any lambda. */
  static boolean needsStatements(Value value) {
    if (!(value.code() instanceof JavaExpr.Conditional it)) {
      return false;
    }
    boolean[] found = new boolean[1];
    Heads.visit(
        List.of(it.whenTrue(), it.whenFalse()),
        part -> found[0] |= part.code() instanceof JavaExpr.Sequence);
    return found[0];
  }

  private List<JavaStmt> split(Value choice, java.util.function.Function<Value, JavaStmt> use) {
    JavaExpr.Conditional node = (JavaExpr.Conditional) choice.code();
    return List.of(
        new JavaStmt.If(
            node.condition(),
            block(new FlattenSequences().block(List.of(use.apply(node.whenTrue())))),
            block(new FlattenSequences().block(List.of(use.apply(node.whenFalse()))))));
  }
}
