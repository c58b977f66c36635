package dev.ts2java.runtime.js.internal.regexp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The characters that one step of a regular expression matches, spelt for {@code java.util.regex}.
 */
public final class RegExpClass {
  private static final int LATIN_1 = 256;

  /** The characters that have another case, in groups that match each other. */
  private static final class Cases {
    static final List<int[]> BY_UPPER_CASE = groups(false);
    static final List<int[]> BY_FOLDING = groups(true);

    private static List<int[]> groups(boolean folds) {
      Map<Integer, BitSet> groups = new HashMap<>();
      for (int c = 0; c < (folds ? 0x20000 : 0x10000); c++) {
        int upper = Character.toUpperCase(c);
        int key = folds ? Character.toLowerCase(upper) : upper;
        // The dotted and dotless i fold to nothing, and without 'u' nothing leaves or enters ASCII.
        if (key != c && (folds ? c != 0x130 && c != 0x131 : c < 128 || key >= 128)) {
          BitSet group = groups.computeIfAbsent(key, unused -> new BitSet());
          group.set(key);
          group.set(c);
        }
      }
      return groups.values().stream().map(it -> it.stream().toArray()).toList();
    }
  }

  private final BitSet members = new BitSet();
  private final StringBuilder properties = new StringBuilder();
  private final boolean unicode;
  private final int end;

  RegExpClass(boolean unicode) {
    this.unicode = unicode;
    this.end = (unicode ? Character.MAX_CODE_POINT : Character.MAX_VALUE) + 1;
  }

  /**
   * Java always reads a surrogate pair as one character. Where JavaScript reads two, text and
   * pattern have the low surrogates swapped with as many private-use characters, which leaves no
   * pair.
   */
  public static int unpaired(int unit) {
    return unit < 0xDC00 || unit >= 0xE400 ? unit : unit < 0xE000 ? unit + 0x400 : unit - 0x400;
  }

  RegExpClass add(int first, int last) {
    members.set(first, last + 1);
    return this;
  }

  /** Adds what an escape such as {@code \d} or {@code \W} stands for. */
  RegExpClass addEscape(char letter, boolean ignoresCase) {
    String ranges =
        switch (Character.toLowerCase(letter)) {
          case 'd' -> "09";
          case 'w' -> unicode && ignoresCase ? "09AZ__az\u017f\u017f\u212a\u212a" : "09AZ__az";
          default ->
              "\t\r  \u00a0\u00a0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff";
        };
    BitSet more = new BitSet();
    for (int i = 0; i < ranges.length(); i += 2) {
      more.set(ranges.charAt(i), ranges.charAt(i + 1) + 1);
    }
    if (Character.isUpperCase(letter)) {
      more.flip(0, end);
    }
    members.or(more);
    return this;
  }

  void addProperty(String javaSyntax) {
    properties.append(javaSyntax);
  }

  String spelt(boolean negated, boolean ignoresCase) {
    if (ignoresCase) {
      addOtherCases();
    }
    if (!unicode && members.length() > 0xDC00) {
      BitSet before = members.get(0, end);
      for (int unit = 0xDC00; unit < 0xE400; unit++) {
        members.set(unpaired(unit), before.get(unit));
      }
    }
    if (members.isEmpty() && properties.isEmpty()) {
      return negated ? "(?s:.)" : "(?:(?!))";
    } else if (!negated && members.cardinality() == 1 && properties.isEmpty()) {
      return spelt(members.nextSetBit(0));
    }
    StringBuilder text = new StringBuilder(negated ? "[^" : "[");
    List<String> ranges = new ArrayList<>();
    int first = members.nextSetBit(0);
    while (first >= 0) {
      int after = members.nextClearBit(first);
      if (first < LATIN_1) {
        // Java tests single Latin-1 characters with one table, and ranges one after another.
        IntStream.range(first, Math.min(after, LATIN_1)).forEach(c -> text.append(spelt(c)));
      }
      if (after > LATIN_1) {
        ranges.add(spelt(Math.max(first, LATIN_1)) + "-" + spelt(after - 1));
      }
      first = members.nextSetBit(after);
    }
    // One range around many others lets most characters skip them.
    text.append(
        ranges.size() > 2
            ? "[%s-%s&&[%s]]"
                .formatted(spelt(LATIN_1), spelt(members.length() - 1), String.join("", ranges))
            : String.join("", ranges));
    return text.append(properties).append(']').toString();
  }

  private static String spelt(int c) {
    return c < 128 && Character.isLetter(c)
        ? Character.toString(c)
        : "\\x{" + Integer.toHexString(c) + "}";
  }

  private void addOtherCases() {
    if (!unicode && members.length() <= 128) {
      for (int c = 'a'; c <= 'z'; c++) {
        if (members.get(c) || members.get(c - 32)) {
          members.set(c);
          members.set(c - 32);
        }
      }
      return;
    }
    for (int[] group : unicode ? Cases.BY_FOLDING : Cases.BY_UPPER_CASE) {
      if (IntStream.of(group).anyMatch(members::get)) {
        IntStream.of(group).forEach(members::set);
      }
    }
  }
}
