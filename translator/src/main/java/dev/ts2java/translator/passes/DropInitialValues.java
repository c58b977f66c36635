package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import java.util.Objects;

/**
 * Leaves out the null or zero that a variable starts with where the next statement is sure to
 * assign it, and the {@code @Nullable} that only that null needs.
 */
final class DropInitialValues extends BlockRewriter {
  @Override
  public List<JavaStmt> block(List<JavaStmt> given) {
    List<JavaStmt> all = super.block(given);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof JavaStmt.Declare it
          && !it.local().isFinal()
          && it.value() != null
          && isBlank(Objects.requireNonNull(it.value()))
          && assigns(all.subList(i + 1, all.size()), it.local())) {
        drop(it.local(), all.subList(i, all.size()));
      }
    }
    return all;
  }

  private static boolean isBlank(Value value) {
    return Syntax.isNull(value)
        || Objects.equals(value.constant(), 0.0)
        || Objects.equals(value.constant(), false);
  }

  /** Whether javac sees that some statements assign a variable before they read it or end. */
  private static boolean assigns(List<JavaStmt> statements, Local local) {
    for (JavaStmt statement : statements) {
      if (statement instanceof JavaStmt.Return || statement instanceof JavaStmt.Throw) {
        return !isIn(List.of(statement), local);
      } else if (statement instanceof JavaStmt.Jump || Completion.holdsJump(List.of(statement))) {
        return false;
      } else if (isIn(List.of(statement), local)) {
        return assigns(statement, local);
      }
    }
    return false;
  }

  private static boolean assigns(JavaStmt statement, Local local) {
    if (statement instanceof JavaStmt.If it) {
      return !isIn(List.of(new JavaStmt.Evaluate(it.condition())), local)
          && assigns(it.then(), local)
          && assigns(it.otherwise(), local);
    } else if (statement instanceof JavaStmt.Switch it) {
      return it.hasDefault()
          && !isIn(List.of(new JavaStmt.Evaluate(it.subject())), local)
          && it.cases().stream().allMatch(each -> assigns(each.body(), local));
    } else if (statement instanceof JavaStmt.Try it) {
      JavaStmt.Catch handler = it.handler();
      return it.resource() == null
          && !isIn(it.finalizer(), local)
          && assigns(it.body(), local)
          && (handler == null || assigns(handler.body(), local));
    }
    return statement instanceof JavaStmt.Evaluate it
        && it.value().code() instanceof JavaExpr.Assign store
        && store.operator().isEmpty()
        && Syntax.isRead(store.target(), local)
        && !isIn(List.of(new JavaStmt.Evaluate(store.value())), local);
  }

  private static boolean isIn(List<JavaStmt> statements, Local local) {
    return Syntax.count(statements, it -> Syntax.isRead(it, local)) > 0;
  }

  /** The statements start with the declaration. */
  private static void drop(Local local, List<JavaStmt> scope) {
    JavaType content = local.type().content();
    boolean isNeverNull =
        local.type().has(JavaType.Flag.NULLABLE)
            && !content.mayBeNull()
            && content.base() != Library.VOID
            && Syntax.count(
                    scope,
                    it ->
                        it.code() instanceof JavaExpr.Assign store
                            && Syntax.isRead(store.target(), local)
                            && !store.present())
                == 0;
    Local own = isNeverNull ? Local.declared(local.name(), content, false) : local;
    scope.replaceAll(
        Syntax.replacing(it -> Syntax.isRead(it, local) ? own.read().typed(it.type()) : null)
            ::statement);
    scope.set(0, new JavaStmt.Declare(own, null));
  }
}
