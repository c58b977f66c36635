package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;

/** A comment that silences the checker. Its span lies on one line. */
public record Directive(Span span, Kind kind) {
  /** {@code @ts-ignore}, {@code @ts-expect-error} or {@code @ts-nocheck}. */
  public enum Kind {
    IGNORE,
    EXPECT_ERROR,
    NO_CHECK
  }
}
