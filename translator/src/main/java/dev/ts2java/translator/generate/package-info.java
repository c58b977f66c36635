/**
 * Builds the Java tree of a program's code. Each sub-package is a layer that uses only those before
 * it: context, conversions, expressions, builtins and statements, declarations. Internal.
 */
@NullMarked
package dev.ts2java.translator.generate;

import org.jspecify.annotations.NullMarked;
