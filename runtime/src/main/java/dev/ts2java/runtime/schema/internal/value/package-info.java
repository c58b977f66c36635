/** Internal: JavaScript's values as a schema sees them. */
@NullMarked
package dev.ts2java.runtime.schema.internal.value;

import org.jspecify.annotations.NullMarked;
