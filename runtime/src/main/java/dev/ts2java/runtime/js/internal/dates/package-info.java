/** Internal: the times that a date can hold, and the text that {@code Date.parse} reads. */
@NullMarked
package dev.ts2java.runtime.js.internal.dates;

import org.jspecify.annotations.NullMarked;
