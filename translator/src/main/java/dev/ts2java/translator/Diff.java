package dev.ts2java.translator;

import java.util.List;

/** What came of comparing two versions of a model. */
public final class Diff {
  private final List<Diagnostic> diagnostics;
  private final List<Change> changes;

  Diff(List<Diagnostic> diagnostics, List<Change> changes) {
    this.diagnostics = diagnostics;
    this.changes = changes;
  }

  /** Whether both versions could be translated, and so were compared. */
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(it -> it.severity() == Diagnostic.Severity.ERROR);
  }

  /**
   * The errors of both versions or, without any, the warnings about what the Java of the new one
   * leaves out.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** By path; none where the comparison has not {@link #succeeded}. */
  public List<Change> changes() {
    return changes;
  }
}
