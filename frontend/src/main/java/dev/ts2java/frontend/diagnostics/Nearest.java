package dev.ts2java.frontend.diagnostics;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what was probably meant by a name that is not known. */
public final class Nearest {
  private Nearest() {}

  /** A sentence after a space, or nothing where no known name is near. */
  public static String suggestion(String written, Collection<String> known) {
    return among(written, known).map(it -> " Did you mean '" + it + "'?").orElse("");
  }

  private static Optional<String> among(String written, Collection<String> known) {
    String wanted = plain(written);
    return known.stream()
        .filter(it -> isNear(wanted, plain(it)))
        .min(Comparator.comparingInt(it -> distance(wanted, plain(it))));
  }

  private static boolean isNear(String wanted, String known) {
    return (wanted.length() > 2 && known.contains(wanted))
        || 2 * distance(wanted, known) <= Math.max(wanted.length(), known.length());
  }

  private static String plain(String name) {
    return name.replaceAll("[-_]", "").toLowerCase(Locale.ROOT);
  }

  /** How many characters must be added, dropped or changed. */
  static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      int[] above = row.clone();
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
        } else {
          int changed = above[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
          row[j] = Math.min(changed, Math.min(above[j], row[j - 1]) + 1);
        }
      }
    }
    return row[to.length()];
  }
}
