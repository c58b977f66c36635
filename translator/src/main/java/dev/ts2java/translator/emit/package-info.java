/** Builds Java source from the plan, and decides nothing itself. Internal. */
@NullMarked
package dev.ts2java.translator.emit;

import org.jspecify.annotations.NullMarked;
