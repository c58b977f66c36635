/** Infers where a program that was written without null checks holds null or undefined. */
@NullMarked
package dev.ts2java.frontend.infer;

import org.jspecify.annotations.NullMarked;
