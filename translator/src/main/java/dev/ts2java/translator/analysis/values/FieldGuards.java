package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Knows, during a walk, which limits the fields of {@code this} have been tested against: inside
 * {@code while (this.at < text.length)}, or after {@code if (this.at >= text.length) return}.
 */
final class FieldGuards {
  /** That a field is below a limit, or else above it. */
  private record Guard(Object field, boolean below, Expr limit) {}

  private final PrivateNumbers privates;
  private List<Guard> known = new ArrayList<>();

  FieldGuards(PrivateNumbers privates) {
    this.privates = privates;
  }

  /** Walks code that runs at another time. */
  void apart(Runnable walk) {
    within(new ArrayList<>(), walk);
  }

  private void within(List<Guard> guards, Runnable walk) {
    List<Guard> outer = known;
    known = guards;
    walk.run();
    known = outer;
  }

  /** Walks a statement: as a whole, or by its parts where a test holds for some of them. */
  void around(Stmt node, Runnable whole, Consumer<Stmt> statement, Consumer<Expr> expression) {
    if (privates.fields().isEmpty()) {
      whole.run();
    } else if (node instanceof Stmt.If it) {
      expression.accept(it.condition());
      within(given(it.condition(), true, known), () -> it.then().forEach(statement));
      within(given(it.condition(), false, known), () -> it.otherwise().forEach(statement));
      Stmt last = it.then().isEmpty() ? null : it.then().get(it.then().size() - 1);
      if (last instanceof Stmt.Return || last instanceof Stmt.Throw) {
        known = given(it.condition(), false, known);
      }
    } else if (node instanceof Stmt.Loop it && it.condition() != null && !it.testsLast()) {
      Expr condition = Objects.requireNonNull(it.condition());
      it.start().forEach(statement);
      apart(() -> expression.accept(condition));
      within(given(condition, true, List.of()), () -> it.parts().forEach(statement));
      within(given(condition, true, List.of()), () -> it.steps().forEach(expression));
    } else if (node instanceof Stmt.Loop || node instanceof Stmt.Each) {
      apart(whole);
    } else {
      within(node instanceof Stmt.Switch || node instanceof Stmt.Try ? List.of() : known, whole);
    }
  }

  private List<Guard> given(Expr condition, boolean holds, List<Guard> earlier) {
    if (!(condition instanceof Expr.Binary it)) {
      return earlier;
    } else if (it.operator().equals(holds ? "&&" : "||")) {
      return given(it.right(), holds, given(it.left(), holds, earlier));
    }
    Object field = privates.nameOf(it.left());
    if (field == null || !List.of("<", "<=", ">", ">=").contains(it.operator())) {
      return earlier;
    }
    List<Guard> all = new ArrayList<>(earlier);
    all.add(new Guard(field, it.operator().startsWith("<") == holds, it.right()));
    return all;
  }

  /** The limit that a small step of a field goes towards; null for any other write. */
  @Nullable Expr limitOf(Expr write, Expr target) {
    String sign =
        write instanceof Expr.Increment it
            ? it.operator().substring(1)
            : write instanceof Expr.Assign it
                    && it.value() instanceof Expr.Constant by
                    && by.value() instanceof Double size
                    && size == (byte) (double) size
                    && size > 0
                ? it.operator()
                : "";
    for (Guard it : known) {
      if (it.field().equals(privates.nameOf(target)) && sign.equals(it.below() ? "+" : "-")) {
        return it.limit();
      }
    }
    return null;
  }
}
