/** Internal: numbers to and from text. */
@NullMarked
package dev.ts2java.runtime.js.internal.numbers;

import org.jspecify.annotations.NullMarked;
