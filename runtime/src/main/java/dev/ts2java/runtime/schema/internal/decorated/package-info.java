/** Reads a decorated class as class-transformer builds it and class-validator judges it. */
@NullMarked
package dev.ts2java.runtime.schema.internal.decorated;

import org.jspecify.annotations.NullMarked;
