/** The module for Jackson 2. */
@NullMarked
package dev.ts2java.runtime.json.jackson2;

import org.jspecify.annotations.NullMarked;
