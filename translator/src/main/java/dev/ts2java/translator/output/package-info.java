/** Writes the Java files and the manifest, and harms nothing else in their folder. Internal. */
@NullMarked
package dev.ts2java.translator.output;

import org.jspecify.annotations.NullMarked;
