package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Abandoned;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import org.jspecify.annotations.Nullable;

/** Abandons the evaluation of a type that does not end, or is too large to hold. */
public final class LimitReached extends Abandoned {
  private static final long serialVersionUID = 1;

  static final int UNION_SIZE = 100_000;
  static final int DEPTH = 2_000;

  /** tsc allows 1,000 rounds of a recursion, and a round may pass through several aliases. */
  static final int TAIL_CALLS = 5_000;

  static final int TUPLE_SIZE = 10_000;
  private static final int TEXT_LENGTH = 100_000;
  static final int INSTANTIATIONS = 1_000_000;
  static final int COMPARISONS = 1_000_000;

  private final Problem problem;

  private LimitReached(Problem problem) {
    super(problem.name());
    this.problem = problem;
  }

  public static LimitReached tooDeep() {

    return new LimitReached(Problem.TOO_DEEP);
  }

  static LimitReached tooManyComparisons() {
    return new LimitReached(Problem.TOO_MANY_COMPARISONS);
  }

  /** Whether it is a comparison that was given up, and not the evaluation of a type. */
  public boolean isOfComparison() {
    return problem == Problem.TOO_MANY_COMPARISONS;
  }

  public static void checkUnionSize(long size) {
    if (size > UNION_SIZE) {
      throw new LimitReached(Problem.UNION_TOO_LARGE);
    }
  }

  static String checkedText(String text) {
    if (text.length() > TEXT_LENGTH) {
      throw tooDeep();
    }
    return text;
  }

  /**
   * What to say at the code that is blamed or, without any, at the declaration that was evaluated.
   */
  public Diagnostic at(@Nullable Span span) {
    return problem.at(
        blamed() == null ? span : blamed(), isOfComparison() ? COMPARISONS : UNION_SIZE);
  }
}
