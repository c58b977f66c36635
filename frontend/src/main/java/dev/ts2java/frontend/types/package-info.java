/** Evaluates types as tsc does, lazily, and keeps the names that the author wrote. Internal. */
@NullMarked
package dev.ts2java.frontend.types;

import org.jspecify.annotations.NullMarked;
