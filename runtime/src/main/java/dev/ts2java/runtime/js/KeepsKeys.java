package dev.ts2java.runtime.js;

import java.util.Set;
import org.checkerframework.dataflow.qual.Pure;

/**
 * A generated class that tells an absent property from one that holds undefined, for {@code in},
 * {@code Object.keys} and printing.
 */
public interface KeepsKeys {
  /** Returns the mutable set of the keys that exist even while their value is undefined. */
  @Pure
  Set<String> assignedKeys();
}
