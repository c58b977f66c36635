package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.ModuleGraph;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.schema.expand.Expanded;

/**
 * Runs the rewrites in order. Each first looks at the text, so a program that needs none pays
 * little.
 */
public final class Desugaring {
  private Desugaring() {}

  /** The last two only change the places that an earlier attempt has found. */
  public static Expanded run(Expanded written, Porting porting) {
    // A mixin is recognized by its class declaration, and its copies may have optional methods.
    Program program = OptionalMethods.in(Mixins.in(ClassExpressions.in(written.program())));
    program = SharedVariables.in(AbstractOverloads.in(program));
    program = AssignedMethods.in(program, porting.placesOf(Problem.METHOD_IS_FIELD));
    program = Assertions.without(porting.placesOf(Problem.ASSERTION_IS_UNTRUE), program);
    return program.equals(written.program())
        ? written
        : new Expanded(
            program,
            new ModuleGraph(written.loading(), program),
            written.constants(),
            written.unread());
  }
}
