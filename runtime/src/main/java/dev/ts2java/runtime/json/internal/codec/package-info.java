/** Internal: one codec for each kind of type, and the choice among them. */
@NullMarked
package dev.ts2java.runtime.json.internal.codec;

import org.jspecify.annotations.NullMarked;
