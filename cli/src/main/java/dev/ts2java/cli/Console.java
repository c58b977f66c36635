package dev.ts2java.cli;

import java.io.PrintWriter;

/**
 * Where a run's words go.
 *
 * @param terminal whether {@code err} is a terminal, which can show progress
 * @param debug whether a fault of ours comes with its stack trace
 */
public record Console(PrintWriter out, PrintWriter err, boolean terminal, boolean debug) {
  /** For tests: no progress, and stack traces. */
  public Console(PrintWriter out, PrintWriter err) {
    this(out, err, false, true);
  }
}
