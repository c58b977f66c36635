/** The scanner, the generated parser, and the guards and error handling it calls. Internal. */
@NullMarked
package dev.ts2java.frontend.syntax.grammar;

import org.jspecify.annotations.NullMarked;
