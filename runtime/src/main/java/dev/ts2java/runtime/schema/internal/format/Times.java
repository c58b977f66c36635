package dev.ts2java.runtime.schema.internal.format;

import java.time.Month;
import java.time.Year;

/** The parts of ISO 8601. A method that gives a position gives -1 where the text does not fit. */
public final class Times {
  /** Where the time starts after a date and a separator. */
  public static final int AFTER_DATE = 11;

  /** Any number of digits in a fraction, or none. */
  public static final int ANY_PRECISION = Integer.MIN_VALUE;

  private static final int DATE_LENGTH = 10;

  private Times() {}

  /** A day that the calendar has. */
  public static boolean isDate(String text) {
    return text.length() == DATE_LENGTH && startsWithDate(text, true);
  }

  /** A day from 1 to 31 of any month. */
  public static boolean isLooseDate(String text) {
    return text.length() == DATE_LENGTH && startsWithDate(text, false);
  }

  public static boolean startsWithDate(String text, boolean exists) {
    int year = Ascii.number(text, 0, 4);
    int month = Ascii.number(text, 5, 2);
    int day = Ascii.number(text, 8, 2);
    return year >= 0
        && month >= 1
        && month <= 12
        && day >= 1
        && text.charAt(4) == '-'
        && text.charAt(7) == '-'
        && day <= (exists ? Month.of(month).length(Year.isLeap(year)) : 31);
  }

  public static boolean isWeek(String text) {
    int week = Ascii.number(text, 6, 2);
    return Ascii.fits(text, "9999-W99") && week >= 1 && week <= 53;
  }

  /** Returns the end of two digits that are at most {@code most}. */
  public static int pair(String text, int from, int most) {
    int value = from < 0 ? -1 : Ascii.number(text, from, 2);
    return value >= 0 && value <= most ? from + 2 : -1;
  }

  /** Returns the end of {@code HH:mm}. */
  public static int minutes(String text, int from) {
    return sixtieths(text, pair(text, from, 23));
  }

  /** Returns the end of a colon and two digits. */
  public static int sixtieths(String text, int from) {
    return Ascii.at(text, from) == ':' ? pair(text, from + 1, 59) : -1;
  }

  /** Returns the end of {@code :ss} and a fraction of so many digits. */
  public static int seconds(String text, int from, int precision) {
    int whole = sixtieths(text, from);
    if (precision == 0 || Ascii.at(text, whole) != '.') {
      return precision > 0 ? -1 : whole;
    }
    int end = Ascii.skip(text, whole + 1, Ascii::isDigit);
    int digits = end - whole - 1;
    return (precision == ANY_PRECISION ? digits > 0 : digits == precision) ? end : -1;
  }

  public static boolean isSign(int c) {
    return c == '+' || c == '-';
  }

  /** Returns whether the rest is {@code Z}. */
  public static boolean endsInUtc(String text, int from) {
    return from == text.length() - 1 && Ascii.at(text, from) == 'Z';
  }

  /** Returns whether the rest is {@code +HH:mm}. */
  public static boolean endsInOffset(String text, int from) {
    return isSign(Ascii.at(text, from)) && minutes(text, from + 1) == text.length();
  }

  /** RFC 3339's {@code date-time}. */
  public static boolean isInternetDateTime(String text) {
    int separator = Ascii.at(text, DATE_LENGTH);
    return startsWithDate(text, true)
        && (separator == 'T' || separator == 't')
        && isInternetTime(text.substring(AFTER_DATE));
  }

  /** RFC 3339's {@code full-time}, whose leap second ends a day in UTC. */
  public static boolean isInternetTime(String text) {
    boolean leaps = text.startsWith(":60", 5);
    String time =
        (leaps ? text.substring(0, 6) + "59" + text.substring(8) : text).replace('z', 'Z');
    int end = seconds(time, minutes(time, 0), ANY_PRECISION);
    boolean hasOffset = endsInOffset(time, end);
    if (!hasOffset && !endsInUtc(time, end)) {
      return false;
    }
    int offset = hasOffset ? minuteOfDay(time, end + 1) * (time.charAt(end) == '-' ? -1 : 1) : 0;
    return !leaps || Math.floorMod(minuteOfDay(time, 0) - offset + 1, 24 * 60) == 0;
  }

  private static int minuteOfDay(String text, int from) {
    return Ascii.number(text, from, 2) * 60 + Ascii.number(text, from + 3, 2);
  }

  /** A duration in weeks alone or in other units, with a fraction only in its seconds. */
  public static boolean isDuration(String text) {
    return text.startsWith("P")
        && (text.endsWith("W")
            ? areUnits(text.substring(1), "W", false, true)
            : areParts(text.substring(1), "YMD", false));
  }

  /** A duration with signs, with weeks among its units, and with a fraction in its last. */
  public static boolean isSignedDuration(String text) {
    int start = isSign(Ascii.at(text, 0)) ? 1 : 0;
    return text.startsWith("P", start) && areParts(text.substring(start + 1), "YMWD", true);
  }

  private static boolean areParts(String text, String dateUnits, boolean extended) {
    int time = text.indexOf('T');
    if (time < 0) {
      return areUnits(text, dateUnits, extended, true);
    }
    return (time == 0 || areUnits(text.substring(0, time), dateUnits, extended, false))
        && areUnits(text.substring(time + 1), "HMS", extended, true);
  }

  /** Returns whether text is one number or more, each with a later one of {@code units}. */
  private static boolean areUnits(String text, String units, boolean extended, boolean isLast) {
    int index = 0;
    int next = 0;
    do {
      int start = extended && isSign(Ascii.at(text, index)) ? index + 1 : index;
      int whole = Ascii.skip(text, start, Ascii::isDigit);
      boolean hasFraction = Ascii.at(text, whole) == '.' || Ascii.at(text, whole) == ',';
      int end = hasFraction ? Ascii.skip(text, whole + 1, Ascii::isDigit) : whole;
      int unit = end < text.length() ? units.indexOf(text.charAt(end), next) : -1;
      if (whole == start || unit < 0) {
        return false;
      }
      index = end + 1;
      next = unit + 1;
      boolean mayHaveFraction =
          isLast && index == text.length() && (extended || text.charAt(end) == 'S');
      if (hasFraction && (end == whole + 1 || !mayHaveFraction)) {
        return false;
      }
    } while (index < text.length());
    return true;
  }
}
