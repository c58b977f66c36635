package dev.ts2java.frontend.samples;

import org.jspecify.annotations.Nullable;

/**
 * A summary of all the values seen at one place. Each value is read as a shape of its own and then
 * merged into that of its place, so memory follows the variety of the samples and not their size.
 */
final class Shape {
  final Tally tally;

  /**
   * How many values came before the first of these, which keeps properties in their written order.
   */
  long first;

  /** The string that all values are, if there is one and it could be a tag. */
  @Nullable String word;

  /** What the arrays hold; null if there were none, or only empty ones. */
  @Nullable Shape elements;

  /** Null if there were no objects, or if they count as those of the type around this place. */
  @Nullable Variants objects;

  /** Whether the objects here are of the type around this place. */
  boolean recurs;

  Shape(Kind kind, long before) {
    tally = new Tally(kind);
    first = before;
  }

  /** Both in one, which is made of their parts: neither is to be used again. */
  static Shape merge(@Nullable Shape into, Shape other) {
    if (into == null) {
      return other;
    }
    into.tally.add(other.tally);
    into.first = Math.min(into.first, other.first);
    into.recurs |= other.recurs;
    if (into.word != null && !into.word.equals(other.word)) {
      into.word = null;
    }
    if (other.elements != null) {
      into.elements = merge(into.elements, other.elements);
    }
    if (other.objects != null) {
      into.objects = Variants.merge(into.objects, other.objects);
    }
    return into;
  }

  /** Where the objects of this place are, if it has any: here, or inside its arrays. */
  Shape innermost() {
    return elements == null || tally.has(Kind.OBJECT) ? this : elements.innermost();
  }
}
