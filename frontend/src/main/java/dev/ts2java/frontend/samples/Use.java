package dev.ts2java.frontend.samples;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The type that is settled for a place, with its evidence.
 *
 * @param elements what its arrays hold; null if they were all empty, or there were none
 * @param values what its objects hold, if they are dictionaries and were not all empty
 * @param declared the type of its objects, unless they are dictionaries
 */
record Use(Tally tally, @Nullable Use elements, @Nullable Use values, @Nullable Declared declared) {
  /** Equal for two uses that are written alike and warned of alike. */
  List<Object> form() {
    return List.of(
        tally.valueKinds(),
        Stream.of(Kind.NULL, Kind.FRACTION, Kind.HUGE).filter(tally::has).toList(),
        Optional.ofNullable(elements).map(Use::form),
        Optional.ofNullable(values).map(Use::form),
        Optional.ofNullable(declared));
  }

  /** Adds the evidence of a use that has the same form. */
  void add(Use other) {
    tally.add(other.tally);
    if (elements != null && other.elements != null) {
      elements.add(other.elements);
    }
    if (values != null && other.values != null) {
      values.add(other.values);
    }
  }

  /** This, and what its arrays and dictionaries hold at any depth. */
  Stream<Use> withContents() {
    return Stream.concat(
        Stream.of(this),
        Stream.of(elements, values).filter(Objects::nonNull).flatMap(Use::withContents));
  }

  /** Whether there was no value, or an array or an object here was only ever empty. */
  boolean isUnknown() {
    return tally.valueKinds().isEmpty() || hasOnlyEmptyArrays() || hasOnlyEmptyObjects();
  }

  boolean hasOnlyEmptyArrays() {
    return tally.has(Kind.ARRAY) && elements == null;
  }

  boolean hasOnlyEmptyObjects() {
    return tally.has(Kind.OBJECT) && values == null && declared == null;
  }

  /** Whether the numbers here and in its contents, which share one JSDoc tag, fit a long. */
  boolean isIntegral() {
    return holds(Kind.INTEGER, Kind.LONG) && !holds(Kind.FRACTION, Kind.HUGE);
  }

  /** Whether a number has digits that its Java type would lose. */
  boolean isInexact() {
    return !isIntegral() && holds(Kind.LONG, Kind.HUGE);
  }

  private boolean holds(Kind one, Kind other) {
    return withContents().anyMatch(it -> it.tally.has(one) || it.tally.has(other));
  }
}
