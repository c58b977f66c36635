package dev.ts2java.translator.analysis;

import dev.ts2java.translator.analysis.values.ValueFacts;

/** All that the analyses have found of a program. Each runs once, on the typed IR alone. */
public record ProgramFacts(TypeFacts types, ValueFacts values) {}
