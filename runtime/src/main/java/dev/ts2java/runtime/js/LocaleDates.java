package dev.ts2java.runtime.js;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * {@code Intl.DateTimeFormat}. Java 17 has names and styles for any locale, but cannot arrange
 * single fields: a few locales have that here.
 */
public final class LocaleDates {
  /** The options that it takes. */
  public static final List<String> OPTIONS =
      List.of(
          "weekday",
          "year",
          "month",
          "day",
          "hour",
          "minute",
          "second",
          "hour12",
          "timeZone",
          "dateStyle",
          "timeStyle");

  /**
   * A locale's patterns for a date in digits and in words, and what stands after a weekday and
   * before a time.
   */
  private record Habits(
      String digits, String words, String afterWeekday, String beforeTime, String wordBeforeTime) {}

  private static final Habits GERMAN = new Habits("d.M.y", "d. M y", ", ", ", ", " um ");
  private static final Habits FRENCH = new Habits("dd/MM/y", "d M y", " ", " ", " à ");
  private static final Map<String, Habits> HABITS =
      Map.of(
          "en-US",
          new Habits("M/d/y", "M d, y", ", ", ", ", " at "),
          "en-GB",
          new Habits("dd/MM/y", "d M y", ", ", ", ", " at "),
          "en-CA",
          new Habits("y-MM-dd", "M d, y", ", ", ", ", " at "),
          "de",
          GERMAN,
          "de-DE",
          GERMAN,
          "fr",
          FRENCH,
          "fr-FR",
          FRENCH);

  private final LocaleOptions options;

  @SideEffectFree
  public LocaleDates() {
    this(null);
  }

  @SideEffectFree
  public LocaleDates(@Nullable Object locales) {
    this(locales, null);
  }

  @SideEffectFree
  public LocaleDates(@Nullable Object locales, @Nullable Object options) {
    this.options = new LocaleOptions(locales, options, OPTIONS);
  }

  /** Takes a stored date or time. */
  @SideEffectFree
  public String format(Object date) {
    return text(JsDates.of(Js.number(date)), !hasDate() && !hasTime(), false);
  }

  @SideEffectFree
  public String toLocaleString(Object date) {
    boolean neither = !hasDate() && !hasTime();
    return orInvalid(date, neither, neither);
  }

  @SideEffectFree
  public String toLocaleDateString(Object date) {
    return orInvalid(date, !hasDate(), false);
  }

  @SideEffectFree
  public String toLocaleTimeString(Object date) {
    return orInvalid(date, false, !hasTime());
  }

  private String orInvalid(Object date, boolean wholeDate, boolean wholeTime) {
    return Double.isNaN(Js.number(date))
        ? "Invalid Date"
        : text(JsDates.of(Js.number(date)), wholeDate, wholeTime);
  }

  private boolean hasDate() {
    return Stream.of("weekday", "year", "month", "day", "dateStyle").anyMatch(options::has);
  }

  private boolean hasTime() {
    return Stream.of("hour", "minute", "second", "timeStyle").anyMatch(options::has);
  }

  private String text(Instant instant, boolean wholeDate, boolean wholeTime) {
    ZonedDateTime at =
        instant.atZone(
            options.has("timeZone") ? ZoneId.of(options.text("timeZone")) : ZoneId.systemDefault());
    // Canada has dropped the full stops that Java 17 knows.
    Locale names =
        options.locale.equals(Locale.CANADA) && !options.text("dateStyle").equals("short")
            ? Locale.US
            : options.locale;
    String date =
        options.has("dateStyle")
            ? DateTimeFormatter.ofLocalizedDate(
                    FormatStyle.valueOf(options.text("dateStyle").toUpperCase(Locale.ROOT)))
                .withLocale(names)
                .format(at)
            : wholeDate || hasDate()
                ? DateTimeFormatter.ofPattern(datePattern(wholeDate), names).format(at)
                : "";
    if (!wholeTime && !hasTime()) {
      return date;
    }
    String time = DateTimeFormatter.ofPattern(timePattern(wholeTime), options.locale).format(at);
    boolean wordy =
        options.text("month").equals("long") || options.text("dateStyle").matches("full|long");
    boolean comma =
        options.text("month").equals("short") || options.text("dateStyle").equals("medium");
    return date.isEmpty()
        ? time
        : date + (wordy ? habits().wordBeforeTime() : comma ? ", " : habits().beforeTime()) + time;
  }

  private Habits habits() {
    Habits habits = HABITS.get(options.locale.toLanguageTag());
    if (habits == null) {
      throw new UnsupportedOperationException(
          "A date in "
              + options.locale.toLanguageTag()
              + " has a Java form with the option 'dateStyle' alone");
    }
    return habits;
  }

  private String datePattern(boolean whole) {
    String weekday =
        switch (options.choice("weekday", "", "short", "long")) {
          case "short" -> options.has("day") ? "EEE" : "ccc";
          case "long" -> "EEEE";
          default -> "";
        };
    String month = options.choice("month", "", "numeric", "2-digit", "short", "long");
    boolean inWords = month.matches("short|long");
    boolean hasDay = whole || options.has("day");
    boolean hasYear = whole || options.has("year");
    String pattern = inWords ? habits().words() : habits().digits();
    pattern = hasYear ? pattern : pattern.replaceFirst(",? y|/y|y-|y", "");
    pattern = hasDay ? pattern : pattern.replaceFirst(" d,?|d+[./]? ?|-dd", "");
    if (!whole && month.isEmpty()) {
      pattern = hasYear ? "y" : hasDay ? "d" : "";
    } else if (!hasDay && !hasYear) {
      pattern = "M";
    }
    int parts = (hasDay ? 1 : 0) + (hasYear ? 1 : 0) + (weekday.isEmpty() ? 0 : 1);
    if (!whole && (month.isEmpty() ? parts > 1 || hasTime() : !hasDay && !weekday.isEmpty())) {
      throw new UnsupportedOperationException(
          "A date with a field left out between the others has no Java form");
    }
    String letters = month.equals("long") ? "MMMM" : inWords ? "MMM" : "MM";
    pattern =
        inWords || month.equals("2-digit")
            ? pattern.replaceFirst("M+", pattern.equals("M") ? letters.replace('M', 'L') : letters)
            : pattern;
    pattern = options.text("day").equals("2-digit") ? pattern.replaceFirst("d+", "dd") : pattern;
    pattern = options.text("year").equals("2-digit") ? pattern.replace("y", "yy") : pattern;
    boolean bare = options.locale.equals(Locale.UK) && inWords && !hasYear;
    return weekday
        + (weekday.isEmpty() || pattern.isEmpty() ? "" : bare ? " " : habits().afterWeekday())
        + pattern;
  }

  private String timePattern(boolean whole) {
    String style = options.choice("timeStyle", "", "short", "medium");
    boolean american = habits().words().startsWith("M");
    boolean twelve = options.has("hour12") ? options.text("hour12").equals("true") : american;
    boolean minutes = whole || !style.isEmpty() || options.has("minute");
    boolean seconds = whole || style.equals("medium") || options.has("second");
    if ((!whole && style.isEmpty() && !options.has("hour"))
        || (!minutes && (seconds || !american))
        || (twelve && !american)) {
      throw new UnsupportedOperationException(
          "A time with these fields has no Java form in " + options.locale.toLanguageTag());
    }
    // ICU pads the hour of a 24-hour clock, unless the other fields are asked for with more digits
    // than it.
    boolean bare =
        options.text("hour").equals("numeric")
            && !options.text("second").equals("numeric")
            && (options.text("minute").equals("2-digit")
                || (options.has("second") && !options.locale.getLanguage().equals("de")));
    String hour =
        twelve
            ? (options.text("hour").equals("2-digit") ? "hh" : "h")
            : american ? "kk" : bare ? "H" : "HH";
    return hour + (minutes ? ":mm" : "") + (seconds ? ":ss" : "") + (twelve ? " a" : "");
  }
}
