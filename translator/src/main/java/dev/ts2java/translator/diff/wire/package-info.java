/** Decides whether one shape admits the JSON of another, and finds values that show it does not. */
@NullMarked
package dev.ts2java.translator.diff.wire;

import org.jspecify.annotations.NullMarked;
