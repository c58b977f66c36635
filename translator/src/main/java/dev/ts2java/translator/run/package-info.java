/** Compiles generated code in memory, and runs it. Internal. */
@NullMarked
package dev.ts2java.translator.run;

import org.jspecify.annotations.NullMarked;
