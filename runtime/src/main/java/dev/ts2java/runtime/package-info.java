/** The types that generated code uses for TypeScript's two kinds of nothing. */
@NullMarked
package dev.ts2java.runtime;

import org.jspecify.annotations.NullMarked;
