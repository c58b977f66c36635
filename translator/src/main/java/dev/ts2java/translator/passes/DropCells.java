package dev.ts2java.translator.passes;

import dev.ts2java.runtime.js.Ref;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.List;
import java.util.Objects;

/**
 * Makes a plain variable of a {@link Ref} that no lambda shares in the end, as where the callback
 * of a {@code forEach} has become a loop.
 */
final class DropCells extends BlockRewriter {
  private static final JavaType.Base CELL = new JavaType.Platform(Ref.class);

  @Override
  public List<JavaStmt> block(List<JavaStmt> given) {
    List<JavaStmt> all = super.block(given);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof JavaStmt.Declare it
          && it.local().type().base().equals(CELL)
          && it.value() != null
          && Objects.requireNonNull(it.value()).code() instanceof JavaExpr.New made
          && made.arguments().size() == 1) {
        drop(it.local(), made.arguments().get(0), all.subList(i, all.size()));
      }
    }
    return all;
  }

  /** The statements start with the cell's declaration. */
  private static void drop(Local cell, Value first, List<JavaStmt> scope) {
    Uses.Count uses = Uses.in(scope).of(cell);
    if (uses.captured || uses.reads != Syntax.count(scope, it -> isContent(it, cell))) {
      return;
    }
    JavaType held = cell.type().arguments().get(0);
    boolean needsBox =
        Syntax.count(
                scope,
                it -> it.code() instanceof JavaExpr.Call call && isContent(call.receiver(), cell))
            > 0;
    Local plain = Local.declared(cell.name(), needsBox ? held : held.unboxed(), false);
    TreeRewriter reading =
        Syntax.replacing(it -> isContent(it, cell) ? plain.read().typed(it.type()) : null);
    scope.replaceAll(reading::statement);
    scope.set(0, new JavaStmt.Declare(plain, first));
  }

  private static boolean isContent(Value value, Local cell) {
    return value.code() instanceof JavaExpr.Member it && Syntax.isRead(it.owner(), cell);
  }
}
