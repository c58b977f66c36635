package dev.ts2java.runtime.js;

import org.jspecify.annotations.Nullable;

/** What an override of a built-in method has returned. */
record Returned(@Nullable Object value) {}
