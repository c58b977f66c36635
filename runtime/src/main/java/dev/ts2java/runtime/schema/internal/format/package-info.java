/** Internal: scanners for the formats of strings, which know no library. */
@NullMarked
package dev.ts2java.runtime.schema.internal.format;

import org.jspecify.annotations.NullMarked;
