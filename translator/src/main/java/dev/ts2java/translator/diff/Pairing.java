package dev.ts2java.translator.diff;

import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Shape;
import dev.ts2java.translator.diff.shape.Structure;
import dev.ts2java.translator.diff.wire.Judge;
import dev.ts2java.translator.diff.wire.Tags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * Matches the alternatives that a place had with those that it has. A poor match makes a report
 * harder to read and never wrong, since each break is judged against the whole place.
 */
final class Pairing {
  /** One alternative in both versions. */
  record Match(Alternative before, Alternative after) {}

  final List<Alternative> removed;
  final List<Alternative> added;

  /** Objects and arrays of a named type, which is compared by itself. */
  final List<Match> named = new ArrayList<>();

  /** Objects and arrays whose parts are to be compared here. */
  final List<Match> compared = new ArrayList<>();

  /**
   * Takes the alternatives of both versions.
   *
   * @param isNamed whether two classes are one named type, and not the one that is being compared
   */
  Pairing(Shape before, Shape after, BiPredicate<Integer, Integer> isNamed, Judge judge) {
    removed = new ArrayList<>(before.written());
    added = new ArrayList<>(after.written());
    dropNamed(isNamed);
    match(this::areEqualScalars, new ArrayList<>());
    match(
        (one, other) ->
            isAlone(one, before.written())
                && isAlone(other, after.written())
                && areOfOneKind(one, other),
        compared);
    match((one, other) -> areOfOneKind(one, other) && areOneClass(one, other, isNamed), compared);
    match(
        (one, other) ->
            hasSameTags(one, other)
                && keysOf(one).equals(keysOf(other))
                && judge.areInterchangeable(one, other),
        compared);
    match(
        (one, other) ->
            hasSameTags(one, other) && keysOf(one).equals(keysOf(other)) && !keysOf(one).isEmpty(),
        compared);
    match(this::areClosest, compared);
  }

  private void dropNamed(BiPredicate<Integer, Integer> isNamed) {
    for (Alternative one : removed) {
      added.stream()
          .filter(
              other ->
                  areOfOneKind(one, other)
                      && areOneClass(one, other, isNamed)
                      && !innermost(one).generic()
                      && !innermost(other).generic())
          .forEach(other -> named.add(new Match(one, other)));
    }
    Set<Integer> old = plainOrigins(removed);
    Set<Integer> current = plainOrigins(added);
    removed.removeIf(
        it ->
            plainOrigins(List.of(it)).stream()
                .anyMatch(id -> current.stream().anyMatch(other -> isNamed.test(id, other))));
    added.removeIf(
        it ->
            plainOrigins(List.of(it)).stream()
                .anyMatch(id -> old.stream().anyMatch(other -> isNamed.test(other, id))));
  }

  private static Set<Integer> plainOrigins(List<Alternative> alternatives) {
    return alternatives.stream()
        .flatMap(it -> it.origins().stream())
        .filter(it -> !it.generic())
        .map(Alternative.Origin::id)
        .collect(Collectors.toSet());
  }

  private void match(BiPredicate<Alternative, Alternative> belongTogether, List<Match> matches) {
    for (Alternative one : List.copyOf(removed)) {
      added.stream()
          .filter(other -> belongTogether.test(one, other))
          .findFirst()
          .ifPresent(
              other -> {
                removed.remove(one);
                added.remove(other);
                matches.add(new Match(one, other));
              });
    }
  }

  private boolean areEqualScalars(Alternative one, Alternative other) {
    return !one.hasParts()
        && one.structure().equals(other.structure())
        && one.checks().equals(other.checks());
  }

  private static boolean areOfOneKind(Alternative one, Alternative other) {
    return one.hasParts() && one.structure().getClass() == other.structure().getClass();
  }

  private static boolean isAlone(Alternative one, List<Alternative> all) {
    return all.stream().filter(it -> areOfOneKind(one, it)).count() == 1;
  }

  private static boolean areOneClass(
      Alternative one, Alternative other, BiPredicate<Integer, Integer> isNamed) {
    return !one.origins().isEmpty()
        && !other.origins().isEmpty()
        && isNamed.test(innermost(one).id(), innermost(other).id());
  }

  private static Alternative.Origin innermost(Alternative alternative) {
    return alternative.origins().get(alternative.origins().size() - 1);
  }

  private static boolean hasSameTags(Alternative one, Alternative other) {
    return areOfOneKind(one, other) && Tags.of(one).equals(Tags.of(other));
  }

  private boolean areClosest(Alternative one, Alternative other) {
    double likeness = likeness(one, other);
    return likeness > 0
        && added.stream().allMatch(it -> likeness(one, it) <= likeness)
        && removed.stream().allMatch(it -> likeness(it, other) <= likeness);
  }

  /** The share of their properties that both have; 0 for two that cannot be one member. */
  private static double likeness(Alternative one, Alternative other) {
    if (!areOfOneKind(one, other) || Tags.conflict(one, other)) {
      return 0;
    }
    Set<String> all = new HashSet<>(keysOf(one));
    all.addAll(keysOf(other));
    int shared = keysOf(one).size() + keysOf(other).size() - all.size();
    return all.isEmpty() ? 1 : (double) shared / all.size();
  }

  private static Set<String> keysOf(Alternative alternative) {
    return alternative.structure() instanceof Structure.Properties it
        ? it.content().named().keySet()
        : Set.of();
  }
}
