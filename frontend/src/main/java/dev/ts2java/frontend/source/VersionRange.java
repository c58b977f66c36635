package dev.ts2java.frontend.source;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tests npm's version ranges against the version of TypeScript whose rules we follow. */
final class VersionRange {
  private static final int[] OURS = {6, 0, 3};
  private static final Pattern COMPARATOR =
      Pattern.compile(
          "(<=|>=|[<>=~^]|)(\\d{1,9}|[xX*])(?:\\.(\\d{1,9}|[xX*]))?(?:\\.(\\d{1,9}|[xX*]))?"
              + "(-[\\w.-]+)?(?:\\+[\\w.-]+)?");

  private VersionRange() {}

  static boolean includesOurs(String range) {
    return range.isBlank()
        || Arrays.stream(range.split("\\|\\|", -1)).anyMatch(VersionRange::allHold);
  }

  private static boolean allHold(String comparators) {
    String plain = comparators.strip().replaceAll("^(\\S+)\\s+-\\s+(\\S+)$", ">=$1 <=$2");
    return Arrays.stream(plain.split("\\s+", -1)).allMatch(VersionRange::holds);
  }

  private static boolean holds(String comparator) {
    Matcher parts = COMPARATOR.matcher(comparator);
    if (!parts.matches()) {
      return false;
    }
    int[] bound = new int[3];
    int given = 0;
    while (given < 3 && parts.group(given + 2) != null && parts.group(given + 2).matches("\\d+")) {
      bound[given] = Integer.parseInt(parts.group(given + 2));
      given++;
    }
    int order = compare(bound, given);
    if (order == 0 && parts.group(5) != null) {
      order = 1; // A release comes after its pre-releases.
    }
    return switch (parts.group(1)) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "~" -> order >= 0 && compare(bound, Math.min(given, 2)) == 0;
      case "^" -> order >= 0 && compare(bound, Math.min(given, 1)) == 0;
      default -> order == 0;
    };
  }

  private static int compare(int[] bound, int parts) {
    return Arrays.compare(OURS, 0, parts, bound, 0, parts);
  }
}
