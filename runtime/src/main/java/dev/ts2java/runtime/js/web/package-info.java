/** JavaScript's {@code URL} for generated code, over the parser that schemas use too. */
@NullMarked
package dev.ts2java.runtime.js.web;

import org.jspecify.annotations.NullMarked;
