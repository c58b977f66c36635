package dev.ts2java.runtime.js;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the ISO forms of a date, as Node does. */
final class DateParsing {
  private static final Pattern ISO =
      Pattern.compile(
          "(?<year>\\d{4}|(?!-000000)[+-]\\d{6})(?:-(?<month>\\d\\d)(?:-(?<day>\\d\\d))?)?"
              + "(?:(?<separator>[Tt ])(?<hours>\\d\\d):(?<minutes>\\d\\d)"
              + "(?::(?<seconds>\\d\\d)(?:\\.(?<fraction>\\d+))?)?"
              + "(?<zone>[Zz]|(?<sign>[+-])(?<zoneHours>\\d\\d):?(?<zoneMinutes>\\d\\d))?)?");

  private DateParsing() {}

  static double parse(String text) {
    Matcher parts = ISO.matcher(text);
    if (parts.matches()) {
      double time = time(parts);
      // Outside the standard's own forms, Node guesses at what a small year means.
      boolean isStandard = !Double.isNaN(time) && !" ".equals(parts.group("separator"));
      if (isStandard || Math.abs(number(parts, "year", 0)) >= 100) {
        return time;
      }
    } else if (text.chars().noneMatch(c -> c >= '0' && c <= '9')) {
      return Double.NaN;
    }
    throw new UnsupportedOperationException(
        "Cannot read "
            + Inspector.inspect(text)
            + " as a date: write it in ISO form, as in 2024-02-29T12:00:00Z");
  }

  private static double time(Matcher parts) {
    int month = number(parts, "month", 1);
    int day = number(parts, "day", 1);
    int minutes = number(parts, "minutes", 0);
    int seconds = number(parts, "seconds", 0);
    int zoneHours = number(parts, "zoneHours", 0);
    int zoneMinutes = number(parts, "zoneMinutes", 0);
    String fraction = parts.group("fraction");
    long ms =
        ((number(parts, "hours", 0) * 60L + minutes) * 60 + seconds) * 1000
            + (fraction == null ? 0 : Integer.parseInt((fraction + "00").substring(0, 3)));
    if (month < 1
        || month > 12
        || day < 1
        || day > 31
        || minutes > 59
        || seconds > 59
        || ms > JsDates.DAY
        || zoneHours > 23
        || zoneMinutes > 59) {
      return Double.NaN;
    }
    LocalDateTime local =
        LocalDateTime.of(number(parts, "year", 0), month, 1, 0, 0)
            .plusDays(day - 1L)
            .plusNanos(ms * 1_000_000);
    // A date alone is in UTC, and one with a time but no zone is local.
    boolean isLocal = parts.group("hours") != null && parts.group("zone") == null;
    long offset =
        (zoneHours * 60L + zoneMinutes) * ("-".equals(parts.group("sign")) ? -60_000 : 60_000);
    long time =
        local.atZone(isLocal ? ZoneId.systemDefault() : ZoneOffset.UTC).toInstant().toEpochMilli()
            - offset;
    return Math.abs((double) time) <= JsDates.MAX_TIME ? (double) time : Double.NaN;
  }

  private static int number(Matcher parts, String name, int otherwise) {
    String digits = parts.group(name);
    return digits == null ? otherwise : Integer.parseInt(digits);
  }
}
