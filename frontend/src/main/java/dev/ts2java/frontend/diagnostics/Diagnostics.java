package dev.ts2java.frontend.diagnostics;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the diagnostics of one run, each once, in the order in which they are reported. */
public final class Diagnostics {
  private final Set<Diagnostic> reported = new LinkedHashSet<>();
  private final Levels levels;

  public Diagnostics() {
    this(Levels.NONE);
  }

  /** Takes each diagnostic at the level that is chosen for its code. */
  public Diagnostics(Levels levels) {
    this.levels = levels;
  }

  public synchronized void report(Diagnostic diagnostic) {
    levels.apply(diagnostic).ifPresent(reported::add);
  }

  public synchronized boolean hasErrors() {
    return reported.stream().anyMatch(Diagnostic::isError);
  }

  public synchronized List<Diagnostic> all() {
    return List.copyOf(reported);
  }
}
