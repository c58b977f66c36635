package dev.ts2java.runtime.js;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the ISO forms of a date and the usual English ones, as Node does. */
final class DateParsing {
  private static final String CLOCK =
      "(?<minutes>\\d\\d)(?::(?<seconds>\\d\\d)(?:\\.(?<fraction>\\d+))?)?";
  private static final String OFFSET = "(?<sign>[+-])(?<zoneHours>\\d\\d):?(?<zoneMinutes>\\d\\d)";
  private static final Pattern ISO =
      Pattern.compile(
          "(?<year>\\d{4}|(?!-000000)[+-]\\d{6})(?:-(?<month>\\d\\d)(?:-(?<day>\\d\\d))?)?"
              + "(?:(?<separator>[Tt ])(?<hours>\\d\\d):"
              + CLOCK
              + "(?<zone>[Zz]|"
              + OFFSET
              + ")?)?");

  private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  private static final String MONTH = "(?<month>" + MONTHS + ")[a-z]*\\.?";
  private static final String YEAR = "(?<year>[1-9]\\d{3})";
  private static final List<Pattern> ENGLISH =
      Stream.of(
              MONTH + " +(?:(?<day>\\d\\d?),? +)?" + YEAR,
              "(?<day>\\d\\d?)[ -]" + MONTH + ",?[ -]" + YEAR,
              "(?<month>\\d\\d?)[-/.](?<day>\\d\\d?)[-/.]" + YEAR,
              YEAR + "[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)")
          .map(
              date ->
                  Pattern.compile(
                      " *(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?"
                          + date
                          + "(?:,? +(?<hours>\\d\\d?):"
                          + CLOCK
                          + "(?: (?<half>[ap])m)?)?"
                          + "(?<zone> ?(?:gmt|utc|z)(?:"
                          + OFFSET
                          + ")?)?(?: \\([^()]*\\))? *",
                      Pattern.CASE_INSENSITIVE))
          .toList();

  private DateParsing() {}

  static double parse(String text) {
    Matcher parts = ISO.matcher(text);
    if (parts.matches()) {
      // A date alone is in UTC, and one with a time but no zone is local.
      double time =
          time(
              parts,
              number(parts, "hours", 0),
              parts.group("hours") != null && parts.group("zone") == null);
      // Outside the standard's own forms, Node guesses at what a small year means.
      boolean isStandard = !Double.isNaN(time) && !" ".equals(parts.group("separator"));
      if (isStandard || Math.abs(number(parts, "year", 0)) >= 100) {
        return time;
      }
    } else if (text.chars().noneMatch(c -> c >= '0' && c <= '9')) {
      return Double.NaN;
    }
    for (Pattern form : ENGLISH) {
      parts = form.matcher(text.replaceFirst("(:\\d\\d) ([+-]\\d{4})", "$1 GMT$2"));
      if (parts.matches()) {
        int hours = number(parts, "hours", 0);
        String half = parts.group("half");
        return half != null && hours > 12
            ? Double.NaN
            : time(
                parts,
                half == null ? hours : hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0),
                parts.group("zone") == null);
      }
    }
    throw new UnsupportedOperationException(
        "Cannot read "
            + Inspector.inspect(text)
            + " as a date: write it in ISO form, as in 2024-02-29T12:00:00Z");
  }

  private static double time(Matcher parts, int hours, boolean isLocal) {
    int month = number(parts, "month", 1);
    int day = number(parts, "day", 1);
    int minutes = number(parts, "minutes", 0);
    int seconds = number(parts, "seconds", 0);
    int zoneHours = number(parts, "zoneHours", 0);
    int zoneMinutes = number(parts, "zoneMinutes", 0);
    String fraction = parts.group("fraction");
    double ms =
        ((hours * 60 + minutes) * 60 + seconds) * 1000.0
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
    int offset = (zoneHours * 60 + zoneMinutes) * ("-".equals(parts.group("sign")) ? -1 : 1);
    return JsDates.inZone(
        new double[] {number(parts, "year", 0), month - 1, day, 0, -offset, 0, ms},
        isLocal ? ZoneId.systemDefault() : ZoneOffset.UTC);
  }

  /** Reads digits, or the name of a month. */
  private static int number(Matcher parts, String name, int otherwise) {
    String text = parts.group(name);
    if (text == null) {
      return otherwise;
    }
    return Character.isLetter(text.charAt(0))
        ? MONTHS.indexOf(text.toLowerCase(Locale.ROOT)) / 4 + 1
        : Integer.parseInt(text);
  }
}
