package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowering gives the value of each {@code await} a variable. {@code const x = await y} and {@code
 * await y;} need none, and {@code yield y;} leaves no value to evaluate.
 */
final class InlineAwaitedValues extends Rewriter {
  static Model run(Model model) {
    return new InlineAwaitedValues().model(model);
  }

  @Override
  public List<Stmt> statements(List<Stmt> all) {
    List<Stmt> done = new ArrayList<>();
    for (Stmt user : super.statements(all)) {
      Stmt before = done.isEmpty() ? null : done.get(done.size() - 1);
      Variable own =
          user instanceof Stmt.Declare it
                  && (it.variable().is(Variable.Trait.INFERRED)
                      || takesAsItIs(it.variable(), before))
                  && !it.variable().is(Variable.Trait.STATIC)
              ? it.variable()
              : null;
      Expr value =
          user instanceof Stmt.Declare it && own != null
              ? it.value()
              : user instanceof Stmt.Evaluate it ? it.expression() : null;
      // The one use of what lowering has lifted has the same place in the source.
      boolean follows = before != null && value != null && value.span().equals(before.span());
      if (follows
          && before instanceof Stmt.Await await
          && value instanceof Expr.Read read
          && read.variable().equals(await.variable())) {
        done.set(done.size() - 1, new Stmt.Await(user.span(), own, await.promise(), await.value()));
      } else if (!(follows && own == null && value instanceof Expr.Nothing)) {
        done.add(user);
      }
    }
    return done;
  }

  private static boolean takesAsItIs(Variable constant, @Nullable Stmt before) {
    return before instanceof Stmt.Await it
        && !constant.is(Variable.Trait.REASSIGNED)
        && constant.type().equals(it.value());
  }
}
