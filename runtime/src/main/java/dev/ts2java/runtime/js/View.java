package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.Pure;

/**
 * A delegate that shows an object as another type. Comparison, keys of maps, printing and JSON see
 * the object itself.
 */
public interface View {
  @Pure
  Object viewed();
}
