/** The command line, a thin shell over the public API. Its classes are internal. */
@NullMarked
package dev.ts2java.cli;

import org.jspecify.annotations.NullMarked;
