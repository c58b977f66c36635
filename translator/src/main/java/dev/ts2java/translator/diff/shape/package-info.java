/** The JSON that each generated class reads, from its plan or from its schema. */
@NullMarked
package dev.ts2java.translator.diff.shape;

import org.jspecify.annotations.NullMarked;
