package dev.ts2java.runtime.schema.internal.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The declared properties of an object schema, each with its position. */
public final class Names {
  private final List<String> all;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<Names, Optional<int[]>> matches = new ConcurrentHashMap<>();

  public Names(List<String> all) {
    // Jackson 2 interns the names that it reads, so they are then found without a comparison.
    this.all = all.stream().map(String::intern).toList();
    for (int position = 0; position < all.size(); position++) {
      positions.put(this.all.get(position), position);
    }
  }

  public List<String> all() {
    return all;
  }

  /** Returns a name's position, trying one first: JSON mostly has its properties in their order. */
  public int positionOf(String name, int likely) {
    return likely < all.size() && all.get(likely).equals(name) ? likely : positionOf(name);
  }

  /** Returns a name's position, or -1. */
  public int positionOf(String name) {
    Integer position = positions.get(name);
    return position == null ? -1 : position;
  }

  /**
   * Returns the position here of each of the wanted names, or -1, in a shared array. It is null
   * where a name here is not wanted.
   */
  public int @Nullable [] positionsOf(Names wanted) {
    Optional<int[]> known = matches.get(wanted);
    if (known == null) {
      known =
          wanted.positions.keySet().containsAll(all)
              ? Optional.of(wanted.all.stream().mapToInt(this::positionOf).toArray())
              : Optional.empty();
      matches.put(wanted, known);
    }
    return known.orElse(null);
  }
}
