package dev.ts2java.frontend.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Objects parted by the word under one key, and what else that word decides about them. */
final class Split {
  private final Map<String, Long> counts = new HashMap<>();

  /** For each property, or form of one, that every word has always or never: the words with it. */
  private final List<Set<String>> decided = new ArrayList<>();

  private final Set<String> decidedKeys = new HashSet<>();
  private final int keys;
  private double bits;

  Split(Variants objects, String tag) {
    Map<String, List<Members>> owners = new LinkedHashMap<>();
    for (Members group : objects.groups()) {
      counts.merge(wordOf(group, tag), group.count, Long::sum);
      group
          .properties
          .keySet()
          .forEach(key -> owners.computeIfAbsent(key, absent -> new ArrayList<>()).add(group));
    }
    keys = owners.size();
    if (counts.size() > 1) {
      owners.forEach((key, groups) -> examine(key, groups, tag));
    }
  }

  /** How unlikely it is that the words decide all this by chance. */
  double bits() {
    return bits;
  }

  /** The part of all keys about which the words decide something. */
  double reach() {
    return (double) decidedKeys.size() / keys;
  }

  /** Whether there are two words, of which each has something that the other lacks. */
  boolean cutsBothWays() {
    Set<Set<String>> distinct = new HashSet<>(decided);
    return distinct.stream()
        .anyMatch(
            one ->
                distinct.stream()
                    .anyMatch(other -> !one.containsAll(other) && !other.containsAll(one)));
  }

  private void examine(String key, List<Members> groups, String tag) {
    Map<String, Long> present = new HashMap<>();
    Map<String, Long> valued = new HashMap<>();
    Map<String, Map<String, Long>> byForm = new LinkedHashMap<>();
    List<Shape> shapes =
        groups.stream().map(it -> Objects.requireNonNull(it.properties.get(key))).toList();
    int[] families =
        Outline.families(
            shapes.stream().map(it -> it.innermost().objects).filter(Objects::nonNull).toList());
    int next = 0;
    for (int i = 0; i < shapes.size(); i++) {
      Shape shape = shapes.get(i);
      String word = wordOf(groups.get(i), tag);
      present.merge(word, shape.tally.total(), Long::sum);
      Shape inner = shape.innermost();
      int family = inner.objects == null ? -1 : families[next++];
      // Null and an empty array say nothing of what a value is like.
      if (!inner.tally.valueKinds().isEmpty() && !inner.tally.has(Kind.ARRAY)) {
        long values = shape.tally.total() - shape.tally.of(Kind.NULL);
        String form = shape.tally.valueKinds() + " " + inner.tally.valueKinds() + " " + family;
        valued.merge(word, values, Long::sum);
        byForm.computeIfAbsent(form, absent -> new HashMap<>()).merge(word, values, Long::sum);
      }
    }
    weigh(key, present, counts);
    byForm.values().forEach(having -> weigh(key, having, valued));
  }

  /** The first object with a word shows what the word means; each further one bears it out. */
  private void weigh(String key, Map<String, Long> having, Map<String, Long> among) {
    if (having.size() < among.size() && among.entrySet().containsAll(having.entrySet())) {
      double with = sum(having);
      double all = sum(among);
      double nats =
          (with - having.size()) * Math.log(all / with)
              + (all - with - (among.size() - having.size())) * Math.log(all / (all - with));
      bits += nats / Math.log(2);
      decided.add(having.keySet());
      decidedKeys.add(key);
    }
  }

  private static long sum(Map<String, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private static String wordOf(Members group, String tag) {
    return String.valueOf(group.wordAt(tag));
  }
}
