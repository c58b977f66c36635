/** Internal: connects the codecs to Jackson 2. */
@NullMarked
package dev.ts2java.runtime.json.internal.jackson2;

import org.jspecify.annotations.NullMarked;
