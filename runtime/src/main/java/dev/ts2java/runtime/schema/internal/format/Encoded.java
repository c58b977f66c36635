package dev.ts2java.runtime.schema.internal.format;

import dev.ts2java.runtime.js.Encodings;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.Json;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Bytes and numbers as text. */
public final class Encoded {
  private Encoded() {}

  private static boolean isBase64Digit(int c) {
    return Ascii.isLetterOrDigit(c) || c == '+' || c == '/';
  }

  /** Base64 with its padding. */
  public static boolean isBase64(String text) {
    return text.length() % 4 == 0 && isPadding(text, Ascii.skip(text, 0, Encoded::isBase64Digit));
  }

  /** Base64 for URLs, without padding. */
  public static boolean isBase64Url(String text) {
    return text.length() % 4 != 1 && Ascii.all(text, 0, Ascii::isUrlSafe);
  }

  /** The same with padding or without. */
  public static boolean isPaddedBase64Url(String text) {
    return isBase64Url(text)
        || (text.length() % 4 == 0 && isPadding(text, Ascii.skip(text, 0, Ascii::isUrlSafe)));
  }

  private static boolean isPadding(String text, int from) {
    return text.length() - from <= 2 && Ascii.skip(text, from, c -> c == '=') == text.length();
  }

  /** Returns a test for so many bytes in hex, base64 or base64url; null for another encoding. */
  public static @Nullable Predicate<String> digest(int bytes, String encoding) {
    int digits = (bytes * 4 + 2) / 3;
    return switch (encoding) {
      case "hex" -> text -> Ascii.exactly(text, bytes * 2, Ascii::isHex);
      case "base64" ->
          text -> isBase64(text) && Ascii.skip(text, 0, Encoded::isBase64Digit) == digits;
      case "base64url" -> text -> Ascii.exactly(text, digits, Ascii::isUrlSafe);
      default -> null;
    };
  }

  /** Three parts in base64 for URLs, of which the last two may be empty. */
  public static boolean isCompactJws(String text) {
    List<String> parts = List.of(text.split("\\.", -1));
    return parts.size() == 3
        && !parts.get(0).isEmpty()
        && parts.stream().allMatch(Encoded::isBase64Url);
  }

  /** Returns whether base64 holds the header of a JWT, with this algorithm or with any. */
  public static boolean isJwtHeader(String base64, @Nullable String algorithm) {
    Object header;
    try {
      header = Json.parse(Encodings.atob(base64));
    } catch (JsError unreadable) {
      return false;
    }
    return header instanceof Map<?, ?> fields
        && (!fields.containsKey("typ") || "JWT".equals(fields.get("typ")))
        && Js.truthy(fields.get("alg"))
        && (algorithm == null || algorithm.equals(fields.get("alg")));
  }

  /** Digits with a sign and a point at most, which do not end in the point. */
  public static boolean isDecimal(String text) {
    int start = Times.isSign(Ascii.at(text, 0)) ? 1 : 0;
    int whole = Ascii.skip(text, start, Ascii::isDigit);
    return Ascii.all(
        text.substring(Ascii.at(text, whole) == '.' ? whole + 1 : start), 1, Ascii::isDigit);
  }

  /** Digits of a class, which may follow a zero and one of these letters. */
  public static boolean isInRadix(String text, String letters, IntPredicate digit) {
    boolean hasPrefix = text.startsWith("0") && letters.indexOf(Ascii.at(text, 1)) >= 0;
    return Ascii.all(text.substring(hasPrefix ? 2 : 0), 1, digit);
  }

  public static boolean isHexColor(String text) {
    return text.startsWith("#")
        && Set.of(4, 5, 7, 9).contains(text.length())
        && Ascii.skip(text, 1, Ascii::isHex) == text.length();
  }

  /** Returns the length in UTF-8, where a lone surrogate is a replacement character. */
  public static int byteCount(String text) {
    return text.codePoints().map(c -> c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4).sum();
  }
}
