/** Internal: views of the entries of maps. */
@NullMarked
package dev.ts2java.runtime.js.internal.collections;

import org.jspecify.annotations.NullMarked;
