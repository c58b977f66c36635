/** Runs javac with the Nullness Checker on generated code. Internal. */
@NullMarked
package dev.ts2java.translator.verify;

import org.jspecify.annotations.NullMarked;
