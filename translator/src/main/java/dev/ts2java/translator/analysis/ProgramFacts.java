package dev.ts2java.translator.analysis;

import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.analysis.values.ValueFacts;

/** All that the analyses have found of a program. Each runs once, on the typed IR alone. */
public record ProgramFacts(TypeFacts types, ValueFacts values) {
  public static ProgramFacts of(Model model) {
    return new ProgramFacts(TypeFacts.of(model), ValueFacts.of(model));
  }
}
