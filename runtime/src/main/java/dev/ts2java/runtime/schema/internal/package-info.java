/** Internal: the nodes of a schema, which parse JavaScript's values and gather findings. */
@NullMarked
package dev.ts2java.runtime.schema.internal;

import org.jspecify.annotations.NullMarked;
