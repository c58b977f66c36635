package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** What narrowing needs to know of the expressions that it passes. */
public interface Operands {
  Type typeOf(Expression expression);

  /** The type of what a variable's name, or the target of an assignment, is given there. */
  Type assignedTo(Node target);

  /** The signature of a call that may prove something or never return; else null. */
  @Nullable Callable effectsOf(Expression.Call call);
}
