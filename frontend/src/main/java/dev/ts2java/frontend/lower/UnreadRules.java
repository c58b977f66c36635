package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import java.util.LinkedHashMap;
import java.util.Map;

/** Collects the rules that are left out because {@code schemas} is not given, for one warning. */
public final class UnreadRules {
  private final Map<String, Span> firstPlaces = new LinkedHashMap<>();

  UnreadRules() {}

  /** Adds a kind of rule, as it should stand in a list. The warning is at the first place. */
  public void add(String description, Span place) {
    firstPlaces.putIfAbsent(description, place);
  }

  void report(Diagnostics diagnostics) {
    if (!firstPlaces.isEmpty()) {
      diagnostics.report(
          Problem.RULES_NOT_READ.at(
              firstPlaces.values().iterator().next(), String.join(", ", firstPlaces.keySet())));
    }
  }
}
