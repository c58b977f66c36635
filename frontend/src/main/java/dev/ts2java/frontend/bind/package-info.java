/** Ties each name to its declarations: scopes, merging, imports and exports. Internal. */
@NullMarked
package dev.ts2java.frontend.bind;

import org.jspecify.annotations.NullMarked;
