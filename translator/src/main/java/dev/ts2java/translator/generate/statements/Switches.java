package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.Elements;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Generates {@code switch}. Java's own takes strings and enums; any other is a chain of tests. */
final class Switches extends StatementPart {
  Switches(Frame frame) {
    super(frame);
  }

  List<JavaStmt> of(Stmt.Switch node) {
    Value subject = switchable(node);
    if (subject == null) {
      return statements().sequence(node.asTests());
    }
    List<JavaStmt.Case> cases = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Stmt.Clause clause : node.clauses()) {
      List<Value> labels =
          clause.values().stream()
              .map(it -> Elements.keyOf((Expr.Constant) it))
              .filter(taken::add)
              .map(it -> elements().labelOf(subject, it))
              .toList();
      if (!labels.isEmpty()) {
        cases.add(new JavaStmt.Case(labels, statements().block(clause.body())));
      }
    }
    if (!node.otherwise().isEmpty()) {
      cases.add(new JavaStmt.Case(List.of(), statements().block(node.otherwise())));
    }
    return List.of(new JavaStmt.Switch(subject, cases));
  }

  private @Nullable Value switchable(Stmt.Switch node) {
    Expr subject = node.subject() instanceof Expr.Narrowed it ? it.operand() : node.subject();
    if (node.awaits()
        || node.clauses().isEmpty()
        || !node.clauses().stream()
            .flatMap(it -> it.values().stream())
            .allMatch(Expr.Constant.class::isInstance)) {
      return null;
    }
    Value value = subject instanceof Expr.Read ? expressions().of(node.subject()) : null;
    if (subject instanceof Expr.Property it && !(it.owner() instanceof Expr.ClassName)) {
      Value owner = places().ownerOf(it);
      value = plan.formOf(owner.type()) instanceof Form.Union ? null : places().property(owner, it);
    }
    if (value != null && plan.isOpenEnum(value.type())) {
      value = primitives().primitive(value);
    }
    return value != null
            && (value.type().equals(Value.STRING)
                || (value.state() == NullState.PLAIN
                    && plan.formOf(value.type()) instanceof Form.Enumeration))
        ? value
        : null;
  }
}
