package dev.ts2java.runtime.js;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** The functions of JavaScript's {@code Date}, and what it does otherwise than {@code Instant}. */
public final class JsDates {
  static final double DAY = 86_400_000;
  private static final double MAX_TIME = 8.64e15;
  private static final double MAX_YEAR = 1_000_000;
  private static final DateTimeFormatter AFTER_YEAR =
      DateTimeFormatter.ofPattern("-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT);

  private JsDates() {}

  /**
   * {@code Date.UTC}, from the year on. Months count from 0, and a part that overflows carries into
   * the next.
   */
  @Pure
  public static double utc(double... parts) {
    return inZone(completed(parts), ZoneOffset.UTC);
  }

  /** The time of {@code new Date(year, month, …)}, which is in the local time zone. */
  @Pure
  public static double local(double... parts) {
    return inZone(completed(parts), ZoneId.systemDefault());
  }

  private static double[] completed(double[] given) {
    double[] parts = {Double.NaN, 0, 1, 0, 0, 0, 0};
    System.arraycopy(given, 0, parts, 0, given.length);
    parts[0] = parts[0] > -1 && parts[0] < 100 ? JsNumbers.trunc(parts[0]) + 1900 : parts[0];
    return parts;
  }

  /** Takes the seven parts from the year to the millisecond. */
  static double inZone(double[] given, ZoneId zone) {
    double[] parts = Arrays.stream(given).map(JsNumbers::trunc).toArray();
    double months = parts[0] * 12 + parts[1];
    if (Double.isNaN(months) || Math.abs(months) > MAX_YEAR * 12) {
      return Double.NaN;
    }
    double days =
        (double) LocalDate.of(0, 1, 1).plusMonths((long) months).toEpochDay() + parts[2] - 1;
    double total =
        days * DAY + (parts[3] * 3_600_000 + parts[4] * 60_000 + parts[5] * 1000 + parts[6]);
    if (Double.isNaN(total) || Math.abs(total) > MAX_TIME + DAY) {
      return Double.NaN;
    }
    LocalDateTime shown =
        LocalDateTime.ofInstant(Instant.ofEpochMilli((long) total), ZoneOffset.UTC);
    return clipped((double) shown.atZone(zone).toInstant().toEpochMilli());
  }

  /** Returns whole milliseconds, or NaN where no date has them. */
  static double clipped(double time) {
    return Math.abs(time) <= MAX_TIME ? (double) (long) time : Double.NaN;
  }

  /** {@code new Date(time)}. An {@code Instant} cannot be invalid, so that throws a RangeError. */
  @SideEffectFree
  public static Instant of(double time) {
    if (Double.isNaN(clipped(time))) {
      throw new JsError.RangeError("Invalid time value");
    }
    return Instant.ofEpochMilli((long) time);
  }

  /** {@code Date.parse}, which is NaN for text that Node reads as no date. */
  @Pure
  public static double parse(String text) {
    return DateParsing.parse(text);
  }

  /** The time of {@code new Date(value)}, for a stored value. */
  @Pure
  public static double timeOf(@Nullable Object value) {
    return StoredValues.unwrap(value) instanceof String text ? parse(text) : Js.number(value);
  }

  @SideEffectFree
  public static String toIsoString(Instant date) {
    LocalDateTime time = LocalDateTime.ofInstant(date, ZoneOffset.UTC);
    int year = time.getYear();
    return String.format(Locale.ROOT, year >= 0 && year <= 9999 ? "%04d" : "%+07d", year)
        + AFTER_YEAR.format(time);
  }
}
