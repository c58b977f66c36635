/**
 * Makes the variables of the IR, and finds how each is used and where it has to be declared.
 * Internal.
 */
@NullMarked
package dev.ts2java.frontend.lower.code.variables;

import org.jspecify.annotations.NullMarked;
