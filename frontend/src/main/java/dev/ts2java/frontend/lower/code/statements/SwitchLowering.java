package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers one {@code switch}. A clause that falls through gets the statements of the next too. */
final class SwitchLowering {
  private final CodeLowering code;
  private final Statement.Switch node;

  SwitchLowering(CodeLowering code, Statement.Switch node) {
    this.code = code;
    this.node = node;
  }

  /** The label of the {@code switch} that a {@code break} leaves; null where it leaves a loop. */
  static @Nullable String labelFor(Statement.Break jump, CodeLowering code) {
    return code.outline(jump)
                .around(jump, it -> it instanceof Statement.Switch || LoopLowering.isLoop(it))
            instanceof Statement.Switch it
        ? labelOf(it)
        : null;
  }

  private static String labelOf(Statement.Switch node) {
    return "switch at " + node.span().line();
  }

  List<Stmt> lower() {
    Expr value = code.expressions.lower(node.subject());
    boolean repeatable =
        !Nodes.contains(
            node.subject(),
            it ->
                it instanceof Expression.Call
                    || it instanceof Expression.Binary
                    || Forms.counted(it) != null,
            it -> true);
    boolean waits = node.cases().stream().anyMatch(it -> code.awaits.in(it.value()));
    Expr held = repeatable && !waits ? value : code.awaits.held(node.subject(), value);
    Expr subject = waits ? positionOf(held) : held;
    List<Stmt.Clause> clauses = new ArrayList<>();
    List<Stmt> otherwise = List.of();
    List<Expr> values = new ArrayList<>();
    boolean takesTheRest = false;
    List<Statement.Case> cases = node.cases();
    for (int i = 0; i < cases.size(); i++) {
      Expression written = cases.get(i).value();
      takesTheRest |= written == null;
      if (written != null) {
        values.add(waits ? position(i) : code.expressions.lower(written));
      }
      if (i == cases.size() - 1 || !cases.get(i).statements().isEmpty()) {
        List<Stmt> body = from(i);
        otherwise = takesTheRest ? body : otherwise;
        if (!values.isEmpty()) {
          clauses.add(new Stmt.Clause(List.copyOf(values), body));
        }
        values.clear();
        takesTheRest = false;
      }
    }
    Stmt choice = new Stmt.Switch(node.span(), subject, clauses, otherwise);
    return List.of(
        leavesEarly(choice) ? new Stmt.Block(node.span(), labelOf(node), List.of(choice)) : choice);
  }

  /**
   * Where a label waits, the labels are tested first, and the switch is on the one that matched.
   */
  private Expr positionOf(Expr subject) {
    Span span = node.span();
    Variable matched =
        code.locals.made(
            "matched",
            TypeUse.of(DataType.Scalar.NUMBER),
            Variable.Trait.REASSIGNED,
            Variable.Trait.CAPTURED);
    Expr read = new Expr.Read(span, matched);
    code.awaits.putBefore(List.of(new Stmt.Declare(span, matched, position(-1))));
    code.awaits.putBefore(tests(subject, read, 0));
    return read;
  }

  private List<Stmt> tests(Expr subject, Expr matched, int index) {
    if (index == node.cases().size()) {
      return List.of();
    }
    Expression label = node.cases().get(index).value();
    if (label == null) {
      return tests(subject, matched, index + 1);
    }
    Span span = label.span();
    return code.awaits.around(
        () ->
            List.of(
                new Stmt.If(
                    span,
                    new Expr.Binary(span, subject, "===", code.expressions.lower(label)),
                    List.of(
                        new Stmt.Evaluate(
                            span, new Expr.Assign(span, matched, "", position(index)))),
                    tests(subject, matched, index + 1))));
  }

  private Expr position(int index) {
    return new Expr.Constant(node.span(), (double) index, null);
  }

  private List<Stmt> from(int first) {
    List<Stmt> body = new ArrayList<>();
    for (int i = first; i < node.cases().size(); i++) {
      Statement.Case clause = node.cases().get(i);
      List<Statement> all = clause.statements();
      if (!all.isEmpty()) {
        body.addAll(commentsBefore(i));
      }
      int start = clause.value() == null ? clause.span().start() : clause.value().span().end();
      body.addAll(
          all.size() == 1 && all.get(0) instanceof Statement.Block it
              ? code.statements.body(it)
              : code.statements.all(all, start));
      if (leaves(body)) {
        break;
      }
    }
    return withoutLastBreak(body);
  }

  /** The comments around the labels that lead to a clause's statements. */
  private List<Stmt> commentsBefore(int position) {
    List<Statement.Case> cases = node.cases();
    int previous = position - 1;
    while (previous >= 0 && cases.get(previous).statements().isEmpty()) {
      previous--;
    }
    Statement.Case clause = cases.get(position);
    int start =
        previous < 0 ? node.subject().span().end() : Comments.endOf(cases.get(previous).span());
    boolean isBlock =
        clause.statements().size() == 1 && clause.statements().get(0) instanceof Statement.Block;
    int end = (isBlock ? clause.statements().get(0) : clause).span().start();
    return Comments.in(new Span(node.span().file(), Math.min(start, end), end), false);
  }

  private static boolean leaves(List<Stmt> body) {
    Stmt end = lastOf(body);
    return end instanceof Stmt.If it
        ? leaves(it.then()) && leaves(it.otherwise())
        : end instanceof Stmt.Block it
            ? it.label() == null && leaves(it.parts())
            : end instanceof Stmt.Jump || end instanceof Stmt.Return || end instanceof Stmt.Throw;
  }

  private static @Nullable Stmt lastOf(List<Stmt> body) {
    return body.stream()
        .filter(it -> !(it instanceof Stmt.Comment))
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  private List<Stmt> withoutLastBreak(List<Stmt> body) {
    Stmt end = lastOf(body);
    return body.stream().filter(it -> !(it.equals(end) && isOwnBreak(it))).toList();
  }

  private boolean isOwnBreak(Stmt statement) {
    return statement instanceof Stmt.Jump it && labelOf(node).equals(it.label());
  }

  private boolean leavesEarly(Stmt statement) {
    return isOwnBreak(statement) || statement.parts().stream().anyMatch(this::leavesEarly);
  }
}
