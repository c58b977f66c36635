package dev.ts2java.frontend.samples;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Folds a tree into one type, which would otherwise get one for each level that the samples reach.
 */
final class Recursion {
  private Recursion() {}

  /**
   * Moves into these objects all that are nested in them and like them, and that have the same key
   * again. Their places are marked as {@link Shape#recurs}.
   *
   * @return whether there were any
   */
  static boolean fold(Variants objects) {
    Outline outer = new Outline(objects);
    Set<String> keys = new LinkedHashSet<>();
    objects.groups().forEach(group -> keys.addAll(group.properties.keySet()));
    keys.removeIf(
        key -> Dictionaries.isData(key) || !recurs(nested(objects, Set.of(key)), key, outer));
    for (List<Shape> places = nested(objects, keys);
        !places.isEmpty();
        places = nested(objects, keys)) {
      List<Variants> taken = new ArrayList<>();
      for (Shape place : places) {
        taken.add(Objects.requireNonNull(place.objects));
        place.objects = null;
        place.recurs = true;
      }
      taken.forEach(it -> Variants.merge(objects, it));
    }
    return !keys.isEmpty();
  }

  private static boolean recurs(List<Shape> places, String key, Outline outer) {
    return places.stream()
        .map(it -> new Outline(Objects.requireNonNull(it.objects)))
        .anyMatch(inner -> inner.has(key) && inner.isPartOf(outer) && outer.isLike(inner));
  }

  /** The places under these keys, at any depth of arrays, that have objects. */
  private static List<Shape> nested(Variants objects, Set<String> keys) {
    List<Shape> places = new ArrayList<>();
    for (Members group : objects.groups()) {
      for (String key : keys) {
        for (Shape at = group.properties.get(key); at != null; at = at.elements) {
          if (at.objects != null) {
            places.add(at);
          }
        }
      }
    }
    return places;
  }
}
