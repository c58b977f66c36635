/** The passes that improve the Java tree, each a function from one tree to the next. Internal. */
@NullMarked
package dev.ts2java.translator.passes;

import org.jspecify.annotations.NullMarked;
