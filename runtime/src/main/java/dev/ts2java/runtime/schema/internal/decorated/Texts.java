package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Encoded;
import dev.ts2java.runtime.schema.internal.format.Identifiers;
import dev.ts2java.runtime.schema.internal.format.Times;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import java.util.stream.Stream;

/** The simpler formats of strings, as validator.js takes them. */
public final class Texts {
  private static final String SYMBOLS = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~£";

  private Texts() {}

  /** Counts code points, but not a variation selector that follows another character. */
  public static int length(String text) {
    int length = text.codePointCount(0, text.length());
    for (int index = 1; index < text.length(); index++) {
      if (isSelector(text.charAt(index)) && !isSelector(text.charAt(index - 1))) {
        length--;
      }
    }
    return length;
  }

  private static boolean isSelector(char c) {
    return c == 0xfe0e || c == 0xfe0f;
  }

  /** A version is a digit, or one of {@code nil}, {@code max}, {@code loose} and {@code all}. */
  public static boolean isUuid(String text, String version) {
    return Identifiers.isGuid(text)
        && switch (version) {
          case "loose" -> true;
          case "nil" -> Ascii.all(text, 1, c -> c == '0' || c == '-');
          case "max" -> Ascii.all(text, 1, c -> c == 'f' || c == 'F' || c == '-');
          case "all" ->
              isUuid(text, text.substring(14, 15)) || isUuid(text, "nil") || isUuid(text, "max");
          default ->
              version.equals(text.substring(14, 15))
                  && "12345678".contains(version)
                  && "89abAB".indexOf(text.charAt(19)) >= 0;
        };
  }

  public static boolean isNumeric(String text, Settings options) {
    return options.on("no_symbols") ? Ascii.all(text, 1, Ascii::isDigit) : Encoded.isDecimal(text);
  }

  /** The digits after the point are counted by an option such as {@code "2"} or {@code "1,3"}. */
  public static boolean isDecimal(String text, Settings options) {
    String number = unsigned(text);
    int point = Ascii.skip(number, 0, Ascii::isDigit);
    if (point == number.length()) {
      return point > 0 && !options.on("force_decimal");
    }
    List<String> range = List.of(options.text("decimal_digits", "1,").split(",", -1));
    String most = range.get(range.size() - 1);
    String fraction = number.substring(point + 1);
    return number.charAt(point) == '.'
        && Ascii.all(fraction, Integer.parseInt(range.get(0)), Ascii::isDigit)
        && (most.isEmpty() || fraction.length() <= Integer.parseInt(most));
  }

  private static String unsigned(String text) {
    return Times.isSign(Ascii.at(text, 0)) ? text.substring(1) : text;
  }

  private static boolean isNatural(String text) {
    return Ascii.all(text, 1, Ascii::isDigit) && (text.length() == 1 || !text.startsWith("0"));
  }

  public static boolean isPort(String text) {
    return isNatural(unsigned(text)) && Js.number(text) >= 0 && Js.number(text) <= 65535;
  }

  public static boolean isHexadecimal(String text) {
    boolean prefixed = text.startsWith("0") && "xXhH".indexOf(Ascii.at(text, 1)) >= 0;
    return Ascii.all(prefixed ? text.substring(2) : text, 1, Ascii::isHex);
  }

  public static boolean isHexColor(String text) {
    String digits = text.startsWith("#") ? text.substring(1) : text;
    return List.of(3, 4, 6, 8).contains(digits.length()) && Ascii.all(digits, 1, Ascii::isHex);
  }

  public static boolean isBase64(String text, Settings options) {
    boolean forUrls = options.on("urlSafe");
    int end =
        Ascii.skip(
            text,
            0,
            c -> forUrls ? Ascii.isUrlSafe(c) : Ascii.isLetterOrDigit(c) || c == '+' || c == '/');
    String rest = text.substring(end);
    boolean padded = options.has("padding") ? options.on("padding") : !forUrls;
    return padded ? text.length() % 4 == 0 && "==".startsWith(rest) : rest.isEmpty();
  }

  public static boolean isJwt(String text) {
    List<String> parts = List.of(text.split("\\.", -1));
    return parts.size() == 3 && parts.stream().allMatch(it -> Ascii.all(it, 0, Ascii::isUrlSafe));
  }

  /** The JSON of an object or an array. */
  public static boolean isJson(String text) {
    try {
      Object parsed = Values.bare(Json.parse(text));
      return parsed != null && Values.isObject(parsed);
    } catch (JsError malformed) {
      return false;
    }
  }

  /** Two numbers of degrees with a comma between them, in parentheses or not. */
  public static boolean isLatLong(String text) {
    List<String> parts = List.of(text.split(",", -1));
    if (parts.size() < 2 || parts.get(0).startsWith("(") != parts.get(1).endsWith(")")) {
      return false;
    }
    int wrapped = text.startsWith("(") ? 1 : 0;
    String second = parts.get(1).substring(0, parts.get(1).length() - wrapped);
    boolean spaced = !second.isEmpty() && Ascii.isSpace(second.charAt(0));
    return isDegrees(parts.get(0).substring(wrapped), 90)
        && isDegrees(spaced ? second.substring(1) : second, 180);
  }

  /** A leading zero may only pad a longitude to two digits. */
  private static boolean isDegrees(String text, int most) {
    String number = unsigned(text);
    String whole = number.substring(0, Ascii.skip(number, 0, Ascii::isDigit));
    String fraction = number.substring(whole.length());
    return (isNatural(whole) || (most == 180 && whole.length() == 2))
        && (fraction.isEmpty()
            || (fraction.startsWith(".") && Ascii.all(fraction.substring(1), 1, Ascii::isDigit)))
        && (Js.number(whole) < most
            || (Js.number(whole) == most && Ascii.all(fraction, 0, c -> c == '.' || c == '0')));
  }

  public static boolean isStrongPassword(String text, Settings options) {
    return text.length() >= options.number("minLength", 8)
        && text.chars().filter(Ascii::isLower).count() >= options.number("minLowercase", 1)
        && text.chars().filter(Ascii::isUpper).count() >= options.number("minUppercase", 1)
        && text.chars().filter(Ascii::isDigit).count() >= options.number("minNumbers", 1)
        && text.chars().filter(c -> SYMBOLS.indexOf(c) >= 0).count()
            >= options.number("minSymbols", 1);
  }

  public static boolean isSemVer(String text) {
    int build = Ascii.skip(text, 0, c -> c != '+');
    int early = Math.min(build, Ascii.skip(text, 0, c -> c != '-'));
    List<String> core = List.of(text.substring(0, early).split("\\.", -1));
    return core.size() == 3
        && core.stream().allMatch(Texts::isNatural)
        && (early == build
            || (areLabels(text.substring(early + 1, build))
                && Stream.of(text.substring(early + 1, build).split("\\.", -1))
                    .allMatch(it -> isNatural(it) || !Ascii.all(it, 1, Ascii::isDigit))))
        && (build == text.length() || areLabels(text.substring(build + 1)));
  }

  private static boolean areLabels(String text) {
    return Ascii.separated(text, 0, text.length(), c -> Ascii.isLetterOrDigit(c) || c == '-', ".");
  }
}
