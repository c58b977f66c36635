/** Parses TypeScript text to an immutable tree; parse trees do not leave this package. Internal. */
@NullMarked
package dev.ts2java.frontend.syntax;

import org.jspecify.annotations.NullMarked;
