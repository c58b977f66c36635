package dev.ts2java.runtime.schema.internal.dialect;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Formats;
import dev.ts2java.runtime.schema.internal.SizeSteps;
import dev.ts2java.runtime.schema.internal.Step;
import dev.ts2java.runtime.schema.internal.TextSteps;
import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Codes;
import dev.ts2java.runtime.schema.internal.format.Emails;
import dev.ts2java.runtime.schema.internal.format.Emoji;
import dev.ts2java.runtime.schema.internal.format.Encoded;
import dev.ts2java.runtime.schema.internal.format.Hosts;
import dev.ts2java.runtime.schema.internal.format.Identifiers;
import dev.ts2java.runtime.schema.internal.format.Times;
import dev.ts2java.runtime.schema.internal.format.WebUrl;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** valibot's validations that {@code Rules} has no method for. */
final class ValibotFormats {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /** How many hexadecimal digits each hash has. */
  private static final Map<Integer, List<String>> HASHES =
      Map.of(
          8, List.of("crc32", "crc32b", "adler32"),
          32, List.of("md4", "md5", "ripemd128", "tiger128"),
          40, List.of("sha1", "ripemd160", "tiger160"),
          48, List.of("tiger192"),
          64, List.of("sha256"),
          96, List.of("sha384"),
          128, List.of("sha512"));

  static final Formats TABLE = table();

  /** What an issue says of the action that found it. */
  record Action(
      String code,
      String label,
      @Nullable String expects,
      Function<@Nullable Object, String> received) {}

  private ValibotFormats() {}

  private static Formats table() {
    Formats table = new Formats("valibot");
    text(table, "email", "email", Emails::isSimple);
    text(table, "rfcEmail", "email", Emails::isHtml);
    text(table, "url", "URL", WebUrl::canParse);
    text(table, "domain", "domain", Hosts::isPlainDomain);
    text(table, "uuid", "UUID", Identifiers::isGuid);
    text(table, "ulid", "ULID", Identifiers::isUlid);
    text(table, "ksuid", "KSUID", Identifiers::isKsuid);
    text(
        table,
        "cuid2",
        "Cuid2",
        it -> Ascii.all(it, 1, Ascii::isLowerOrDigit) && Ascii.isLower(it.charAt(0)));
    text(table, "nanoid", "Nano ID", it -> Ascii.all(it, 1, Ascii::isUrlSafe));
    text(
        table,
        "slug",
        "slug",
        it -> Ascii.separated(it, 0, it.length(), Ascii::isLowerOrDigit, "-_"));
    text(table, "emoji", "emoji", Emoji::areSequences);
    text(table, "isoDate", "date", Times::isLooseDate);
    text(table, "isoDateTime", "date-time", it -> afterMinutes(it) == it.length());
    text(
        table,
        "isoDateTimeSecond",
        "date-time-second",
        it -> Times.sixtieths(it, afterMinutes(it)) == it.length());
    text(table, "isoTime", "time", it -> Times.minutes(it, 0) == it.length());
    text(
        table,
        "isoTimeSecond",
        "time-second",
        it -> Times.sixtieths(it, Times.minutes(it, 0)) == it.length());
    text(table, "isoTimestamp", "timestamp", ValibotFormats::isTimestamp);
    text(table, "isoWeek", "week", Times::isWeek);
    text(table, "decimal", "decimal", Encoded::isDecimal);
    text(table, "digits", "digits", it -> Ascii.all(it, 1, Ascii::isDigit));
    text(table, "hexadecimal", "hexadecimal", it -> Encoded.isInRadix(it, "hx", Ascii::isHex));
    text(table, "octal", "octal", it -> Encoded.isInRadix(it, "o", c -> c >= '0' && c <= '7'));
    text(table, "hexColor", "hex color", Encoded::isHexColor);
    text(table, "base64", "Base64", it -> Encoded.isBase64(Ascii.folded(it)));
    text(table, "jwsCompact", "JWS compact", Encoded::isCompactJws);
    text(table, "ip", "IP", it -> Hosts.isIpv4(it) || isIpv6(it));
    text(table, "ipv4", "IPv4", Hosts::isIpv4);
    text(table, "ipv6", "IPv6", ValibotFormats::isIpv6);
    text(table, "mac", "MAC", it -> isMac(it, 6) || isMac(it, 8));
    text(table, "mac48", "48-bit MAC", it -> isMac(it, 6));
    text(table, "mac64", "64-bit MAC", it -> isMac(it, 8));
    text(table, "bic", "BIC", Codes::isBic);
    text(table, "creditCard", "credit card", Codes::isKnownCard);
    text(table, "imei", "IMEI", Codes::isImei);
    text(table, "isbn", "ISBN", Codes::isIsbn);
    text(table, "isrc", "ISRC", Codes::isIsrc);
    table.add("hash", "types", ValibotFormats::hash);
    table.add(
        "empty", count("empty", "length", "", 0, it -> SizeSteps.sizeOf(it, Valibot.DIALECT)));
    // Each of these is four: bytes, minBytes, maxBytes and notBytes, with the option requirement.
    counted(table, "bytes", it -> Encoded.byteCount(Js.string(it)));
    counted(table, "codePoints", it -> (int) Js.string(it).codePoints().count());
    counted(table, "graphemes", it -> (int) GRAPHEME.matcher(Js.string(it)).results().count());
    counted(table, "entries", ValibotFormats::entries);
    return table;
  }

  private static void text(Formats table, String name, String label, Predicate<String> test) {
    table.add(name, text(name, label, test));
  }

  private static Step text(String name, String label, Predicate<String> test) {
    return TextSteps.test(
        Flaw.FORMAT, new Action(words(name, '_'), label, null, Valibot::spelled), test);
  }

  private static void counted(Formats table, String unit, ToIntFunction<@Nullable Object> count) {
    String capitalized = Character.toUpperCase(unit.charAt(0)) + unit.substring(1);
    Map<String, String> relations = new LinkedHashMap<>();
    relations.put(unit, "");
    relations.put("min" + capitalized, ">=");
    relations.put("max" + capitalized, "<=");
    relations.put("not" + capitalized, "!");
    relations.forEach(
        (name, relation) ->
            table.add(
                name,
                "requirement",
                options -> {
                  int limit = options.number("requirement", -1);
                  if (limit < 0) {
                    throw options.wrong("requirement");
                  }
                  return count(name, words(unit, ' '), relation, limit, count);
                }));
  }

  private static Step count(
      String name,
      String label,
      String relation,
      int limit,
      ToIntFunction<@Nullable Object> count) {
    Action action =
        new Action(words(name, '_'), label, relation + limit, it -> "" + count.applyAsInt(it));
    return Step.check(
        Step.Role.CHECK,
        Flaw.FORMAT,
        action,
        value -> {
          int actual = count.applyAsInt(value);
          return switch (relation) {
            case ">=" -> actual >= limit;
            case "<=" -> actual <= limit;
            case "!" -> actual != limit;
            default -> actual == limit;
          };
        });
  }

  static int entries(@Nullable Object value) {
    return value != null && Values.isObject(value) ? Values.properties(value).size() : 0;
  }

  /** Spells a name in camel case as words. */
  private static String words(String name, char separator) {
    StringBuilder words = new StringBuilder();
    for (int index = 0; index < name.length(); index++) {
      char c = name.charAt(index);
      words
          .append(Ascii.isUpper(c) ? String.valueOf(separator) : "")
          .append(Character.toLowerCase(c));
    }
    return words.toString();
  }

  private static Step hash(Formats.Options options) {
    List<?> types = Values.items(options.get("types"));
    Set<Integer> lengths = new HashSet<>();
    for (Object type : types == null ? List.of("") : types) {
      lengths.add(
          HASHES.entrySet().stream()
              .filter(entry -> entry.getValue().contains(Js.string(type)))
              .findFirst()
              .orElseThrow(() -> options.wrong("types"))
              .getKey());
    }
    return text(
        "hash", "hash", it -> lengths.contains(it.length()) && Ascii.all(it, 1, Ascii::isHex));
  }

  private static boolean isIpv6(String text) {
    String folded = Ascii.folded(text);
    return Ascii.all(folded, 1, c -> c < 0x80)
        && Hosts.isLooseIpv6(folded.toLowerCase(Locale.ROOT));
  }

  private static boolean isMac(String text, int bytes) {
    return Hosts.isMac(text, bytes, 2, ":")
        || Hosts.isMac(text, bytes, 2, "-")
        || Hosts.isMac(text, bytes / 2, 4, ".")
        || (bytes == 8 && Hosts.isMac(text, 4, 4, ":"));
  }

  /** Returns the end of a date, a T or a space, and {@code HH:mm}. */
  private static int afterMinutes(String text) {
    int separator = Ascii.at(text, Times.AFTER_DATE - 1);
    return Times.startsWithDate(text, false) && (separator == 'T' || separator == ' ')
        ? Times.minutes(text, Times.AFTER_DATE)
        : -1;
  }

  /** An offset may follow a space, and lack its colon or its minutes. */
  private static boolean isTimestamp(String text) {
    int minutes = afterMinutes(text);
    int end = Times.seconds(text, minutes, Times.ANY_PRECISION);
    if (end < 0 || end - minutes > ":00.123456789".length()) {
      return false;
    }
    int sign = Ascii.at(text, end) == ' ' ? end + 1 : end;
    int hours = Times.isSign(Ascii.at(text, sign)) ? Times.pair(text, sign + 1, 23) : -1;
    return Times.endsInUtc(text, end)
        || hours == text.length()
        || Times.sixtieths(text, hours) == text.length()
        || Times.pair(text, hours, 59) == text.length();
  }
}
