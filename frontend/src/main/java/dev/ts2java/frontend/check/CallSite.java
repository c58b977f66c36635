package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one call passes.
 *
 * @param context what its result is expected to be
 */
record CallSite(
    Expression node,
    Expression callee,
    List<TypeNode> writtenTypes,
    List<Type> typeArguments,
    List<Argument> arguments,
    Context context) {
  /**
   * One argument.
   *
   * @param known its type where it is not an expression of its own, but comes from a spread
   * @param spreads whether it is a list of any number of arguments
   */
  record Argument(Expression node, @Nullable Type known, boolean spreads) {}

  /** The last name in the callee, where what is wrong with the whole call is reported. */
  Span name() {
    return callee instanceof Expression.Access it ? it.name().span() : callee.span();
  }

  CallSite limitedTo(int count) {
    return new CallSite(
        node,
        callee,
        writtenTypes,
        typeArguments,
        arguments.stream().limit(count).toList(),
        context);
  }

  int firstSpread() {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).spreads()) {
        return i;
      }
    }
    return -1;
  }

  /** Whether a signature takes as many arguments as there are. */
  boolean fitsArity(Callable callable) {
    int spread = firstSpread();
    if (spread >= 0) {
      return spread >= callable.minimum()
          && (callable.hasRest() || spread < callable.fixed().size());
    }
    return arguments.size() >= callable.minimum()
        && (callable.hasRest() || arguments.size() <= callable.fixed().size());
  }
}
