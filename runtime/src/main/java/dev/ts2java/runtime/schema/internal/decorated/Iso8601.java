package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.schema.internal.format.Ascii;
import dev.ts2java.runtime.schema.internal.format.Times;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;

/** The calendar, week and ordinal dates of ISO 8601, as loosely as validator.js takes them. */
public final class Iso8601 {
  private Iso8601() {}

  public static boolean isDate(String text, Settings options) {
    int start = Times.isSign(Ascii.at(text, 0)) ? 1 : 0;
    int year = start + 4;
    // A year and a month need a hyphen between them.
    boolean isAmbiguous =
        within(text, year, 2, 0, 99)
            && !Ascii.isLetterOrDigit(Ascii.at(text, year + 2))
            && Ascii.at(text, year + 2) != '_';
    if (!within(text, start, 4, 0, 9999) || isAmbiguous) {
      return false;
    }
    boolean onlyT = options.on("strictSeparator");
    return (text.length() == year
            || dayEnds(text, year).stream().anyMatch(end -> endsInTime(text, end, onlyT)))
        && (!options.on("strict") || exists(text, start));
  }

  /** Returns each place at which the day after a year may end. */
  private static List<Integer> dayEnds(String text, int year) {
    List<Integer> ends = new ArrayList<>();
    String separator = Ascii.at(text, year) == '-' ? "-" : "";
    int from = year + separator.length();
    if (within(text, from, 2, 1, 12)) {
      ends.add(from + 2);
      int day = from + 2 + separator.length();
      if (text.startsWith(separator, from + 2) && within(text, day, 2, 1, 31)) {
        ends.add(day + 2);
      }
    }
    if (Ascii.at(text, from) == 'W' && within(text, from + 1, 2, 0, 53)) {
      int day = Ascii.at(text, from + 3) == '-' ? from + 4 : from + 3;
      ends.add(within(text, day, 1, 1, 7) ? day + 1 : from + 3);
    }
    // The library has no day 360.
    if (within(text, from, 3, 1, 366) && number(text, from, 3) != 360) {
      ends.add(from + 3);
    }
    return ends;
  }

  private static boolean endsInTime(String text, int day, boolean onlyT) {
    int separator = Ascii.at(text, day);
    if (separator != 'T' && (separator < 0 || onlyT || !Ascii.isSpace(separator))) {
      return separator < 0;
    }
    int hour = day + 1;
    boolean hasColon = Ascii.at(text, hour + 2) == ':';
    int minute = hour + (hasColon ? 3 : 2);
    boolean hasHour = within(text, hour, 2, 0, 23);
    return endsInSeconds(text, hour, "")
        || (hasHour && endsInFraction(text, hour + 2, ""))
        || (hasHour
            && within(text, minute, 2, 0, 59)
            && endsInFraction(text, minute + 2, hasColon ? ":" : ""))
        || (text.startsWith("24", hour)
            && text.startsWith("00", minute)
            && endsInFraction(text, minute + 2, ""));
  }

  /** The last two digits of a fraction of an hour or a minute may be the seconds. */
  private static boolean endsInFraction(String text, int from, String colon) {
    int end = afterFraction(text, from);
    return endsInSeconds(text, from, colon)
        || (Ascii.at(text, end) != ':' && endsInSeconds(text, end, colon))
        || (end - from > 3 && endsInSeconds(text, end - 2, colon));
  }

  private static boolean endsInSeconds(String text, int from, String colon) {
    int second = from + colon.length();
    return endsInZone(text, from)
        || (text.startsWith(colon, from)
            && within(text, second, 2, 0, 59)
            && endsInZone(text, afterFraction(text, second + 2)));
  }

  private static int afterFraction(String text, int from) {
    int mark = Ascii.at(text, from);
    return (mark == '.' || mark == ',') && Ascii.isDigit(Ascii.at(text, from + 1))
        ? Ascii.skip(text, from + 1, Ascii::isDigit)
        : from;
  }

  private static boolean endsInZone(String text, int from) {
    int first = Ascii.at(text, from);
    if (!Times.isSign(first)) {
      return text.length() == (first == 'Z' || first == 'z' ? from + 1 : from);
    }
    int minute = Ascii.at(text, from + 3) == ':' ? from + 4 : from + 3;
    return within(text, from + 1, 2, 0, 23)
        && (text.length() == minute
            || (within(text, minute, 2, 0, 59) && text.length() == minute + 2));
  }

  /** Returns whether the calendar has the day. */
  private static boolean exists(String text, int start) {
    Year year = Year.of(number(text, start, 4));
    int month = Ascii.at(text, start + 4) == '-' ? start + 5 : start + 4;
    int digits = Ascii.skip(text, month, Ascii::isDigit) - month;
    if (digits == 3) {
      return number(text, month, 3) <= year.length();
    }
    int day = number(text, Ascii.at(text, month + 2) == '-' ? month + 3 : month + 2, 2);
    // The library takes a year below 100 for one of a later century, and then misses the day.
    return digits < 2
        || day < 0
        || (year.getValue() >= 100 && year.atMonth(number(text, month, 2)).isValidDay(day));
  }

  /** RFC 3339's {@code date-time}, with any day up to the 31st and a leap second in any minute. */
  public static boolean isTimestamp(String text) {
    int zone = Ascii.at(text, 19) == '.' ? afterFraction(text, 19) : 19;
    return text.length() > zone
        && Times.isLooseDate(text.substring(0, 10))
        && "Tt ".indexOf(text.charAt(10)) >= 0
        && Times.minutes(text, 11) == 16
        && text.charAt(16) == ':'
        && within(text, 17, 2, 0, 60)
        && (text.substring(zone).equalsIgnoreCase("Z") || Times.endsInOffset(text, zone));
  }

  /** Hours and minutes, with a colon or without. */
  public static boolean isClock(String text) {
    int minute = Ascii.at(text, 2) == ':' ? 3 : 2;
    return within(text, 0, 2, 0, 23)
        && within(text, minute, 2, 0, 59)
        && text.length() == minute + 2;
  }

  private static boolean within(String text, int from, int digits, int least, int most) {
    int number = number(text, from, digits);
    return number >= least && number <= most;
  }

  /** Returns the value of so many digits, or -1. */
  private static int number(String text, int from, int digits) {
    return Ascii.skip(text, from, Ascii::isDigit) < from + digits
        ? -1
        : Integer.parseInt(text, from, from + digits, 10);
  }
}
