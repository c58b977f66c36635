package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A statement. Patterns are expressed by declarations, and no expression holds an {@code await}.
 */
public sealed interface Stmt {
  Span span();

  /** The statements directly inside it. */
  default List<Stmt> parts() {
    return List.of();
  }

  /** Whether it or a statement inside it waits. */
  default boolean awaits() {
    return this instanceof Await
        || this instanceof Yield
        || this instanceof Delegate
        || (this instanceof Each it && it.waits())
        || parts().stream().anyMatch(Stmt::awaits);
  }

  default boolean callsSuper() {
    return this instanceof Evaluate it
        && it.expression() instanceof Expr.Call call
        && call.callee() instanceof Expr.Self;
  }

  /** The lines of the comments before a statement; without any, an empty line. */
  record Comment(Span span, List<String> lines) implements Stmt {}

  /** One variable. */
  record Declare(Span span, Variable variable, @Nullable Expr value) implements Stmt {}

  /** Waits for a promise, and declares a variable for its value where that is used. */
  record Await(Span span, @Nullable Variable variable, Expr promise, TypeUse value)
      implements Stmt {}

  /**
   * Hands an item of a generator over, and waits until the next is asked for, with a value that may
   * be {@code sent}.
   */
  record Yield(Span span, Expr item, @Nullable Variable sent) implements Stmt {}

  /** {@code yield*}, with a variable for what the other generator returns, where that is used. */
  record Delegate(Span span, Expr source, @Nullable Variable result) implements Stmt {}

  /** An expression whose value is not used. */
  record Evaluate(Span span, Expr expression) implements Stmt {}

  /** Statements in braces; a jump to its label leaves them. */
  record Block(Span span, @Nullable String label, List<Stmt> parts) implements Stmt {}

  /** {@code if}. */
  record If(Span span, Expr condition, List<Stmt> then, List<Stmt> otherwise) implements Stmt {
    @Override
    public List<Stmt> parts() {
      return Stream.concat(then.stream(), otherwise.stream()).toList();
    }
  }

  /** A {@code switch} on a value that can be read again. No clause falls through, or breaks. */
  record Switch(Span span, Expr subject, List<Clause> clauses, List<Stmt> otherwise)
      implements Stmt {
    @Override
    public List<Stmt> parts() {
      return Stream.concat(clauses.stream().flatMap(it -> it.body().stream()), otherwise.stream())
          .toList();
    }

    /** The same as a chain of tests. */
    public List<Stmt> asTests() {
      List<Stmt> rest = otherwise;
      for (int i = clauses.size() - 1; i >= 0; i--) {
        Clause clause = clauses.get(i);
        Expr test =
            clause.values().stream()
                .map(
                    it ->
                        subject instanceof Expr.Constant truth
                                && truth.value().equals(true)
                                && it instanceof Expr.Binary compared
                                && List.of("<", "<=", ">", ">=", "!=", "!==", "==", "===")
                                    .contains(compared.operator())
                            ? it
                            : new Expr.Binary(it.span(), subject, "===", it))
                .reduce((first, second) -> new Expr.Binary(second.span(), first, "||", second))
                .orElseThrow();
        rest = List.of(new If(test.span(), test, clause.body(), rest));
      }
      return rest;
    }
  }

  /** The values that lead to some statements. */
  record Clause(List<Expr> values, List<Stmt> body) {}

  /** {@code while} and {@code for (;;)}, or with {@code testsLast} set {@code do … while}. */
  record Loop(
      Span span,
      @Nullable String label,
      List<Stmt> start,
      @Nullable Expr condition,
      List<Expr> steps,
      List<Stmt> parts,
      boolean testsLast)
      implements Stmt {}

  /** {@code for … of}; one over an async iterator {@code waits}. */
  record Each(
      Span span,
      @Nullable String label,
      Variable variable,
      Expr source,
      boolean waits,
      List<Stmt> parts)
      implements Stmt {}

  /** Leaves a loop or a block, or else goes on with the next turn. */
  record Jump(Span span, boolean breaks, @Nullable String label) implements Stmt {}

  /** {@code return}. */
  record Return(Span span, @Nullable Expr value) implements Stmt {}

  /** {@code throw}. */
  record Throw(Span span, Expr error) implements Stmt {}

  /** {@code try}. */
  record Try(Span span, List<Stmt> body, @Nullable Catch handler, List<Stmt> finalizer)
      implements Stmt {
    @Override
    public List<Stmt> parts() {
      return Stream.of(body, handler == null ? List.<Stmt>of() : handler.body(), finalizer)
          .flatMap(List::stream)
          .toList();
    }
  }

  /** A {@code catch} clause. */
  record Catch(@Nullable Variable error, List<Stmt> body) {}
}
