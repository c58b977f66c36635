/** Internal: ties generated classes to their schemas, for the Jackson modules. */
@NullMarked
package dev.ts2java.runtime.schema.internal.binding;

import org.jspecify.annotations.NullMarked;
