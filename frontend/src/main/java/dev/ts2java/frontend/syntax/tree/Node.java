package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;

/** Any part of the tree. Its span starts at its first token, modifiers included. */
public interface Node {
  Span span();
}
