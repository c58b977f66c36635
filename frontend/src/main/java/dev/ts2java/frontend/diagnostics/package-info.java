/** Places in source text, and the one catalogue of what can be said about them. Internal. */
@NullMarked
package dev.ts2java.frontend.diagnostics;

import org.jspecify.annotations.NullMarked;
