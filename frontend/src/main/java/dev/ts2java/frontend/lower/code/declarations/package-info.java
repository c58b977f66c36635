/**
 * Lowers what a module declares: its functions, classes and schemas, as far as they are used.
 * Internal.
 */
@NullMarked
package dev.ts2java.frontend.lower.code.declarations;

import org.jspecify.annotations.NullMarked;
