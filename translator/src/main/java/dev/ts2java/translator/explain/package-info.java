/** Says what becomes of each null, from the plan and from what the emitter has decided. */
@NullMarked
package dev.ts2java.translator.explain;

import org.jspecify.annotations.NullMarked;
