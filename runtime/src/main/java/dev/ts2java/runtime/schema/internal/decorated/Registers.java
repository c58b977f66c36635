package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.schema.internal.format.Codes;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The codes of currencies and countries, and the names of time zones. The JDK has the last two. */
public final class Registers {
  private static final Set<String> ALPHA2 =
      Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);
  private static final Set<String> ALPHA3 =
      Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA3);

  private static final Set<String> ZONES = zones();

  // Where the library's currencies lag behind ISO 4217.
  private static final Set<String> WITHDRAWN = Set.of("ANG", "BGN", "SLL", "ZWL");
  private static final Set<String> RECENT = Set.of("XAD", "XCG", "ZWG");

  private Registers() {}

  /** JavaScript also knows the old abbreviations, and some names that the JDK leaves out. */
  private static Set<String> zones() {
    Set<String> all = new HashSet<>(Set.of("roc", "gmt+0", "gmt-0"));
    for (String name : ZoneId.getAvailableZoneIds()) {
      all.add(name.toLowerCase(Locale.ROOT));
    }
    for (String name : ZoneId.SHORT_IDS.keySet()) {
      all.add(name.toLowerCase(Locale.ROOT));
    }
    return all;
  }

  public static boolean isCountry(String text, int letters) {
    return (letters == 2 ? ALPHA2 : ALPHA3).contains(text.toUpperCase(Locale.ROOT));
  }

  public static boolean isCurrency(String text) {
    String code = text.toUpperCase(Locale.ROOT);
    return WITHDRAWN.contains(code) || (Codes.isCurrency(code) && !RECENT.contains(code));
  }

  /** A name in any case. */
  public static boolean isTimeZone(String text) {
    return ZONES.contains(text.toLowerCase(Locale.ROOT));
  }
}
