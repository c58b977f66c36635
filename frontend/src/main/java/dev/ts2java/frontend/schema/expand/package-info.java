/**
 * Rewrites a program so that each of its schemas is a plain type, some functions, and a chain of
 * rules.
 */
@NullMarked
package dev.ts2java.frontend.schema.expand;

import org.jspecify.annotations.NullMarked;
