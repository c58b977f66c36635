/** The analyses that find what code asks of its types. Internal. */
@NullMarked
package dev.ts2java.translator.analysis.types;

import org.jspecify.annotations.NullMarked;
