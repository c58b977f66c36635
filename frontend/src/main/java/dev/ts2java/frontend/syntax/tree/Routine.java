package dev.ts2java.frontend.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a function, an arrow function, a method and a constructor have in common.
 *
 * @param body a block or, for an arrow function, an expression; an overload has none
 */
public record Routine(
    Node node, Signature signature, @Nullable Node body, boolean async, boolean generator) {

  /** The node as a routine, or null where it is none. */
  public static @Nullable Routine of(@Nullable Node node) {
    if (node instanceof Expression.Arrow it) {
      return new Routine(it, it.signature(), it.body(), it.async(), false);
    } else if (node instanceof Declaration.FunctionDeclaration it) {
      return new Routine(it, it.signature(), it.body(), isAsync(it.modifiers()), it.generator());
    } else if (node instanceof Member.Method it) {
      return new Routine(it, it.signature(), it.body(), isAsync(it.modifiers()), it.generator());
    }
    return node instanceof Member.Constructor it
        ? new Routine(it, it.signature(), it.body(), false, false)
        : null;
  }

  /** The function that an expression is, within any parentheses; else null. */
  public static @Nullable Routine inside(Expression expression) {
    Expression value = Forms.withoutParentheses(expression);
    return of(value instanceof Expression.FunctionExpression it ? it.function() : value);
  }

  private static boolean isAsync(Modifiers modifiers) {
    return modifiers.has(Modifiers.Keyword.ASYNC);
  }

  public boolean is(Member.Role role) {
    return node instanceof Member.Method it && it.role() == role;
  }

  /** Its parameters, without one for {@code this}. */
  public List<Signature.Parameter> parameters() {
    List<Signature.Parameter> all = signature.parameters();
    return thisParameter() == null ? all : all.subList(1, all.size());
  }

  public Signature.@Nullable Parameter thisParameter() {
    List<Signature.Parameter> all = signature.parameters();
    return !all.isEmpty()
            && all.get(0).binding() instanceof Binding.Identifier it
            && it.name().equals("this")
        ? all.get(0)
        : null;
  }
}
