package dev.ts2java.translator.analysis.values;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Values that may be the same object: a set of a union-find, as in Steensgaard's analysis. A
 * promise shares the cell of its value, and the item of a map is its entry.
 */
final class Cell {
  /** What is true of some value in it. */
  enum Mark {
    NO_ERROR,
    /** It was bound by a catch clause, or is the reason of a rejection. */
    CAUGHT,
    FUNCTION,
    /** It has an object type that is no class, which Java code can implement. */
    STRUCTURAL,
    /** It is a regular expression whose matches move its {@code lastIndex}. */
    KEEPS_INDEX,
    /** The same, even in {@code replace} and {@code match}. */
    STICKY,
    /** It is a call of a generator, which a loop over it uses up. */
    GENERATOR,
    /** The program writes to it. */
    CHANGED,
    /** The program goes over its items. */
    ITERATED,
    /** The same, with a method of the runtime. */
    ITERATED_BY_RUNTIME
  }

  /** What Java code can do with a field. Where two are said of one, the later constant holds. */
  enum Access {
    /** The program assigns it, so it has a setter unless a class declares it otherwise. */
    ASSIGNED,
    NONE,
    CALL,
    READ,
    WRITE
  }

  private record Pair(Cell first, Cell second) {}

  private @Nullable Cell parent;
  private Map<Slot, Cell> parts = Map.of();
  private Map<Slot, Access> access = Map.of();
  private final Set<Mark> marks = EnumSet.noneOf(Mark.class);

  /** The cell that stands for all that have been merged with this one. */
  Cell root() {
    Cell root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    for (Cell it = this; it.parent != null; ) {
      Cell next = it.parent;
      it.parent = root;
      it = next;
    }
    return root;
  }

  Cell mark(Mark mark) {
    root().marks.add(mark);
    return this;
  }

  boolean is(Mark mark) {
    return root().marks.contains(mark);
  }

  void allow(Slot slot, Access allowed) {
    Cell root = root();
    root.access = root.access.isEmpty() ? new HashMap<>() : root.access;
    root.access.merge(slot, allowed, BinaryOperator.maxBy(Comparator.<Access>naturalOrder()));
  }

  Access accessTo(Slot slot) {
    return root()
        .access
        .getOrDefault(slot, slot.kind() == Slot.Kind.FIELD ? Access.READ : Access.WRITE);
  }

  Map<Slot, Cell> parts() {
    return root().parts;
  }

  Cell field(String name) {
    return part(Slot.field(name));
  }

  Cell item() {
    return part(Slot.ITEM);
  }

  Cell argument(int position) {
    return part(Slot.argument(position));
  }

  Cell result() {
    return part(Slot.RESULT);
  }

  Cell part(Slot slot) {
    Cell known = root().parts.get(slot);
    if (known != null) {
      return known;
    }
    Cell made = new Cell();
    Deque<Pair> pending = new ArrayDeque<>(2);
    root().add(slot, made, pending);
    settle(pending);
    return made;
  }

  /** Notes that a value flows between the two, in either direction. */
  Cell merge(Cell other) {
    Deque<Pair> pending = new ArrayDeque<>(2);
    pending.add(new Pair(this, other));
    settle(pending);
    return this;
  }

  private static void settle(Deque<Pair> pending) {
    while (!pending.isEmpty()) {
      Pair pair = pending.remove();
      Cell first = pair.first().root();
      Cell second = pair.second().root();
      if (first.parts.size() < second.parts.size()) {
        second.absorb(first, pending);
      } else if (first != second) {
        first.absorb(second, pending);
      }
    }
  }

  private void absorb(Cell other, Deque<Pair> pending) {
    other.parent = this;
    marks.addAll(other.marks);
    other.access.forEach(this::allow);
    other.parts.forEach((slot, part) -> add(slot, part, pending));
    other.parts = Map.of();
  }

  private void add(Slot slot, Cell part, Deque<Pair> pending) {
    parts = parts.isEmpty() ? new LinkedHashMap<>() : parts;
    Cell known = parts.putIfAbsent(slot, part);
    if (known != null) {
      pending.add(new Pair(known, part));
      return;
    }
    for (Slot wider = slot.wider(); wider != null; wider = wider.wider()) {
      Cell around = parts.get(wider);
      if (around != null) {
        pending.add(new Pair(around, part));
      }
    }
    if (slot.kind() != Slot.Kind.FIELD && slot.kind() != Slot.Kind.ARGUMENT) {
      parts.forEach(
          (other, inside) -> {
            if (other.isWithin(slot)) {
              pending.add(new Pair(part, inside));
            }
          });
    }
  }
}
