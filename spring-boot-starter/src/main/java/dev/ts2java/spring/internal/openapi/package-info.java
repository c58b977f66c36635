/** Internal: puts the generated types' schemas into springdoc's document. */
@NullMarked
package dev.ts2java.spring.internal.openapi;

import org.jspecify.annotations.NullMarked;
