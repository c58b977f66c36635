/**
 * Internal: JSON values as codecs see them, streamed or buffered, whichever library parses them.
 */
@NullMarked
package dev.ts2java.runtime.json.internal.io;

import org.jspecify.annotations.NullMarked;
