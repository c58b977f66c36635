/** Finds what a program's code asks of its Java, before anything is planned. Internal. */
@NullMarked
package dev.ts2java.translator.analysis;

import org.jspecify.annotations.NullMarked;
