/** Finds and reads files: the inputs, tsconfig.json and module resolution. Internal. */
@NullMarked
package dev.ts2java.frontend.source;

import org.jspecify.annotations.NullMarked;
