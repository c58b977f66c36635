package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.Function;

/** The protocol of iterators, in cells. */
final class Iterators {
  private Iterators() {}

  /** The iterator of an iterable, which may be that value itself. */
  static Cell start(Cell iterable) {
    iterable.field(Function.ITERATOR).result().merge(iterable);
    return iterable;
  }

  /** The one function that stands for {@code next}, {@code return} and {@code throw}. */
  static Cell resumeOf(Cell iterator) {
    Cell resume =
        iterator.field("next").merge(iterator.field("return")).merge(iterator.field("throw"));
    resume.result().field("value").merge(iterator.item());
    return resume;
  }

  /** What {@code throw} on an iterator is given. */
  static Node thrownInto(Cell iterator) {
    return new Node.Use(Node.Action.THROW, iterator, "throw");
  }
}
