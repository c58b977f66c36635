/** What follows from the flow of values through a program, whatever their types. Internal. */
@NullMarked
package dev.ts2java.translator.analysis.values;

import org.jspecify.annotations.NullMarked;
