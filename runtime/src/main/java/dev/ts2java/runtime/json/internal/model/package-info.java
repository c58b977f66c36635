/** Internal: what reflection tells about generated types. */
@NullMarked
package dev.ts2java.runtime.json.internal.model;

import org.jspecify.annotations.NullMarked;
