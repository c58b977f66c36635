package dev.ts2java.runtime.js.internal.dates;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has been read of a date so far, before it is known what each number is. */
final class DateParts {
  /** Up to three numbers of the day, in the order in which they are written. */
  final List<Integer> day = new ArrayList<>();

  /** The hour, the minute, the second and the millisecond, as far as they are given. */
  final List<Integer> time = new ArrayList<>();

  /** 0 where the month has not been named. */
  int namedMonth;

  /** The hours that AM or PM adds. */
  @Nullable Integer halfOfDay;

  /** 0 where there is no zone, so that the time is local. */
  int zoneSign;

  int zoneHours;

  /** Null while the minutes of the zone are still to come. */
  @Nullable Integer zoneMinutes = 0;

  /** Whether the year comes first, and means what it says also where it is small. */
  boolean standard;

  void setZone(int sign, int hours, @Nullable Integer minutes) {
    zoneSign = sign;
    zoneHours = hours;
    zoneMinutes = minutes;
  }

  boolean isUniversal() {
    return zoneSign != 0 && zoneHours == 0 && zoneMinutes != null && zoneMinutes == 0;
  }

  /** Whether a number can be the next part of a time that has begun. */
  boolean continuesTime(int number) {
    return !time.isEmpty() && time.size() < 4 && number < (time.size() == 3 ? 1000 : 60);
  }

  void endTime(int last) {
    time.add(last);
    while (time.size() < 4) {
      time.add(0);
    }
  }

  /** The milliseconds since 1970, or NaN where the parts make no date. */
  double value() {
    if (day.isEmpty() || day.size() > 3 || time.size() > 4) {
      return Double.NaN;
    }
    int first = partOf(day, 0, 1);
    int second = partOf(day, 1, 1);
    int third = partOf(day, 2, 1);
    boolean yearFirst = standard || first < 1 || first > 31;
    int month = namedMonth != 0 ? namedMonth : yearFirst ? second : first;
    int date = namedMonth != 0 ? yearFirst ? second : first : yearFirst ? third : second;
    int year = yearFirst ? first : namedMonth != 0 ? second : third;
    if (!standard && year >= 0 && year < 100) {
      year += year < 50 ? 2000 : 1900;
    }
    double offset = zoneSign * (zoneHours * 60.0 + (zoneMinutes == null ? 0 : zoneMinutes));
    double clock = clock();
    if (month < 1
        || month > 12
        || date < 1
        || date > 31
        || Math.abs(offset) * 60 > Integer.MAX_VALUE) {
      return Double.NaN;
    }
    return TimeValues.inZone(
        new double[] {year, month - 1, date, 0, -offset, 0, clock},
        zoneSign == 0 ? ZoneId.systemDefault() : ZoneOffset.UTC);
  }

  private double clock() {
    Integer half = halfOfDay;
    int hour = partOf(time, 0, 0);
    int minute = partOf(time, 1, 0);
    int second = partOf(time, 2, 0);
    double total =
        (((half == null ? hour : hour % 12 + half) * 60.0 + minute) * 60 + second) * 1000
            + partOf(time, 3, 0);
    boolean valid =
        (half == null || hour <= 12)
            && minute < 60
            && second < 60
            && partOf(time, 3, 0) < 1000
            && total <= TimeValues.DAY;
    return valid ? total : Double.NaN;
  }

  private static int partOf(List<Integer> parts, int position, int otherwise) {
    return position < parts.size() ? parts.get(position) : otherwise;
  }
}
