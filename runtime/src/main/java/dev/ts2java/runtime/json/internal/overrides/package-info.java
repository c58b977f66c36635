/** Internal: what a user's own Jackson annotations ask of generated types, on either Jackson. */
@NullMarked
package dev.ts2java.runtime.json.internal.overrides;

import org.jspecify.annotations.NullMarked;
