/** Compares two versions of a model, and says whom each change breaks. */
@NullMarked
package dev.ts2java.translator.diff;

import org.jspecify.annotations.NullMarked;
