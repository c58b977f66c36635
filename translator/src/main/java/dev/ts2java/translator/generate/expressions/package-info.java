/** Generates the language's expressions: operators, places, literals and calls. Internal. */
@NullMarked
package dev.ts2java.translator.generate.expressions;

import org.jspecify.annotations.NullMarked;
