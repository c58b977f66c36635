package dev.ts2java.frontend.check;

import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * What an expression is expected to be.
 *
 * @param solver that of the generic call whose variables the type may mention
 * @param skipping whether functions that need the types of their parameters are left for later
 * @param constant whether it stands under {@code as const}
 */
record Context(@Nullable Type type, @Nullable Solver solver, boolean skipping, boolean constant) {
  static final Context NONE = new Context(null, null, false, false);

  /** Something is expected, but we do not know what; so no parameter is implicitly any. */
  static final Context UNTYPED = of(Type.Intrinsic.ANY);

  static Context of(@Nullable Type type) {
    return new Context(type, null, false, false);
  }

  /** For a part of the expression. */
  Context expecting(@Nullable Type part) {
    return new Context(part, solver, skipping, constant);
  }
}
