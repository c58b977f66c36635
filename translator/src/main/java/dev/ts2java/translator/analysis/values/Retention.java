package dev.ts2java.translator.analysis.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a value keeps alive: its parts, the memory that it shares, and a closure's variables. */
final class Retention {
  private final StateUses uses;
  private final Map<Cell, Set<Integer>> variables = new HashMap<>();
  private final Map<Cell, List<Cell>> sharing = new HashMap<>();

  Retention(StateUses uses) {
    this.uses = uses;
    for (StateUses.Use use : uses.captures) {
      StateUses.Captured variable = uses.captured.get((Integer) use.target());
      for (Site it = use.site();
          variable != null && it != null && !it.equals(variable.declarer());
          it = it.outer) {
        for (Cell keeper : new Cell[] {it.value, it.home}) {
          if (keeper != null) {
            variables
                .computeIfAbsent(keeper.root(), key -> new LinkedHashSet<>())
                .add((Integer) use.target());
          }
        }
      }
    }
    for (StateUses.View it : uses.views) {
      sharing.computeIfAbsent(it.view().root(), key -> new ArrayList<>()).add(it.base().root());
      sharing.computeIfAbsent(it.base().root(), key -> new ArrayList<>()).add(it.view().root());
    }
  }

  /** The cells whose memory a cell's values may share directly. */
  List<Cell> sharingWith(Cell value) {
    return sharing.getOrDefault(value, List.of());
  }

  /**
   * Gives a label to a value, and to each cell and variable that it keeps, unless they have one.
   * Returns the labels that it has met.
   */
  <T> Set<T> spread(Cell start, T label, Map<Object, T> labels) {
    Set<T> met = new HashSet<>();
    Deque<Cell> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Cell next = pending.remove().root();
      T earlier = labels.putIfAbsent(next, label);
      if (earlier != null) {
        met.add(earlier);
        continue;
      }
      next.parts()
          .forEach(
              (slot, part) -> {
                if (slot.isData()) {
                  pending.add(part);
                }
              });
      pending.addAll(sharingWith(next));
      for (Integer id : variables.getOrDefault(next, Set.of())) {
        StateUses.Captured variable = uses.captured.get(id);
        if (variable != null && labels.putIfAbsent(id, label) == null) {
          pending.add(variable.value());
        }
      }
    }
    return met;
  }
}
