/** The typed, immutable form of a program that the translator reads. Internal. */
@NullMarked
package dev.ts2java.frontend.ir;

import org.jspecify.annotations.NullMarked;
