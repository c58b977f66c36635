package dev.ts2java.runtime.js;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.Locale;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;

/** JavaScript's {@code Date}, as an {@code Instant}. */
public final class JsDates {
  static final double MAX_TIME = 8.64e15;
  private static final double MAX_YEAR = 1_000_000;
  static final double DAY = 86_400_000;
  private static final DateTimeFormatter AFTER_YEAR =
      DateTimeFormatter.ofPattern("-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT);
  private static final DateTimeFormatter TEXT =
      DateTimeFormatter.ofPattern("EEE MMM dd uuuu HH:mm:ss 'GMT'xx (zzzz)", Locale.US);

  private JsDates() {}

  @Pure
  public static double utc(double year) {
    return utc(year, 0);
  }

  @Pure
  public static double utc(double year, double month) {
    return utc(year, month, 1);
  }

  @Pure
  public static double utc(double year, double month, double day) {
    return utc(year, month, day, 0);
  }

  @Pure
  public static double utc(double year, double month, double day, double hours) {
    return utc(year, month, day, hours, 0);
  }

  @Pure
  public static double utc(double year, double month, double day, double hours, double minutes) {
    return utc(year, month, day, hours, minutes, 0);
  }

  @Pure
  public static double utc(
      double year, double month, double day, double hours, double minutes, double seconds) {
    return utc(year, month, day, hours, minutes, seconds, 0);
  }

  /** {@code Date.UTC}. Months count from 0, and a part that overflows carries into the next. */
  @Pure
  public static double utc(
      double year,
      double month,
      double day,
      double hours,
      double minutes,
      double seconds,
      double ms) {
    double y = JsNumbers.trunc(year);
    double months = (y >= 0 && y <= 99 ? y + 1900 : y) * 12 + JsNumbers.trunc(month);
    if (Double.isNaN(months) || Math.abs(months) > MAX_YEAR * 12) {
      return Double.NaN;
    }
    double days =
        (double) LocalDate.of(0, 1, 1).plusMonths((long) months).toEpochDay()
            + JsNumbers.trunc(day)
            - 1;
    double time =
        JsNumbers.trunc(hours) * 3_600_000
            + JsNumbers.trunc(minutes) * 60_000
            + JsNumbers.trunc(seconds) * 1000
            + JsNumbers.trunc(ms);
    double total = days * DAY + time;
    return Math.abs(total) <= MAX_TIME ? total : Double.NaN;
  }

  /** {@code new Date(time)}. An {@code Instant} cannot be invalid, so that throws a RangeError. */
  @SideEffectFree
  public static Instant of(double time) {
    if (Double.isNaN(time) || Math.abs(time) > MAX_TIME) {
      throw new JsError.RangeError("Invalid time value");
    }
    return Instant.ofEpochMilli((long) time);
  }

  /**
   * {@code Date.parse} for the ISO forms. It is NaN for an invalid one, and for text with no digit.
   *
   * @throws UnsupportedOperationException for other text, at which Node would guess
   */
  @Pure
  public static double parse(String text) {
    return DateParsing.parse(text);
  }

  @Pure
  public static double getTime(Instant date) {
    return (double) date.toEpochMilli();
  }

  @Pure
  public static double getUTCFullYear(Instant date) {
    return date.atOffset(ZoneOffset.UTC).getYear();
  }

  /** January is 0. */
  @Pure
  public static double getUTCMonth(Instant date) {
    return date.atOffset(ZoneOffset.UTC).getMonthValue() - 1;
  }

  @Pure
  public static double getUTCDate(Instant date) {
    return date.atOffset(ZoneOffset.UTC).getDayOfMonth();
  }

  /** Sunday is 0. */
  @Pure
  public static double getUTCDay(Instant date) {
    return date.atOffset(ZoneOffset.UTC).getDayOfWeek().getValue() % 7;
  }

  @Pure
  public static double getUTCHours(Instant date) {
    return date.atOffset(ZoneOffset.UTC).getHour();
  }

  @Pure
  public static double getUTCMinutes(Instant date) {
    return date.atOffset(ZoneOffset.UTC).getMinute();
  }

  @Pure
  public static double getUTCSeconds(Instant date) {
    return date.atOffset(ZoneOffset.UTC).getSecond();
  }

  @Pure
  public static double getUTCMilliseconds(Instant date) {
    return date.atOffset(ZoneOffset.UTC).get(ChronoField.MILLI_OF_SECOND);
  }

  @SideEffectFree
  public static String toIsoString(Instant date) {
    LocalDateTime time = LocalDateTime.ofInstant(date, ZoneOffset.UTC);
    int year = time.getYear();
    String digits =
        year >= 0 && year <= 9999
            ? String.format(Locale.ROOT, "%04d", year)
            : String.format(Locale.ROOT, "%+07d", year);
    return digits + AFTER_YEAR.format(time);
  }

  /** {@code String(date)}, which is in the local time zone. */
  static String toText(Instant date) {
    return TEXT.format(date.atZone(ZoneId.systemDefault()));
  }
}
