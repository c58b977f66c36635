/** The annotations that tell how a generated type reads and writes as JSON. */
@NullMarked
package dev.ts2java.runtime.json;

import org.jspecify.annotations.NullMarked;
