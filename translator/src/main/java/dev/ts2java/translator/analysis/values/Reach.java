package dev.ts2java.translator.analysis.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** A directed graph that is searched backwards. */
final class Reach<T> {
  private final Map<T, List<T>> sources = new HashMap<>();

  void add(T from, T to) {
    sources.computeIfAbsent(to, key -> new ArrayList<>(2)).add(from);
  }

  void forEach(BiConsumer<T, T> edge) {
    sources.forEach((to, all) -> all.forEach(from -> edge.accept(from, to)));
  }

  /** Some nodes, and all that have a path to one of them. */
  Set<T> leadingTo(Collection<? extends T> goals) {
    Set<T> found = new HashSet<>(goals);
    Deque<T> pending = new ArrayDeque<>(found);
    while (!pending.isEmpty()) {
      for (T it : sources.getOrDefault(pending.remove(), List.of())) {
        if (found.add(it)) {
          pending.add(it);
        }
      }
    }
    return found;
  }
}
