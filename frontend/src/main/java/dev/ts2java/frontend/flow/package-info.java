/**
 * Follows control flow backwards, to narrow the type of a variable or property where it is read.
 * Internal.
 */
@NullMarked
package dev.ts2java.frontend.flow;

import org.jspecify.annotations.NullMarked;
