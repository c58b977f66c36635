/**
 * Schemas as data, whichever library they were written in, and the constants that they are built
 * from.
 */
@NullMarked
package dev.ts2java.frontend.schema;

import org.jspecify.annotations.NullMarked;
