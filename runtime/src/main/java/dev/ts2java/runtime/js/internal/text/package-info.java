/** Internal: the white space, quoting, layout and order of text. */
@NullMarked
package dev.ts2java.runtime.js.internal.text;

import org.jspecify.annotations.NullMarked;
