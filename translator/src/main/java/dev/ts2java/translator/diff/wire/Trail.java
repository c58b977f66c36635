package dev.ts2java.translator.diff.wire;

import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a place lies in the documents of one version.
 *
 * @param shape what the place admits
 * @param outer null for the document itself
 */
public record Trail(Shape shape, @Nullable Outer outer) {
  /** The object or array that holds a place, and the step into it. */
  public record Outer(Trail trail, Alternative whole, Step step) {}

  public Trail into(Alternative whole, Step step, Shape part) {
    return new Trail(part, new Outer(this, whole, step));
  }

  Trail root() {
    return outer == null ? this : outer.trail().root();
  }

  /** The steps from the document to the place. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (Outer it = outer; it != null; it = it.trail().outer()) {
      steps.add(0, it.step());
    }
    return steps;
  }
}
