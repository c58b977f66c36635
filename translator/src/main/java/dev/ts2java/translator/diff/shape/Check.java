package dev.ts2java.translator.diff.shape;

import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import java.util.List;

/** A step that a value goes through once its structure fits. Equal steps do the same. */
public sealed interface Check {
  /** A rule of a schema library whose arguments are all data. */
  record Data(Dialect dialect, Rule rule, List<Object> arguments) implements Check {}

  /** A string must match a whole pattern in Java's syntax. */
  record Template(String pattern) implements Check {}

  /** The runtime must be able to read the value as a class of the JDK, such as {@code UUID}. */
  record ReadAs(Class<?> type) implements Check {}

  /**
   * A step that is not run here, such as a refinement.
   *
   * @param text all that its outcome depends on
   */
  record Code(Rule rule, String text) implements Check {}
}
