package dev.ts2java.frontend;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.lower.Lowering;
import dev.ts2java.frontend.lower.Roots;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.types.Types;

/** The frontend's phases after parsing, in order. */
public final class Frontend {
  private Frontend() {}

  /** Reports the type errors of a program, and gives advice. */
  public static void check(Program program, Diagnostics diagnostics) {
    Binder.bind(program, diagnostics);
  }

  /**
   * The types that the inputs declare or re-export, and those that they reach.
   *
   * @param typesOnly whether code is left out on purpose, and so without a warning
   */
  public static Model model(Program program, boolean typesOnly, Diagnostics diagnostics) {
    if (!program.strictness().strictNullChecks()) {
      diagnostics.report(Problem.NULL_CHECKS_OFF.at(null));
    }
    Names names = Binder.bind(program, diagnostics);
    Types types = new Types(names, program.strictness(), diagnostics);
    Roots roots = Roots.of(program, names);
    return new Lowering(types, diagnostics).lower(roots, typesOnly);
  }
}
