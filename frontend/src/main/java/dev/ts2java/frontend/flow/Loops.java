package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.Type;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the types at joins. While the way back into a loop is followed, types rest on what has
 * been found for the loop so far; they are provisional, and are forgotten afterwards.
 */
public final class Loops {
  /** One reference at one join. */
  record Key(
      Flow.Join join, Reference reference, Type declared, Type initial, @Nullable Span container) {
    Key(Flow.Join join, Query query) {
      this(
          join,
          query.reference(),
          query.declared(),
          query.initial(),
          query.container() == null ? null : query.container().span());
    }
  }

  /** One trip along a way back into a loop. */
  private record Trip(
      Key loop,
      List<Type> found,
      Map<Key, Type> joins,
      IdentityHashMap<Node, Type> expressions,
      @Nullable Trip outer) {}

  /**
   * How many trips one trip may lead to. Variables that feed each other in nested loops multiply
   * them.
   */
  private static final int TRIPS = 5_000;

  private int trips;
  private final Map<Key, Type> settled = new HashMap<>();
  private @Nullable Trip trip;

  /** Where the types of expressions go while they are provisional; else null. */
  public @Nullable IdentityHashMap<Node, Type> provisional() {
    return trip == null ? null : trip.expressions();
  }

  /** Works out something that is kept for good, and so may rest on no provisional type. */
  public <T> T afresh(Supplier<T> work) {
    return during(null, work);
  }

  Type inside(Key loop, List<Type> found, Supplier<Type> work) {
    trips = trip == null ? 0 : trips + 1;
    if (trips > TRIPS) {
      throw LimitReached.tooDeep();
    }
    return during(new Trip(loop, found, new HashMap<>(), new IdentityHashMap<>(), trip), work);
  }

  private <T> T during(@Nullable Trip inner, Supplier<T> work) {
    Trip outer = trip;
    trip = inner;
    try {
      return work.get();
    } finally {
      trip = outer;
    }
  }

  @Nullable List<Type> foundAt(Key loop) {
    for (Trip open = trip; open != null; open = open.outer()) {
      if (open.loop().equals(loop)) {
        return open.found();
      }
    }
    return null;
  }

  @Nullable Type known(Key key) {
    Type type = settled.get(key);
    for (Trip open = trip; open != null && type == null; open = open.outer()) {
      type = open.joins().get(key);
    }
    return type;
  }

  void remember(Key key, Type type) {
    (trip == null ? settled : trip.joins()).put(key, type);
  }
}
