package dev.ts2java.frontend.samples;

import java.util.ArrayList;
import java.util.List;

/** Puts into words what the samples showed of a place. */
final class Evidence {
  private Evidence() {}

  /** The text of a JSDoc comment; empty where the type says it all. */
  static String of(Use use, long absent) {
    List<String> clauses = new ArrayList<>();
    describe(use, absent, "", clauses);
    if (use.isInexact()) {
      clauses.add("INEXACT: a number has more digits than a double holds");
    }
    return (String.join("; ", clauses) + (use.isIntegral() ? " @asType integer" : "")).strip();
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The noun is empty for the place itself, and else names what is inside it. */
  private static void describe(Use use, long absent, String noun, List<String> clauses) {
    Tally tally = use.tally();
    List<String> missing = new ArrayList<>();
    if (absent > 0) {
      missing.add("absent in " + absent);
    }
    if (tally.has(Kind.NULL)) {
      missing.add("null in " + tally.of(Kind.NULL));
    }
    if (!missing.isEmpty()) {
      long all = absent + tally.total();
      clauses.add(
          String.join(" and ", missing) + " of " + (noun.isEmpty() ? all : count(all, noun)));
    }
    List<String> kinds =
        tally.valueKinds().stream().map(kind -> count(broadly(tally, kind), kind.noun)).toList();
    if (kinds.size() > 1) {
      clauses.add(
          (noun.isEmpty() ? "" : noun + "s are ")
              + String.join(", ", kinds).replaceFirst(", (?=[^,]*$)", " and "));
    } else if (kinds.isEmpty()) {
      clauses.add("UNKNOWN: only ever null");
    }
    if (use.hasOnlyEmptyArrays()) {
      clauses.add("UNKNOWN: only ever an empty array, in " + tally.of(Kind.ARRAY));
    }
    if (use.hasOnlyEmptyObjects()) {
      clauses.add("UNKNOWN: only ever an empty object, in " + tally.of(Kind.OBJECT));
    }
    if (use.elements() != null) {
      describe(use.elements(), 0, "element", clauses);
    }
    if (use.values() != null) {
      clauses.add("taken for a dictionary, from " + count(use.values().tally().total(), "key"));
      describe(use.values(), 0, "value", clauses);
    }
  }

  private static long broadly(Tally tally, Kind broad) {
    return Kind.ALL.stream().filter(it -> it.broad() == broad).mapToLong(tally::of).sum();
  }
}
