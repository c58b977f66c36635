package dev.ts2java.frontend.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which pairs of types fit. A pair that is met inside its own comparison is assumed to,
 * and what rests on that is kept only once the assumption has come true.
 */
final class Verdicts {
  private static final class Pair {
    final Type source;
    final Type target;

    Pair(Type source, Type target) {
      this.source = source;
      this.target = target;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair it && source.equals(it.source) && target.equals(it.target);
    }

    @Override
    public int hashCode() {
      return source.hashCode() * 31 + target.hashCode();
    }
  }

  private enum Verdict {
    HOLDS,
    FAILS,
    /** It fails on a computed type, of which an instantiation may yet fit. */
    FAILS_IN_GENERAL
  }

  private final Effort effort;
  private final Map<Pair, Verdict> known = new HashMap<>();
  private final Set<Pair> abandoned = new HashSet<>();

  /** The pairs that are being compared, and those that hold if they do, oldest first. */
  private final List<Pair> assumed = new ArrayList<>();

  private final Map<Pair, Integer> positions = new HashMap<>();

  /** The position of the oldest assumption that the current comparison has used. */
  private int oldestUsed;

  Expansion inside = new Expansion();

  /** How often a computed type has been the reason for a failure. */
  int generalFailures;

  Verdicts(Effort effort) {
    this.effort = effort;
  }

  /** Answers a question from outside. One that took too many steps is not tried again. */
  boolean ask(Type source, Type target, Relations relation) {
    if (!abandoned.isEmpty() && abandoned.contains(new Pair(source, target))) {
      throw LimitReached.tooManyComparisons();
    }
    boolean outermost = effort.isIdle();
    effort.enter();
    try {
      return assumed.isEmpty()
          ? relation.holds(source, target)
          : apart(() -> relation.holds(source, target));
    } catch (LimitReached limit) {
      if (outermost && limit.isOfComparison()) {
        abandoned.add(new Pair(source, target));
        // They would fill the memory, where many places do the same.
        known.clear();
      }
      throw limit;
    } finally {
      effort.leave();
    }
  }

  /** Runs a comparison that is no part of the one that needs its answer. */
  boolean apart(BooleanSupplier comparison) {

    Expansion outer = inside;
    inside = new Expansion();
    try {
      return comparison.getAsBoolean();
    } finally {
      inside = outer;
    }
  }

  boolean of(Type source, Type target, Relations relation) {
    Pair pair = new Pair(source, target);
    Verdict verdict = known.get(pair);
    if (verdict != null) {
      generalFailures += verdict == Verdict.FAILS_IN_GENERAL ? 1 : 0;
      return verdict == Verdict.HOLDS;
    }
    Integer position = positions.get(pair);
    if (position != null || inside.isEndless(source, target)) {
      oldestUsed = position == null ? 0 : Math.min(oldestUsed, position);
      return true;
    }
    return compare(pair, relation);
  }

  private boolean compare(Pair pair, Relations relation) {
    effort.enter();
    int mark = assumed.size();
    int usedOutside = oldestUsed;
    int failuresBefore = generalFailures;
    oldestUsed = mark;
    assumed.add(pair);
    positions.put(pair, mark);
    inside.enter(pair.source, pair.target);
    boolean holds = false;
    try {
      holds = relation.compare(pair.source, pair.target);
    } finally {
      inside.leave();
      effort.leave();
      if (!holds || oldestUsed >= mark) {
        settle(mark, holds);
      }
      oldestUsed = holds ? Math.min(usedOutside, oldestUsed) : usedOutside;
    }
    if (holds) {
      generalFailures = failuresBefore;
    } else {
      known.put(pair, generalFailures > failuresBefore ? Verdict.FAILS_IN_GENERAL : Verdict.FAILS);
    }
    return holds;
  }

  /** Ends the assumptions from a position on, which are kept where they have come true. */
  private void settle(int mark, boolean holds) {
    while (assumed.size() > mark) {
      Pair pair = assumed.remove(assumed.size() - 1);
      positions.remove(pair);
      if (holds) {
        known.put(pair, Verdict.HOLDS);
      }
    }
  }
}
