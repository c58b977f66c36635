package dev.ts2java.frontend.samples;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys of some objects and the kinds of their values, by which to tell like from unlike. */
final class Outline {
  private static final double MOSTLY = 0.8;

  /** With fewer objects than this, a key that none of them has may be missing by chance. */
  private static final int ENOUGH = 5;

  private final Map<String, Set<Kind>> kinds = new HashMap<>();
  private long count;

  Outline(Variants objects) {
    for (Members group : objects.groups()) {
      count += group.count;
      group.properties.forEach(
          (key, shape) -> add(Dictionaries.isData(key) ? "*" : key, shape.tally.valueKinds()));
      if (group.values != null) {
        add("*", group.values.tally.valueKinds());
      }
    }
  }

  /** For each, the index of the first one that it is to share a type with. */
  static int[] families(List<Variants> all) {
    Map<Integer, Outline> families = new LinkedHashMap<>();
    int[] family = new int[all.size()];
    for (int i = 0; i < family.length; i++) {
      Outline outline = new Outline(all.get(i));
      family[i] =
          families.entrySet().stream()
              .filter(it -> it.getValue().isLike(outline))
              .map(Map.Entry::getKey)
              .findFirst()
              .orElse(i);
      families.merge(family[i], outline, Outline::plus);
    }
    return family;
  }

  boolean has(String key) {
    return kinds.containsKey(key);
  }

  /** Whether both have mostly the same keys. Of few objects, mostly a part of them is enough. */
  boolean isLike(Outline other) {
    int both =
        Math.min(count, other.count) < ENOUGH
            ? Math.min(kinds.size(), other.kinds.size())
            : Math.max(kinds.size(), other.kinds.size());
    return shared(other) >= MOSTLY * both;
  }

  /** Whether most keys of this are among the other's. */
  boolean isPartOf(Outline other) {
    return shared(other) >= MOSTLY * kinds.size();
  }

  private long shared(Outline other) {
    return kinds.entrySet().stream()
        .filter(it -> agree(it.getValue(), other.kinds.get(it.getKey())))
        .count();
  }

  private static boolean agree(Set<Kind> one, @Nullable Set<Kind> other) {
    return other != null && (one.isEmpty() || other.isEmpty() || !Collections.disjoint(one, other));
  }

  private Outline plus(Outline other) {
    count += other.count;
    other.kinds.forEach(this::add);
    return this;
  }

  private void add(String key, Set<Kind> more) {
    kinds.computeIfAbsent(key, absent -> EnumSet.noneOf(Kind.class)).addAll(more);
  }
}
