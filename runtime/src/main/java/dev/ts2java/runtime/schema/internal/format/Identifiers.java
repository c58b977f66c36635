package dev.ts2java.runtime.schema.internal.format;

import java.util.function.IntPredicate;

/** Identifiers that machines make up. */
public final class Identifiers {
  private static final String NIL = "00000000-0000-0000-0000-000000000000";
  private static final String MAX = "ffffffff-ffff-ffff-ffff-ffffffffffff";
  private static final int ULID_LENGTH = 26;

  private Identifiers() {}

  /** Anything that is laid out as a UUID. */
  public static boolean isGuid(String text) {
    if (text.length() != NIL.length()) {
      return false;
    }
    int digits = 0;
    for (int index = 0; index < text.length(); index++) {
      digits += Ascii.isHex(text.charAt(index)) ? 1 : 0;
    }
    return digits == 32
        && text.charAt(8) == '-'
        && text.charAt(13) == '-'
        && text.charAt(18) == '-'
        && text.charAt(23) == '-';
  }

  /** RFC 9562's UUID of one version, or for 0, of any. */
  public static boolean isUuid(String text, int version) {
    if (!isGuid(text)) {
      return false;
    }
    int own = text.charAt(14) - '0';
    boolean hasVariant = "89abAB".indexOf(text.charAt(19)) >= 0;
    return version == 0
        ? (hasVariant && own >= 1 && own <= 8) || text.equals(NIL) || text.equals(MAX)
        : hasVariant && own == version;
  }

  /** As many of Crockford's digits as a ULID has. */
  public static boolean isLooseUlid(String text) {
    return Ascii.exactly(
        text, ULID_LENGTH, c -> Ascii.isLetterOrDigit(c) && "ILOUilou".indexOf(c) < 0);
  }

  /** The same, within 128 bits. */
  public static boolean isUlid(String text) {
    return isLooseUlid(text) && text.charAt(0) <= '7';
  }

  public static boolean isKsuid(String text) {
    return Ascii.exactly(text, 27, Ascii::isLetterOrDigit);
  }

  public static boolean isXid(String text) {
    return Ascii.exactly(text, 20, c -> Ascii.isLetterOrDigit(c) && Character.digit(c, 32) >= 0);
  }

  /** A {@code c}, and at least so many characters of a class. */
  public static boolean isCuid(String text, int least, IntPredicate test) {
    return (text.startsWith("c") || text.startsWith("C"))
        && Ascii.all(text.substring(1), least, test);
  }
}
