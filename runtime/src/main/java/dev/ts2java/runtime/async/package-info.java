/** For Java code that translated async functions call. */
@NullMarked
package dev.ts2java.runtime.async;

import org.jspecify.annotations.NullMarked;
