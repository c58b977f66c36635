/**
 * Reads schemas from source without running it: a constant evaluator, and a reader for each
 * library.
 */
@NullMarked
package dev.ts2java.frontend.schema.read;

import org.jspecify.annotations.NullMarked;
