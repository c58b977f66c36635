/** Infers TypeScript declarations from JSON samples, as they stream by. Internal. */
@NullMarked
package dev.ts2java.frontend.samples;

import org.jspecify.annotations.NullMarked;
