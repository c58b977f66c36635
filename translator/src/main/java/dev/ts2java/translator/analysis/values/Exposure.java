package dev.ts2java.translator.analysis.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which values Java code can get, and which it can give. It may hand back anything that it has got
 * from modules that name each other, so those share one cell that stands for it.
 */
final class Exposure {
  private record Passing(Cell value, Cell outside, boolean inwards) {}

  private final Map<Cell, Cell> outsides = new HashMap<>();
  private final Set<Cell> entering = new HashSet<>();
  private final Set<Cell> leaving = new HashSet<>();

  /** The arguments of functions that Java code gives. */
  private final Set<Cell> lent = new HashSet<>();

  Exposure(List<ValueGraph.Crossing> crossings, References references) {
    Deque<Passing> pending = new ArrayDeque<>();
    crossings.forEach(
        it ->
            pending.add(new Passing(it.value(), references.outsideOf(it.module()), it.inwards())));
    while (!pending.isEmpty()) {
      Passing next = pending.remove();
      Cell value = next.value().root();
      outsides.computeIfAbsent(value, key -> next.outside()).merge(next.outside());
      if ((next.inwards() ? entering : leaving).add(value)) {
        value.parts().forEach((slot, part) -> pass(next, slot, part, pending));
      }
    }
  }

  private void pass(Passing whole, Slot slot, Cell part, Deque<Passing> pending) {
    boolean inwards = whole.inwards();
    if (!slot.isData()) {
      pending.add(new Passing(part, whole.outside(), inwards != slot.isArgument()));
      if (inwards && slot.isArgument()) {
        lent.add(part.root());
      }
      return;
    }
    Cell.Access access = whole.value().accessTo(slot);
    boolean writable = access == Cell.Access.WRITE || access == Cell.Access.ASSIGNED;
    boolean implementable = whole.value().is(Cell.Mark.STRUCTURAL);
    if (access != Cell.Access.NONE && (writable || !inwards)) {
      pending.add(new Passing(part, whole.outside(), false));
    }
    if (writable
        || (inwards
            && (access == Cell.Access.READ || (access == Cell.Access.CALL && implementable)))) {
      pending.add(new Passing(part, whole.outside(), true));
    }
  }

  /** The cell of the Java code that can get or give a value; null where none can. */
  @Nullable Cell outsideOf(Cell value) {
    Cell outside = outsides.get(value.root());
    return outside == null ? null : outside.root();
  }

  /** The same, only where Java code can give it. */
  @Nullable Cell giverOf(Cell value) {
    return entering.contains(value.root()) ? outsideOf(value) : null;
  }

  /** The same, only where Java code can get it. */
  @Nullable Cell takerOf(Cell value) {
    return leaving.contains(value.root()) ? outsideOf(value) : null;
  }

  /** All that Java code can get. */
  Set<Cell> leaving() {
    return leaving;
  }

  /** Whether Java code can get it while the function that has made it still runs. */
  boolean isLent(Cell value) {
    return lent.contains(value.root());
  }
}
