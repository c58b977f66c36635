/**
 * Generates the calls and properties of JavaScript's built-ins, one class for each owner. Internal.
 */
@NullMarked
package dev.ts2java.translator.generate.builtins;

import org.jspecify.annotations.NullMarked;
