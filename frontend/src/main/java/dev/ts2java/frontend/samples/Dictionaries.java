package dev.ts2java.frontend.samples;

import java.util.EnumSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decides whether the keys of some objects are data, and not the names of properties. */
final class Dictionaries {
  private static final Pattern DATA =
      Pattern.compile(
          String.join(
              "|",
              "[-+v]?\\d[\\d.,:+/TZW -]*", // a number, a version, a date or a time
              "(?i:(?=.*\\d)[\\da-f]{7}[\\da-f-]*)", // a hash or a UUID
              "[^@\\s]+@[^@\\s]+\\.\\p{Alpha}{2,}", // an email address
              "\\w+://.*|\\.{0,2}/.*")); // a URL or a path

  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** So many objects under one roof, all alike, are entries even in a single sample. */
  private static final int MANY_ALIKE = 8;

  private Dictionaries() {}

  static boolean isData(String key) {
    return DATA.matcher(key).matches();
  }

  static boolean isOne(Members objects) {
    Set<String> keys = objects.properties.keySet();
    if (keys.stream().allMatch(Dictionaries::isData)) {
      return true;
    }
    return (areNumbered(objects) || rarelyRepeat(objects) || areManyObjects(objects))
        && haveAlikeValues(objects);
  }

  /** Such as {@code user_17} and {@code user_4}; but {@code line1} and {@code line2} are names. */
  private static boolean areNumbered(Members objects) {
    Set<String> keys = objects.properties.keySet();
    if (keys.size() < 2
        || keys.stream().map(it -> DIGITS.matcher(it).replaceAll("0")).distinct().count() > 1) {
      return false;
    }
    boolean fixed = objects.shapes().stream().anyMatch(it -> it.tally.total() == objects.count);
    return !fixed || (objects.count == 1 && (keys.size() > 3 || areObjects(objects)));
  }

  private static boolean rarelyRepeat(Members objects) {
    int keys = objects.properties.size();
    LongSummaryStatistics seen =
        objects.shapes().stream().mapToLong(it -> it.tally.total()).summaryStatistics();
    long once = objects.shapes().stream().filter(it -> it.tally.total() == 1).count();
    double filled = seen.getAverage() / objects.count;
    boolean repeatsNone = keys >= 5 && once >= 0.75 * keys && seen.getMax() < objects.count;
    return repeatsNone
        || (keys >= 20 && filled <= 0.3 && once >= 0.5 * keys)
        || (keys >= 100 && filled <= 0.1);
  }

  private static boolean areManyObjects(Members objects) {
    boolean repeated =
        objects.count > 1
            && objects.shapes().stream().allMatch(it -> it.tally.total() == objects.count);
    return !repeated && objects.properties.size() >= MANY_ALIKE && areObjects(objects);
  }

  private static boolean areObjects(Members objects) {
    return objects.shapes().stream()
        .allMatch(
            it ->
                it.objects != null
                    && it.objects.groups().stream().anyMatch(inner -> inner.properties.size() > 1));
  }

  private static boolean haveAlikeValues(Members objects) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    objects.shapes().forEach(it -> kinds.addAll(it.tally.valueKinds()));
    List<Variants> inner =
        objects.shapes().stream()
            .map(it -> it.innermost().objects)
            .filter(Objects::nonNull)
            .toList();
    return kinds.size() == 1
        && IntStream.of(Outline.families(inner)).allMatch(family -> family == 0);
  }
}
