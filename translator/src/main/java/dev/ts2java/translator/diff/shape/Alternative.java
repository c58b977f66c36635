package dev.ts2java.translator.diff.shape;

import java.util.List;

/**
 * One kind of value, and the checks that it has to pass.
 *
 * @param origins the classes that it is a value of, the outermost union first
 * @param written whether a writer makes it; otherwise a reader only tolerates it
 */
public record Alternative(
    Structure structure, List<Check> checks, List<Origin> origins, boolean written) {
  /** A class, by its id; {@code generic} where it has been given type arguments. */
  public record Origin(int id, boolean generic) {}

  public boolean isNull() {
    return structure instanceof Structure.Literal it && it.value() == null;
  }

  /** Whether it is an object or an array, whose parts can be compared one by one. */
  public boolean hasParts() {
    return structure instanceof Structure.Properties || structure instanceof Structure.Items;
  }
}
