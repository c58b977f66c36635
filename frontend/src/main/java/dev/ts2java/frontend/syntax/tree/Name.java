package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;

/** An identifier with its escapes decoded, or the string that stands for one in an import. */
public record Name(Span span, String text) implements Node {}
