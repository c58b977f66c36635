package dev.ts2java.runtime.js.internal.dates;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;

/** The milliseconds since 1970 that a date can hold. */
public final class TimeValues {
  static final double DAY = 86_400_000;
  private static final double MAX_TIME = 8.64e15;
  private static final double MAX_YEAR = 1_000_000;

  private TimeValues() {}

  /** Takes the seven parts from the year to the millisecond. */
  public static double inZone(double[] given, ZoneId zone) {
    double[] parts =
        Arrays.stream(given).map(it -> it < 0 ? Math.ceil(it) : Math.floor(it)).toArray();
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
  public static double clipped(double time) {
    return Math.abs(time) <= MAX_TIME ? (double) (long) time : Double.NaN;
  }
}
