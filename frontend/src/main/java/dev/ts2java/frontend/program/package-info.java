/** Loads the inputs and every file that they reach. Internal. */
@NullMarked
package dev.ts2java.frontend.program;

import org.jspecify.annotations.NullMarked;
