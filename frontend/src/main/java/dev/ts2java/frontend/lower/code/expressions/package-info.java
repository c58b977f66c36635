/**
 * Lowers expressions, and resolves each name to a variable, a declaration or a built-in. Internal.
 */
@NullMarked
package dev.ts2java.frontend.lower.code.expressions;

import org.jspecify.annotations.NullMarked;
