package dev.ts2java.translator.java;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Function;

/**
 * What a call of a TypeScript function proves of the argument at a position. The function is known
 * by its place.
 */
public record Contract(Span function, Function.Proof proof, int position) {}
