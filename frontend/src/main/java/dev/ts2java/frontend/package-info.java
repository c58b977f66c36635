/** Reads TypeScript into a typed IR, and knows nothing of Java. Internal. */
@NullMarked
package dev.ts2java.frontend;

import org.jspecify.annotations.NullMarked;
