package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import org.jspecify.annotations.Nullable;

/** {@code T extends Constraint = Default}, also in {@code infer T} and {@code [K in Keys]}. */
public record TypeParameter(
    Span span,
    Modifiers modifiers,
    Name name,
    @Nullable TypeNode constraint,
    @Nullable TypeNode defaultType)
    implements Node {}
