package dev.ts2java.runtime.json.internal.io;

import java.util.List;

/** A mapper's exception for JSON that a generated type refuses. */
public interface Refusal {
  /** Returns each problem with its path from the document's root. */
  List<Mismatch.Line> problems();
}
