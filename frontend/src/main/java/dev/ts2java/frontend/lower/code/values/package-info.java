/**
 * Finds the types of values, also where their uses say more than TypeScript's types do. Internal.
 */
@NullMarked
package dev.ts2java.frontend.lower.code.values;

import org.jspecify.annotations.NullMarked;
