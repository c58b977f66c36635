package dev.ts2java.frontend.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The pairs that a comparison is inside of. Where both sides keep growing out of the same
 * declarations the comparison would never end, so it is taken to hold, as in tsc.
 */
final class Expansion {
  private static final int REPEATS = 3;
  private static final int DEPTH = 100;

  private final Map<Type, Integer> sizes = new HashMap<>();
  private final List<Type> sources = new ArrayList<>();
  private final List<Type> targets = new ArrayList<>();

  void enter(Type source, Type target) {
    sources.add(source);
    targets.add(target);
  }

  void leave() {
    sources.remove(sources.size() - 1);
    targets.remove(targets.size() - 1);
  }

  boolean isOutermost() {
    return sources.isEmpty();
  }

  boolean isEndless(Type source, Type target) {
    return sources.size() > DEPTH
        || (keepsGrowing(source, sources) && keepsGrowing(target, targets));
  }

  private boolean keepsGrowing(Type type, List<Type> outer) {
    Object origin = originOf(type);
    if (origin == null || outer.size() < REPEATS) {
      return false;
    }
    List<Type> earlier = outer.stream().filter(it -> origin.equals(originOf(it))).toList();
    if (earlier.size() < REPEATS) {
      return false;
    }
    int size = sizeOf(type);
    return earlier.stream().mapToInt(this::sizeOf).filter(it -> it < size).distinct().count()
        >= REPEATS;
  }

  private int sizeOf(Type type) {
    return sizes.computeIfAbsent(type, Variables::sizeOf);
  }

  private static @Nullable Object originOf(Type type) {
    if (type instanceof Structured.Instance it) {
      return it.symbol();
    } else if (type instanceof Structured.Intersection it) {
      return originOf(it.parts().get(0));
    }
    return type instanceof Structured.Closure it ? it.node().span() : null;
  }
}
