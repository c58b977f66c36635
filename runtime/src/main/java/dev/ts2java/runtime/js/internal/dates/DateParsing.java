package dev.ts2java.runtime.js.internal.dates;

import java.util.List;
import java.util.Map;

/**
 * Reads a date as Node does: in the standard's ISO form as far as the text has it, and from there
 * on as any mix of numbers, names of months, a time and a zone.
 */
public final class DateParsing {
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          Map.entry("z", 0),
          Map.entry("ut", 0),
          Map.entry("utc", 0),
          Map.entry("gmt", 0),
          Map.entry("edt", -4),
          Map.entry("est", -5),
          Map.entry("cdt", -5),
          Map.entry("cst", -6),
          Map.entry("mdt", -6),
          Map.entry("mst", -7),
          Map.entry("pdt", -7),
          Map.entry("pst", -8));

  private final DateTokens tokens;
  private final DateParts parts = new DateParts();

  /** Before the first number, what is not understood is passed over. */
  private boolean begun;

  private DateParsing(String text) {
    this.tokens = new DateTokens(text);
  }

  public static double parse(String text) {
    DateParsing reading = new DateParsing(text);
    return reading.read() ? reading.parts.value() : Double.NaN;
  }

  private boolean read() {
    if (readStandardDay() && (tokens.atEnd() || tokens.at('T'))) {
      parts.standard = true;
      if (!tokens.skip('T')) {
        // A date alone is in UTC, and one with a time but no zone is local.
        parts.setZone(1, 0, 0);
        return true;
      }
      return readStandardTime() && readStandardZone() && tokens.atEnd();
    }
    begun = !parts.day.isEmpty();
    boolean valid = true;
    while (valid && !tokens.atEnd()) {
      valid = tokens.digits() > 0 ? readNumber() : tokens.atWord() ? readWord() : readSymbol();
    }
    return valid;
  }

  /** What it has read stays read, also where the text then turns out to have another form. */
  private boolean readStandardDay() {
    if (tokens.atSign()) {
      int sign = tokens.takeSign();
      if (tokens.digits() != 6) {
        return false;
      }
      int year = tokens.takeNumber();
      if (sign < 0 && year == 0) {
        return false;
      }
      parts.day.add(sign * year);
    } else if (tokens.digits() == 4) {
      parts.day.add(tokens.takeNumber());
    } else {
      return false;
    }
    for (int most : List.of(12, 31)) {
      if (!tokens.skip('-')) {
        return true;
      } else if (!tokens.atNumber(2, 1, most)) {
        return false;
      }
      parts.day.add(tokens.takeNumber());
    }
    return true;
  }

  private boolean readStandardTime() {
    if (!readClockPart(24) || !tokens.skip(':') || !readClockPart(59)) {
      return false;
    } else if (!tokens.skip(':')) {
      return true;
    } else if (!readClockPart(59)) {
      return false;
    } else if (!tokens.skip('.')) {
      return true;
    }
    // The end of a day has no fraction at all, however small.
    boolean late = parts.time.get(0) == 24 && !tokens.atNumber(tokens.digits(), 0, 0);
    return tokens.digits() > 0 && !late && parts.time.add(tokens.takeMilliseconds());
  }

  private boolean readClockPart(int most) {
    return tokens.atNumber(2, 0, most) && parts.time.add(tokens.takeNumber());
  }

  private boolean readStandardZone() {
    if (tokens.skip('Z')) {
      parts.setZone(1, 0, 0);
    } else if (tokens.atSign()) {
      int sign = tokens.takeSign();
      if (tokens.digits() == 4) {
        int both = tokens.takeNumber();
        parts.setZone(sign, both / 100, both % 100);
        return both / 100 < 24 && both % 100 < 60;
      } else if (!tokens.atNumber(2, 0, 23)) {
        return false;
      }
      int hours = tokens.takeNumber();
      if (!tokens.skip(':') || !tokens.atNumber(2, 0, 59)) {
        return false;
      }
      parts.setZone(sign, hours, tokens.takeNumber());
    }
    return true;
  }

  /** What a number is shows by what stands around it. */
  private boolean readNumber() {
    int number = tokens.takeNumber();
    begun = true;
    if (tokens.skip(':')) {
      boolean first = parts.time.isEmpty();
      parts.time.add(number);
      if (tokens.skip(':')) {
        return first && parts.time.add(0);
      }
      tokens.skip('.');
    } else if (tokens.skip('.') && parts.continuesTime(number)) {
      parts.time.add(number);
      if (tokens.digits() == 0) {
        return false;
      }
      int milliseconds = tokens.takeMilliseconds();
      if (parts.time.size() < 4) {
        parts.endTime(milliseconds);
      }
    } else if (parts.zoneMinutes == null && number < 60) {
      parts.zoneMinutes = number;
    } else if (parts.continuesTime(number)) {
      parts.endTime(number);
      return tokens.atEnd() || tokens.atBlank() || tokens.at('Z') || tokens.atSign();
    } else {
      parts.day.add(number);
      tokens.skip('-');
    }
    return true;
  }

  private boolean readWord() {
    String word = tokens.takeWord();
    int month = MONTHS.indexOf(word.substring(0, Math.min(3, word.length())));
    Integer zone = ZONES.get(word);
    if (word.matches("[ap]m") && !parts.time.isEmpty()) {
      parts.halfOfDay = word.equals("pm") ? 12 : 0;
    } else if (month >= 0) {
      parts.namedMonth = month + 1;
      tokens.skip('-');
    } else if (zone != null && begun) {
      parts.setZone(zone < 0 ? -1 : 1, Math.abs(zone), 0);
    } else {
      return !begun && tokens.digits() == 0;
    }
    return true;
  }

  private boolean readSymbol() {
    if (!tokens.atSign() || (!parts.isUniversal() && parts.time.isEmpty())) {
      boolean stray = begun && (tokens.atSign() || tokens.at(')'));
      tokens.advance();
      return !stray;
    }
    int sign = tokens.takeSign();
    int digits = tokens.digits();
    int number = digits > 0 ? tokens.takeNumber() : 0;
    begun = true;
    if (tokens.at(':')) {
      parts.setZone(sign, number, null);
    } else if (digits > 2) {
      parts.setZone(sign, number / 100, number % 100);
    } else {
      parts.setZone(sign, number, 0);
    }
    return tokens.at(':') || (digits > 0 && digits < 5);
  }
}
