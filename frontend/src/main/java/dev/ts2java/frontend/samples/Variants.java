package dev.ts2java.frontend.samples;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The objects seen at one place, in groups that agree on every property that may yet turn out to be
 * a tag. Which one is, if any, is decided when all samples are read.
 */
final class Variants {
  private static final int MOST_GROUPS = 256;

  /** Many places only ever hold one object, and so never need their candidates. */
  private final Members first;

  private List<String> candidates = List.of();
  private @Nullable Map<List<String>, Members> groups;

  Variants(Members object) {
    first = object;
  }

  /** Both in one, which is made of their parts: neither is to be used again. */
  static Variants merge(@Nullable Variants into, Variants other) {
    if (into == null) {
      return other;
    }
    other.groups().forEach(into::add);
    return into;
  }

  /** In the order in which they were first seen. */
  Collection<Members> groups() {
    return groups == null ? List.of(first) : groups.values();
  }

  long count() {
    return groups().stream().mapToLong(it -> it.count).sum();
  }

  /** The properties that are a word in every object. */
  List<String> candidates() {
    index();
    return candidates;
  }

  /** Merges the groups that agree on these candidates. */
  void groupBy(List<String> kept) {
    Collection<Members> old = index().values();
    Map<List<String>, Members> merged = new LinkedHashMap<>();
    candidates = kept;
    old.forEach(it -> merged.merge(wordsOf(it), it, Members::merge));
    groups = merged;
    // A merged group with too many keys has become a dictionary, and has lost its words.
    merged.values().forEach(this::keepWordsOf);
  }

  /** Gives up the least likely tags, until few enough groups are left. */
  void limitGroups(int most) {
    while (groups().size() > most) {
      List<String> kept = new ArrayList<>(candidates);
      kept.remove(Tags.weakest(this, most));
      groupBy(kept);
    }
  }

  private void add(Members object) {
    keepWordsOf(object);
    keepWordsOf(Objects.requireNonNull(index().merge(wordsOf(object), object, Members::merge)));
    limitGroups(MOST_GROUPS);
  }

  private void keepWordsOf(Members object) {
    for (String key : candidates()) {
      if (object.wordAt(key) == null) {
        groupBy(candidates.stream().filter(it -> object.wordAt(it) != null).toList());
        return;
      }
    }
  }

  private Map<List<String>, Members> index() {
    Map<List<String>, Members> index = groups;
    if (index == null) {
      candidates =
          first.properties.keySet().stream()
              .filter(key -> first.wordAt(key) != null && Tags.mayBeKey(key))
              .toList();
      index = new LinkedHashMap<>(2);
      index.put(wordsOf(first), first);
      groups = index;
    }
    return index;
  }

  private List<String> wordsOf(Members object) {
    List<String> words = new ArrayList<>(candidates.size());
    for (String key : candidates) {
      words.add(String.valueOf(object.wordAt(key)));
    }
    return words;
  }
}
