package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Codes;
import dev.ts2java.runtime.schema.internal.format.Times;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The codes of countries and the names of time zones, from the JDK's own data. */
public final class Registers {
  private static final Set<String> ALPHA2 =
      Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);
  private static final Set<String> ALPHA3 =
      Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA3);

  /** JavaScript also knows the old abbreviations, and these names that the JDK leaves out. */
  private static final Set<String> ZONES =
      Stream.of(
              ZoneId.getAvailableZoneIds(),
              ZoneId.SHORT_IDS.keySet(),
              Set.of("ROC", "GMT+0", "GMT-0"))
          .flatMap(Set::stream)
          .map(it -> it.toLowerCase(Locale.ROOT))
          .collect(Collectors.toSet());

  private Registers() {}

  public static boolean isCountry(String text, int letters) {
    return (letters == 2 ? ALPHA2 : ALPHA3).contains(text.toUpperCase(Locale.ROOT));
  }

  public static boolean isCurrency(String text) {
    return Codes.isCurrency(text.toUpperCase(Locale.ROOT));
  }

  /** A name in any case, or an offset. */
  public static boolean isTimeZone(String text) {
    return Times.isSign(Ascii.at(text, 0))
        ? Iso8601.isClock(text.substring(1) + (text.length() == 3 ? "00" : ""))
        : ZONES.contains(text.toLowerCase(Locale.ROOT));
  }
}
