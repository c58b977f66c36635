package dev.ts2java.frontend.types;

import org.jspecify.annotations.Nullable;

/** A type that is built from others, and remembers what {@link Variables} has found in them. */
abstract class Composite {
  Variables.@Nullable Makeup makeup;
}
