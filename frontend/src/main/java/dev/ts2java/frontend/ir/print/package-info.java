/** Prints the IR as text that reads like TypeScript, for dumps and tests. Internal. */
@NullMarked
package dev.ts2java.frontend.ir.print;

import org.jspecify.annotations.NullMarked;
