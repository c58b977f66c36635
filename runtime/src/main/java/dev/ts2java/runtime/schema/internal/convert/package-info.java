/** Internal: brings a parsed value to a Java type, and runs no rule. */
@NullMarked
package dev.ts2java.runtime.schema.internal.convert;

import org.jspecify.annotations.NullMarked;
