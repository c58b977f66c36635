/** Rewrites the forms of classes that Java lacks into plain class declarations, before typing. */
@NullMarked
package dev.ts2java.frontend.desugar;

import org.jspecify.annotations.NullMarked;
