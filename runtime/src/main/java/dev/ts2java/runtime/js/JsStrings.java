package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.text.Collation;
import dev.ts2java.runtime.js.internal.text.Spaces;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's string methods, for patterns that are strings. */
public final class JsStrings {
  /** The length of the longest string that Node makes. */
  private static final int MAX_LENGTH = (1 << 29) - 24;

  private static final String[] LATIN_1 =
      IntStream.range(0, 256).mapToObj(c -> Character.toString(c).intern()).toArray(String[]::new);

  private JsStrings() {}

  private static String of(char unit) {
    return unit < LATIN_1.length ? LATIN_1[unit] : String.valueOf(unit);
  }

  @SideEffectFree
  public static Optional<String> at(String text, double index) {
    String found = charAt(text, Indexes.fromEnd(index, text.length()));
    return found.isEmpty() ? Optional.empty() : Optional.of(found);
  }

  /** {@code text[index]}, which throws a {@code NullPointerException} where there is none. */
  @SideEffectFree
  public static String get(String text, double index, String place) {
    return of(text.charAt(Indexes.require(index, text.length(), place)));
  }

  /** {@code text[index]}, where it may be undefined. */
  @SideEffectFree
  public static Optional<String> element(String text, double index) {
    return Indexes.exists(index, text.length())
        ? Optional.of(charAt(text, index))
        : Optional.empty();
  }

  @SideEffectFree
  public static Optional<Double> codePointAt(String text, double index) {
    return Indexes.exists((int) index, text.length())
        ? Optional.of((double) text.codePointAt((int) index))
        : Optional.empty();
  }

  @SideEffectFree
  public static String charAt(String text) {
    return charAt(text, 0);
  }

  @SideEffectFree
  public static String charAt(String text, double index) {
    return Indexes.exists((int) index, text.length()) ? of(text.charAt((int) index)) : "";
  }

  @Pure
  public static double charCodeAt(String text) {
    return charCodeAt(text, 0);
  }

  @Pure
  public static double charCodeAt(String text, double index) {
    return Indexes.exists((int) index, text.length()) ? text.charAt((int) index) : Double.NaN;
  }

  @Pure
  public static String slice(String text) {
    return text;
  }

  @SideEffectFree
  public static String slice(String text, double start) {
    return slice(text, start, text.length());
  }

  @SideEffectFree
  public static String slice(String text, double start, double end) {
    int from = Indexes.relative(start, text.length());
    return text.substring(from, Math.max(from, Indexes.relative(end, text.length())));
  }

  @SideEffectFree
  public static String substring(String text, double start) {
    return substring(text, start, text.length());
  }

  @SideEffectFree
  public static String substring(String text, double start, double end) {
    int a = Indexes.clamped(start, text.length());
    int b = Indexes.clamped(end, text.length());
    return text.substring(Math.min(a, b), Math.max(a, b));
  }

  @SideEffectFree
  public static String substr(String text, double start) {
    return slice(text, start);
  }

  @SideEffectFree
  public static String substr(String text, double start, double length) {
    int from = Indexes.relative(start, text.length());
    return text.substring(from, from + Indexes.clamped(length, text.length() - from));
  }

  @Pure
  public static boolean startsWith(String text, String search, double start) {
    return text.startsWith(search, Indexes.clamped(start, text.length()));
  }

  @Pure
  public static boolean endsWith(String text, String search, double end) {
    return text.startsWith(search, Indexes.clamped(end, text.length()) - search.length());
  }

  @Pure
  public static boolean includes(String text, String search, double from) {
    return indexOf(text, search, from) >= 0;
  }

  /** Returns -1, 0 or 1, as for en-US. Only Latin text is sure to be in Node's order. */
  @Pure
  public static double localeCompare(String text, String other) {
    return Collation.compare(text, other, true, true);
  }

  /** {@link #localeCompare} for a {@code Comparator}. */
  @Pure
  public static int compare(String text, String other) {
    return (int) localeCompare(text, other);
  }

  @Pure
  public static double indexOf(String text, String search) {
    return text.indexOf(search);
  }

  @Pure
  public static double indexOf(String text, String search, double from) {
    return text.indexOf(search, Indexes.clamped(from, text.length()));
  }

  @Pure
  public static double lastIndexOf(String text, String search) {
    return text.lastIndexOf(search);
  }

  @Pure
  public static double lastIndexOf(String text, String search, double from) {
    return text.lastIndexOf(
        search, Double.isNaN(from) ? text.length() : Indexes.clamped(from, text.length()));
  }

  @SideEffectFree
  public static String padStart(String text, double length) {
    return padStart(text, length, " ");
  }

  @SideEffectFree
  public static String padStart(String text, double length, String fill) {
    return padding(text, length, fill) + text;
  }

  @SideEffectFree
  public static String padEnd(String text, double length) {
    return padEnd(text, length, " ");
  }

  @SideEffectFree
  public static String padEnd(String text, double length, String fill) {
    return text + padding(text, length, fill);
  }

  @SideEffectFree
  public static String repeat(String text, double count) {
    if (count <= -1 || Double.isInfinite(count)) {
      throw new JsError.RangeError("Invalid count value: " + Js.string(count));
    }
    checkLength(text.length() * JsNumbers.trunc(count));
    return text.repeat((int) count);
  }

  @SideEffectFree
  public static List<String> split(String text, String separator) {
    return split(text, separator, -1);
  }

  @SideEffectFree
  public static List<String> split(String text, String separator, double limit) {
    List<String> parts = new ArrayList<>();
    if (separator.isEmpty()) {
      for (int i = 0; i < text.length(); i++) {
        parts.add(of(text.charAt(i)));
      }
    } else {
      int start = 0;
      for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
        parts.add(text.substring(start, end));
        start = end + separator.length();
      }
      parts.add(text.substring(start));
    }
    return parts.size() <= Js.uint32(limit) ? parts : JsArrays.slice(parts, 0, Js.uint32(limit));
  }

  @SideEffectFree
  public static String replace(String text, String search, String replacement) {
    int start = text.indexOf(search);
    if (start < 0) {
      return text;
    }
    int end = start + search.length();
    return text.substring(0, start) + expand(replacement, text, start, end) + text.substring(end);
  }

  @SideEffectFree
  public static String replaceAll(String text, String search, String replacement) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    int start = text.indexOf(search);
    while (start >= 0) {
      result.append(text, done, start);
      done = start + search.length();
      result.append(expand(replacement, text, start, done));
      start = done == text.length() ? -1 : text.indexOf(search, Math.max(done, start + 1));
    }
    return result.append(text, done, text.length()).toString();
  }

  @SideEffectFree
  public static String trim(String text) {
    return trimEnd(trimStart(text));
  }

  @SideEffectFree
  public static String trimStart(String text) {
    return Spaces.trimStart(text);
  }

  @SideEffectFree
  public static String trimEnd(String text) {
    return Spaces.trimEnd(text);
  }

  /** {@code [...text]}: a string for each code point. */
  @SideEffectFree
  public static List<String> characters(String text) {
    List<String> characters = new ArrayList<>(text.length());
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      characters.add(point < LATIN_1.length ? LATIN_1[point] : Character.toString(point));
      i += Character.charCount(point);
    }
    return characters;
  }

  @SideEffectFree
  public static String fromCharCode(double code) {
    return of((char) Js.int32(code));
  }

  @SideEffectFree
  public static String fromCharCode(List<Double> codes) {
    return fromCharCode(codes.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @SideEffectFree
  public static String fromCharCode(double... codes) {
    StringBuilder text = new StringBuilder();
    for (double code : codes) {
      text.append((char) Js.int32(code));
    }
    return text.toString();
  }

  @SideEffectFree
  public static String fromCodePoint(List<Double> points) {
    return fromCodePoint(points.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @SideEffectFree
  public static String fromCodePoint(double... points) {
    StringBuilder text = new StringBuilder();
    for (double point : points) {
      if (!Indexes.exists(point, Character.MAX_CODE_POINT + 1)) {
        throw new JsError.RangeError("Invalid code point " + Js.string(point));
      }
      text.appendCodePoint((int) point);
    }
    return text.toString();
  }

  @Pure
  public static boolean isWellFormed(String text) {
    return text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE);
  }

  @SideEffectFree
  public static String toWellFormed(String text) {
    if (isWellFormed(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> out.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
    return out.toString();
  }

  @SideEffectFree
  public static String normalize(String text, String form) {
    if (!form.matches("NFK?[CD]")) {
      throw new JsError.RangeError("The normalization form should be one of NFC, NFD, NFKC, NFKD.");
    }
    return Normalizer.normalize(text, Normalizer.Form.valueOf(form));
  }

  private static String padding(String text, double length, String fill) {
    if ((int) length <= text.length() || fill.isEmpty()) {
      return "";
    }
    checkLength(length);
    int missing = (int) length - text.length();
    return fill.repeat(missing / fill.length()) + fill.substring(0, missing % fill.length());
  }

  private static void checkLength(double length) {
    if (length > MAX_LENGTH) {
      throw new JsError.RangeError("Invalid string length");
    }
  }

  /** Fills in the dollar signs of a replacement for the match from {@code start} to {@code end}. */
  private static String expand(String replacement, String text, int start, int end) {
    StringBuilder result = new StringBuilder();
    new RegExpMatch(
            JsArrays.<@Nullable Object>of(text.substring(start, end)), start, text, Map.of())
        .expand(replacement, result);
    return result.toString();
  }
}
