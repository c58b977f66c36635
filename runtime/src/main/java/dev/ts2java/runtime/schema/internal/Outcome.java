package dev.ts2java.runtime.schema.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a node made of a value. Beside findings, the value is as far as parsing got. */
public record Outcome(@Nullable Object value, List<Finding> findings) {
  public boolean isClean() {
    return findings.isEmpty();
  }

  /**
   * Returns whether the library accepts the value. That Java cannot hold it is no reason to go on
   * to another option or a fallback.
   */
  boolean isAccepted() {
    for (Finding finding : findings) {
      if (finding.fault().flaw() != Flaw.UNFIT) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether later refinements would still run. */
  public boolean isTyped() {
    return findings.stream().noneMatch(Finding::stops);
  }
}
