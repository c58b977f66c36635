/** What one run keeps so that the next has less to do. All of it is safe to lose. Internal. */
@NullMarked
package dev.ts2java.translator.cache;

import org.jspecify.annotations.NullMarked;
