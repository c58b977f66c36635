/**
 * Schemas that parse as zod, valibot and TypeBox do. Generated code builds them from a {@link
 * dev.ts2java.runtime.schema.Library}, and a caller uses a {@link
 * dev.ts2java.runtime.schema.Schema}.
 *
 * <p>A parameter or result of type {@code Object} is a stored value, as {@link
 * dev.ts2java.runtime.js} describes it: undefined is an empty {@code Optional}.
 */
@NullMarked
package dev.ts2java.runtime.schema;

import org.jspecify.annotations.NullMarked;
