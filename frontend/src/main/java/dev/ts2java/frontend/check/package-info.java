/** Gives every expression its type, and reports what tsc would. Internal. */
@NullMarked
package dev.ts2java.frontend.check;

import org.jspecify.annotations.NullMarked;
