/** Decides, once, the Java form, the null state and the name of everything. Internal. */
@NullMarked
package dev.ts2java.translator.plan;

import org.jspecify.annotations.NullMarked;
