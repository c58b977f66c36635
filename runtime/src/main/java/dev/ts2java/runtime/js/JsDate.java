package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.dates.TimeValues;
import dev.ts2java.runtime.json.internal.model.Timed;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.Locale;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code Date}, for programs that change one or may make an invalid one. Its time is
 * then NaN. A setter takes its own part and optionally the smaller ones, and returns the new time.
 */
public final class JsDate implements Timed {
  private static final int YEAR = 0;
  private static final int MONTH = 1;
  private static final int DATE = 2;
  private static final int HOURS = 3;
  private static final int MINUTES = 4;
  private static final int SECONDS = 5;
  private static final int MILLISECONDS = 6;
  private static final int DAY = 7;

  private double time;

  @SideEffectFree
  public JsDate() {
    this((double) System.currentTimeMillis());
  }

  @SideEffectFree
  public JsDate(double time) {
    this.time = TimeValues.clipped(time);
  }

  @SideEffectFree
  public JsDate(String text) {
    this(JsDates.parse(text));
  }

  @SideEffectFree
  public JsDate(Instant instant) {
    this((double) instant.toEpochMilli());
  }

  /** Takes an unwrapped date of either class. */
  static JsDate of(Object date) {
    return date instanceof Instant instant ? new JsDate(instant) : (JsDate) date;
  }

  /** Throws a RangeError where the date is invalid. */
  @Override
  @SideEffectFree
  public Instant toInstant() {
    return JsDates.of(time);
  }

  @Pure
  public double getTime() {
    return time;
  }

  public double setTime(double time) {
    this.time = TimeValues.clipped(time);
    return this.time;
  }

  @Pure
  public double getTimezoneOffset() {
    return isValid()
        ? -local().getRules().getOffset(toInstant()).getTotalSeconds() / 60.0
        : Double.NaN;
  }

  @Pure
  public double getFullYear() {
    return part(local(), YEAR);
  }

  @Pure
  public double getUTCFullYear() {
    return part(ZoneOffset.UTC, YEAR);
  }

  @Pure
  public double getMonth() {
    return part(local(), MONTH);
  }

  @Pure
  public double getUTCMonth() {
    return part(ZoneOffset.UTC, MONTH);
  }

  @Pure
  public double getDate() {
    return part(local(), DATE);
  }

  @Pure
  public double getUTCDate() {
    return part(ZoneOffset.UTC, DATE);
  }

  @Pure
  public double getHours() {
    return part(local(), HOURS);
  }

  @Pure
  public double getUTCHours() {
    return part(ZoneOffset.UTC, HOURS);
  }

  @Pure
  public double getMinutes() {
    return part(local(), MINUTES);
  }

  @Pure
  public double getUTCMinutes() {
    return part(ZoneOffset.UTC, MINUTES);
  }

  @Pure
  public double getSeconds() {
    return part(local(), SECONDS);
  }

  @Pure
  public double getUTCSeconds() {
    return part(ZoneOffset.UTC, SECONDS);
  }

  @Pure
  public double getMilliseconds() {
    return part(local(), MILLISECONDS);
  }

  @Pure
  public double getUTCMilliseconds() {
    return part(ZoneOffset.UTC, MILLISECONDS);
  }

  @Pure
  public double getDay() {
    return part(local(), DAY);
  }

  @Pure
  public double getUTCDay() {
    return part(ZoneOffset.UTC, DAY);
  }

  public double setFullYear(double... parts) {
    return change(local(), YEAR, parts);
  }

  public double setUTCFullYear(double... parts) {
    return change(ZoneOffset.UTC, YEAR, parts);
  }

  public double setMonth(double... parts) {
    return change(local(), MONTH, parts);
  }

  public double setUTCMonth(double... parts) {
    return change(ZoneOffset.UTC, MONTH, parts);
  }

  public double setDate(double... parts) {
    return change(local(), DATE, parts);
  }

  public double setUTCDate(double... parts) {
    return change(ZoneOffset.UTC, DATE, parts);
  }

  public double setHours(double... parts) {
    return change(local(), HOURS, parts);
  }

  public double setUTCHours(double... parts) {
    return change(ZoneOffset.UTC, HOURS, parts);
  }

  public double setMinutes(double... parts) {
    return change(local(), MINUTES, parts);
  }

  public double setUTCMinutes(double... parts) {
    return change(ZoneOffset.UTC, MINUTES, parts);
  }

  public double setSeconds(double... parts) {
    return change(local(), SECONDS, parts);
  }

  public double setUTCSeconds(double... parts) {
    return change(ZoneOffset.UTC, SECONDS, parts);
  }

  public double setMilliseconds(double... parts) {
    return change(local(), MILLISECONDS, parts);
  }

  public double setUTCMilliseconds(double... parts) {
    return change(ZoneOffset.UTC, MILLISECONDS, parts);
  }

  @SideEffectFree
  public String toISOString() {
    return JsDates.toIsoString(toInstant());
  }

  @SideEffectFree
  public @Nullable String toJSON() {
    return isValid() ? toISOString() : null;
  }

  @SideEffectFree
  public String toUTCString() {
    return text(ZoneOffset.UTC, "EEE, dd MMM uuuu HH:mm:ss 'GMT'");
  }

  @SideEffectFree
  public String toDateString() {
    return text(local(), "EEE MMM dd uuuu");
  }

  @SideEffectFree
  public String toTimeString() {
    return text(local(), "HH:mm:ss 'GMT'xx (zzzz)");
  }

  @Override
  public String toString() {
    return isValid() ? toDateString() + " " + toTimeString() : toDateString();
  }

  boolean isValid() {
    return !Double.isNaN(time);
  }

  private String text(ZoneId zone, String pattern) {
    return isValid()
        ? DateTimeFormatter.ofPattern(pattern, Locale.US)
            .format(toInstant().atZone(zone))
            .replace(" +", " ")
        : "Invalid Date";
  }

  private static ZoneId local() {
    return ZoneId.systemDefault();
  }

  private double part(ZoneId zone, int part) {
    return isValid() ? partsOf(toInstant().atZone(zone))[part] : Double.NaN;
  }

  private static double[] partsOf(ZonedDateTime at) {
    return new double[] {
      at.getYear(),
      at.getMonthValue() - 1,
      at.getDayOfMonth(),
      at.getHour(),
      at.getMinute(),
      at.getSecond(),
      at.get(ChronoField.MILLI_OF_SECOND),
      at.getDayOfWeek().getValue() % 7
    };
  }

  /** Only a year makes an invalid date valid again. */
  private double change(ZoneId zone, int first, double[] given) {
    if (!isValid() && first != YEAR) {
      return time;
    }
    double[] parts =
        partsOf(isValid() ? toInstant().atZone(zone) : Instant.EPOCH.atZone(ZoneOffset.UTC));
    System.arraycopy(given, 0, parts, first, given.length);
    return setTime(TimeValues.inZone(parts, zone));
  }
}
