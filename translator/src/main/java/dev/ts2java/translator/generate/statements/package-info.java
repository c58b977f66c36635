/** Generates statements and the bodies of functions, async ones too. Internal. */
@NullMarked
package dev.ts2java.translator.generate.statements;

import org.jspecify.annotations.NullMarked;
