package dev.ts2java.translator.diff.wire;

import dev.ts2java.translator.diff.shape.Check;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Scalars and sizes that are worth trying against some checks: plain ones, then those at limits.
 */
final class Probes {
  /** The longest string or array that is tried. */
  private static final int LONGEST = 100_000;

  private static final List<String> STRINGS =
      List.of(
          "a", "", "b", "A", "0", "1", "a b", " a ", " ", "?", "aA1!", "true", "1.5", "\n", "é");

  /** One or two of each format that the libraries and the JDK's classes know. */
  private static final List<String> FORMATTED =
      List.of(
          "a@example.com",
          "A@example.com",
          "https://example.com",
          "http://example.com/a",
          "mailto:a@example.com",
          "example.com",
          "123e4567-e89b-42d3-a456-426614174000",
          "123e4567-e89b-12d3-a456-426614174000",
          "123e4567-e89b-62d3-a456-426614174000",
          "123e4567-e89b-72d3-a456-426614174000",
          "123e4567-e89b-02d3-0456-426614174000",
          "2020-01-02T03:04:05Z",
          "2020-01-02T03:04:05.678Z",
          "2020-01-02T03:04:05+01:00",
          "2020-01-02T03:04:05",
          "2020-01-02T03:04",
          "2020-01-02",
          "2020-01",
          "2020-W01",
          "03:04:05",
          "03:04:05Z",
          "03:04",
          "P1D",
          "PT1S",
          "192.0.2.1",
          "192.0.2.0/24",
          "2001:db8::1",
          "2001:db8::/32",
          "00:00:5e:00:53:01",
          "YQ==",
          "#aabbcc",
          "+12025550123",
          "4111111111111111",
          "01ARZ3NDEKTSV4RRFFQ69G5FAV",
          "c" + "a".repeat(24),
          "a".repeat(21),
          "eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.e30.YQ",
          "😀");

  private static final List<Double> NUMBERS =
      List.of(0.0, 1.0, -1.0, 0.5, 2.0, 3.0, -0.5, 0.001, 3e9, -3e9, 1e16, 1e19);

  private Probes() {}

  static Stream<Object> strings(List<Check> checks) {
    Set<String> seeds = new LinkedHashSet<>(STRINGS);
    String start = "";
    String middle = "";
    String end = "";
    for (Check check : checks) {
      if (check instanceof Check.Template it) {
        seeds.addAll(PatternSamples.of(it.pattern()));
      } else if (check instanceof Check.Data it
          && !it.arguments().isEmpty()
          && it.arguments().get(0) instanceof String text) {
        switch (it.rule()) {
          case PATTERN -> seeds.addAll(PatternSamples.of(text));
          case STARTS_WITH -> start = start.isEmpty() ? text : start;
          case ENDS_WITH -> end = end.isEmpty() ? text : end;
          case INCLUDES -> middle += text;
          case FORMAT -> {}
          default -> it.arguments().forEach(value -> seeds.add(value.toString()));
        }
      }
    }
    seeds.addAll(FORMATTED);
    for (String seed : List.copyOf(seeds)) {
      seeds.add(start + middle + seed + end);
    }
    List<Integer> sizes = sizes(checks);
    return Stream.concat(
        seeds.stream(),
        sizes.stream().flatMap(size -> seeds.stream().flatMap(it -> padded(it, size))));
  }

  /** A format may let only one end of a string grow. */
  private static Stream<String> padded(String seed, int size) {
    int missing = size - seed.length();
    return missing <= 0 || seed.isEmpty()
        ? Stream.empty()
        : Stream.of(
            seed + seed.substring(seed.length() - 1).repeat(missing),
            seed.substring(0, 1).repeat(missing) + seed,
            seed + "/" + "a".repeat(missing - 1));
  }

  static Stream<Object> numbers(List<Check> checks) {
    List<Double> limits = limits(checks).toList();
    Set<Object> all = new LinkedHashSet<>(NUMBERS.subList(0, 4));
    for (double limit : limits) {
      Stream.of(0.0, 1.0, -1.0, 0.5, -0.5, 0.001, -0.001).forEach(it -> all.add(limit + it));
      for (double other : limits) {
        double multiple = Math.floor(limit / other) * other;
        Stream.of((limit + other) / 2, multiple, multiple + other, multiple - other)
            .filter(Double::isFinite)
            .forEach(it -> all.add(it + 0.0));
      }
    }
    all.addAll(NUMBERS);
    return all.stream();
  }

  /** The lengths at and beside each limit, from the least. */
  static List<Integer> sizes(List<Check> checks) {
    return limits(checks)
        .flatMap(it -> Stream.of(it - 1, it, it + 1))
        .filter(it -> it >= 0 && it <= LONGEST)
        .map(Double::intValue)
        .distinct()
        .sorted()
        .toList();
  }

  private static Stream<Double> limits(List<Check> checks) {
    return checks.stream()
        .flatMap(check -> check instanceof Check.Data it ? it.arguments().stream() : Stream.empty())
        .filter(Double.class::isInstance)
        .map(Double.class::cast)
        .filter(Double::isFinite);
  }
}
