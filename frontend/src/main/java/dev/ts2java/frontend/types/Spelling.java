package dev.ts2java.frontend.types;

import java.util.Collection;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. Its bounds decide between two tsc codes. */
public final class Spelling {
  /** In tenths of an insertion: a wrong letter counts as two, and a wrong case as almost none. */
  private static final int GAP = 10;

  private Spelling() {}

  public static @Nullable String nearest(
      String written, Collection<String> names, Predicate<String> usable) {
    int best = (written.length() * 4 / 10 + 1) * GAP;
    String nearest = null;
    for (String name : names) {
      boolean comparable =
          Math.abs(name.length() - written.length()) <= Math.max(2, written.length() * 34 / 100)
              && (name.length() >= 3 || name.equalsIgnoreCase(written))
              && !name.equals(written);
      int distance = comparable ? distance(written, name) : best;
      if (distance < best && usable.test(name)) {
        best = distance;
        nearest = name;
      }
    }
    return nearest;
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).map(i -> i * GAP).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0];
      row[0] += GAP;
      for (int j = 0; j < to.length(); j++) {
        char a = from.charAt(i);
        char b = to.charAt(j);
        int change =
            a == b ? 0 : Character.toLowerCase(a) == Character.toLowerCase(b) ? 1 : 2 * GAP;
        int cheapest = Math.min(diagonal + change, Math.min(row[j], row[j + 1]) + GAP);
        diagonal = row[j + 1];
        row[j + 1] = cheapest;
      }
    }
    return row[to.length()];
  }
}
