package dev.ts2java.runtime.json.internal.codec;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates and times of RFC 3339, a few of which the JDK's parser refuses. */
final class Rfc3339 {
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)[Tt ](\\d\\d:\\d\\d):(\\d\\d)(?:(\\.\\d{1,9})\\d*)?"
              + "(?:[Zz]|([+-])([01]\\d|2[0-3]):([0-5]\\d))");

  private Rfc3339() {}

  /**
   * Digits beyond nanoseconds are cut, a leap second becomes the second before it, and a time whose
   * offset is over Java's 18 hours is moved to UTC.
   */
  static OffsetDateTime parse(String text) {
    try {
      return OffsetDateTime.parse(text);
    } catch (DateTimeException refused) {
      Matcher parts = DATE_TIME.matcher(text);
      if (!parts.matches()) {
        throw refused;
      }
      boolean leap = part(parts, 3).equals("60");
      LocalDateTime local =
          LocalDateTime.parse(
              part(parts, 1)
                  + "T"
                  + part(parts, 2)
                  + ":"
                  + (leap ? "59" : part(parts, 3))
                  + part(parts, 4));
      String sign = part(parts, 5);
      int offset =
          sign.isEmpty()
              ? 0
              : 3600 * Integer.parseInt(sign + part(parts, 6))
                  + 60 * Integer.parseInt(sign + part(parts, 7));
      LocalDateTime utc = local.minusSeconds(offset);
      if (leap && (utc.getHour() != 23 || utc.getMinute() != 59)) {
        throw refused;
      }
      return Math.abs(offset) > ZoneOffset.MAX.getTotalSeconds()
          ? utc.atOffset(ZoneOffset.UTC)
          : local.atOffset(ZoneOffset.ofTotalSeconds(offset));
    }
  }

  private static String part(Matcher parts, int group) {
    return Objects.requireNonNullElse(parts.group(group), "");
  }
}
