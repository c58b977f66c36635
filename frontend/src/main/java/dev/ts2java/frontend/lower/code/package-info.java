/**
 * Lowers checked code to the IR: names are resolved, and patterns and defaults are spelt out.
 * Internal.
 */
@NullMarked
package dev.ts2java.frontend.lower.code;

import org.jspecify.annotations.NullMarked;
