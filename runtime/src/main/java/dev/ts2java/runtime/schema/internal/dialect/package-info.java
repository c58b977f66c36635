/** Internal: one class for each library, with its formats, default messages and quirks. */
@NullMarked
package dev.ts2java.runtime.schema.internal.dialect;

import org.jspecify.annotations.NullMarked;
