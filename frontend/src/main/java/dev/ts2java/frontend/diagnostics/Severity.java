package dev.ts2java.frontend.diagnostics;

/** How much a diagnostic matters. Only an error stops a run. */
public enum Severity {
  ERROR,
  WARNING,
  NOTE
}
