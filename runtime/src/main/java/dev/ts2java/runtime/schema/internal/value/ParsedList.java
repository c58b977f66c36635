package dev.ts2java.runtime.schema.internal.value;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** An array that a schema has made, so one that may hold {@link Fields}. */
public final class ParsedList extends ArrayList<@Nullable Object> {
  private static final long serialVersionUID = 1;
}
