/**
 * The Java tree: what the generator builds, the passes rewrite, and the printer prints. Internal.
 */
@NullMarked
package dev.ts2java.translator.java;

import org.jspecify.annotations.NullMarked;
