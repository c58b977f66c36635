package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import java.util.List;
import java.util.TreeMap;

/** What the tests of the command line need from behind the public API. */
public final class Internals {
  private Internals() {}

  public static List<Diagnostic> published(Diagnostics diagnostics) {
    return Diagnostic.byPlace(diagnostics);
  }

  public static String switches(Rules rules) {
    return new TreeMap<>(rules.switches).toString();
  }
}
