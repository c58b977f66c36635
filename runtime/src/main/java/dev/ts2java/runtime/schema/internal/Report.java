package dev.ts2java.runtime.schema.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding in words, from which the public issue is made.
 *
 * @param discreet the message, less any value that the library would quote
 */
public record Report(
    String code, List<Object> path, String message, String discreet, @Nullable Object input) {}
