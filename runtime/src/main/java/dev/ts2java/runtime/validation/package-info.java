/** Fits the runtime to Jakarta Validation, where that is on the class path. Internal. */
@NullMarked
package dev.ts2java.runtime.validation;

import org.jspecify.annotations.NullMarked;
