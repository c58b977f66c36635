package dev.ts2java.runtime.js.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Orders Latin text as ICU's root locale does: by letters, then accents, then case. The JDK's
 * collator ignores spaces and hyphens, which ICU does not. Other characters follow by code point.
 */
public final class Collation {
  private static final String BEFORE_LETTERS =
      "\t\n\u000b\f\r _-–—,;:!¡?¿.·'\"«»()[]{}§¶@*/\\&#%•`´^¯¨¸°©®+±÷×<=>¬|¦~¤¢$£¥€0123456789";
  private static final String BASES = BEFORE_LETTERS + "abcdefghiıjklmnŋopqrstuvwxyzþ";

  /** Noncharacters that stand for the difference of a ligature or a variant from its base. */
  private static final String FIRST_VARIANT = "\ufdd0";

  private static final String SECOND_VARIANT = "\ufdd1";
  private static final String ACCENTS =
      "\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0338\u0327\u0328\u0304\u0335"
          + "\u0309\u031b\u0323\u0326"
          + FIRST_VARIANT
          + SECOND_VARIANT;

  private final List<Integer> bases = new ArrayList<>();
  private final List<Integer> accents = new ArrayList<>();
  private final List<Integer> cases = new ArrayList<>();

  private Collation() {}

  public static int compare(String a, String b, boolean byAccent, boolean byCase) {
    return Integer.signum(Arrays.compare(key(a, byAccent, byCase), key(b, byAccent, byCase)));
  }

  private static int[] key(String text, boolean byAccent, boolean byCase) {
    Collation weights = new Collation();
    for (int point : Normalizer.normalize(text, Normalizer.Form.NFD).codePoints().toArray()) {
      int lower = Character.toLowerCase(point);
      String parts = parts(lower);
      int variant = (lower == point ? 0 : 2) + (point == '…' || point == '\u00a0' ? 1 : 0);
      parts.codePoints().forEach(part -> weights.add(part, variant, byAccent));
    }
    List<Integer> end = List.of(-1);
    return Stream.of(weights.bases, end, weights.accents, end, byCase ? weights.cases : end)
        .flatMap(List::stream)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Takes apart what Unicode's normal form leaves whole. */
  private static String parts(int lower) {
    return switch (lower) {
      case 'ß' -> "s" + FIRST_VARIANT + "s";
      case 'æ' -> "a" + FIRST_VARIANT + "e";
      case 'œ' -> "o" + FIRST_VARIANT + "e";
      case 'ð' -> "d" + FIRST_VARIANT;
      case 'ø' -> "o\u0338";
      case 'ł' -> "l\u0335";
      case 'đ' -> "d\u0335";
      case '‘' -> "'" + FIRST_VARIANT;
      case '’' -> "'" + SECOND_VARIANT;
      case '“' -> "\"" + FIRST_VARIANT;
      case '”' -> "\"" + SECOND_VARIANT;
      case '…' -> "...";
      case '\u00a0' -> " ";
      default -> Character.toString(lower);
    };
  }

  private void add(int point, int variant, boolean byAccent) {
    int base = BASES.indexOf(point);
    int accent = ACCENTS.indexOf(point);
    int type = Character.getType(point);
    if (base < 0 && (type == Character.CONTROL || type == Character.FORMAT)) {
      return;
    }
    if (accent >= 0 || type == Character.NON_SPACING_MARK) {
      if (byAccent) {
        accents.add(accent >= 0 ? accent + 1 : point);
        cases.add(0);
      }
    } else {
      bases.add(base >= 0 ? base : BASES.length() + point);
      accents.add(0);
      cases.add(variant);
    }
  }
}
