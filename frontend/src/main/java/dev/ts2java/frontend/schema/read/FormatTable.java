package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Dialect;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formats that each library has and the runtime checks, with the options of each. */
public final class FormatTable {
  private static final Map<Dialect, Map<String, Set<String>>> TABLES =
      Map.of(
          Dialect.ZOD,
          table(
              "email:pattern url:protocol:hostname:normalize httpUrl:normalize uuid:version uuidv4"
                  + " uuidv6 uuidv7 guid emoji nanoid:length cuid cuid2 ulid xid ksuid ipv4 ipv6"
                  + " cidrv4 cidrv6 mac:delimiter hostname base64 base64url hex hash:alg:enc jwt:alg"
                  + " e164 creditCard iban currencyCode lowercase uppercase"
                  + " datetime:offset:local:precision date time:precision duration int32 uint32"
                  + " float32 float64 int64 uint64"),
          Dialect.ZOD3,
          table(
              "email url uuid emoji nanoid cuid cuid2 ulid ip:version cidr:version base64 base64url"
                  + " jwt:alg datetime:offset:local:precision date time:precision duration"),
          Dialect.VALIBOT,
          table(
              "email rfcEmail url domain uuid ulid ksuid cuid2 nanoid slug emoji isoDate isoDateTime"
                  + " isoDateTimeSecond isoTime isoTimeSecond isoTimestamp isoWeek decimal digits"
                  + " hexadecimal octal hexColor base64 jwsCompact ip ipv4 ipv6 mac mac48 mac64 bic"
                  + " creditCard imei isbn isrc hash:types empty "
                  + counted("Bytes", "CodePoints", "Graphemes", "Entries")),
          Dialect.TYPE_BOX,
          table(
              "email uri uri-reference url uuid date-time date time duration ipv4 ipv6 hostname"
                  + " json-pointer byte"));

  private FormatTable() {}

  /** Each word is a format, and then its options after colons. */
  private static Map<String, Set<String>> table(String words) {
    Map<String, Set<String>> table = new HashMap<>();
    for (String word : words.split(" ", -1)) {
      List<String> parts = List.of(word.split(":", -1));
      table.put(parts.get(0), Set.copyOf(parts.subList(1, parts.size())));
    }
    return Map.copyOf(table);
  }

  /** valibot counts each of these in four ways, such as {@code bytes} and {@code minBytes}. */
  private static String counted(String... units) {
    return Stream.of(units)
        .flatMap(
            it ->
                Stream.of(
                    it.substring(0, 1).toLowerCase(Locale.ROOT) + it.substring(1),
                    "min" + it,
                    "max" + it,
                    "not" + it))
        .collect(Collectors.joining(":requirement ", "", ":requirement"));
  }

  /** The options of each of a library's formats. */
  public static Map<String, Set<String>> of(Dialect dialect) {
    return Objects.requireNonNull(TABLES.get(dialect));
  }

  static boolean has(Call call, String format) {
    return of(call.origin.dialect()).containsKey(format);
  }

  static Set<String> optionsOf(Call call, String format) {
    return of(call.origin.dialect()).getOrDefault(format, Set.of());
  }

  static void require(Call call, String format, Set<String> options) {
    for (String option : options) {
      if (!optionsOf(call, format).contains(option)) {
        throw call.unknown("option '" + option + "' of '" + format + "'");
      }
    }
  }
}
