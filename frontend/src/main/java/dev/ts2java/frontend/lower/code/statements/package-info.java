/** Lowers statements, and makes statements of patterns and of each {@code await}. Internal. */
@NullMarked
package dev.ts2java.frontend.lower.code.statements;

import org.jspecify.annotations.NullMarked;
