package dev.ts2java.frontend.diagnostics;

import org.jspecify.annotations.Nullable;

/** One thing said about the input. It has no span where it is about no place in a file. */
public record Diagnostic(Problem problem, @Nullable Span span, String message) {
  public Severity severity() {
    return problem.severity();
  }

  public boolean isError() {
    return severity() == Severity.ERROR;
  }
}
