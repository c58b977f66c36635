package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.dates.DateParsing;
import dev.ts2java.runtime.js.internal.dates.TimeValues;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** The functions of JavaScript's {@code Date}, and what it does otherwise than {@code Instant}. */
public final class JsDates {
  private static final DateTimeFormatter AFTER_YEAR =
      DateTimeFormatter.ofPattern("-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT);

  private JsDates() {}

  /**
   * {@code Date.UTC}, from the year on. Months count from 0, and a part that overflows carries into
   * the next.
   */
  @Pure
  public static double utc(double... parts) {
    return TimeValues.inZone(completed(parts), ZoneOffset.UTC);
  }

  /** The time of {@code new Date(year, month, …)}, which is in the local time zone. */
  @Pure
  public static double local(double... parts) {
    return TimeValues.inZone(completed(parts), ZoneId.systemDefault());
  }

  private static double[] completed(double[] given) {
    double[] parts = {Double.NaN, 0, 1, 0, 0, 0, 0};
    System.arraycopy(given, 0, parts, 0, given.length);
    parts[0] = parts[0] > -1 && parts[0] < 100 ? JsNumbers.trunc(parts[0]) + 1900 : parts[0];
    return parts;
  }

  /** {@code new Date(time)}. An {@code Instant} cannot be invalid, so that throws a RangeError. */
  @SideEffectFree
  public static Instant of(double time) {
    if (Double.isNaN(TimeValues.clipped(time))) {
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
