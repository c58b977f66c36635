/** Internal: connects the codecs to Jackson 3. */
@NullMarked
package dev.ts2java.runtime.json.internal.jackson3;

import org.jspecify.annotations.NullMarked;
