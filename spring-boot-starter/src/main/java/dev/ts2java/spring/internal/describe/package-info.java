/** Internal: describes generated types in JSON Schema, with no class of Spring or Swagger. */
@NullMarked
package dev.ts2java.spring.internal.describe;

import org.jspecify.annotations.NullMarked;
