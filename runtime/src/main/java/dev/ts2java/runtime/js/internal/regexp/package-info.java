/** Internal: JavaScript's regular expressions, rewritten for java.util.regex. */
@NullMarked
package dev.ts2java.runtime.js.internal.regexp;

import org.jspecify.annotations.NullMarked;
