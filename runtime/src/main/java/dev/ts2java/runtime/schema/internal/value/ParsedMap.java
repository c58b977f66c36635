package dev.ts2java.runtime.schema.internal.value;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** An object with any keys that a schema has made, so one that may hold {@link Fields}. */
public final class ParsedMap extends LinkedHashMap<String, @Nullable Object> {
  private static final long serialVersionUID = 1;
}
