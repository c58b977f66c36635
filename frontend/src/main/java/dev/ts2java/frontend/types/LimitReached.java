package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import org.jspecify.annotations.Nullable;

/** Abandons the evaluation of a type that does not end, or is too large to hold. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1;

  static final int UNION_SIZE = 100_000;
  static final int DEPTH = 2_000;

  /** tsc allows 1,000 rounds of a recursion, and a round may pass through several aliases. */
  static final int TAIL_CALLS = 5_000;

  static final int TUPLE_SIZE = 10_000;
  static final int TEXT_LENGTH = 100_000;
  static final int INSTANTIATIONS = 1_000_000;

  private final Problem problem;

  private LimitReached(Problem problem) {
    super(problem.name(), null, false, false);
    this.problem = problem;
  }

  public static LimitReached tooDeep() {
    return new LimitReached(Problem.TOO_DEEP);
  }

  public static void checkUnionSize(long size) {
    if (size > UNION_SIZE) {
      throw new LimitReached(Problem.UNION_TOO_LARGE);
    }
  }

  /** What to say at the declaration whose evaluation was abandoned. */
  public Diagnostic at(@Nullable Span span) {
    return problem.at(span, UNION_SIZE);
  }
}
