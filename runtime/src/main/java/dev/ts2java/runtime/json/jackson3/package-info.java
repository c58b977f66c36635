/** The module for Jackson 3. */
@NullMarked
package dev.ts2java.runtime.json.jackson3;

import org.jspecify.annotations.NullMarked;
