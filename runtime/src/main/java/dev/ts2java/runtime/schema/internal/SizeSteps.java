package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.JsMap;
import dev.ts2java.runtime.schema.internal.value.ParsedList;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Checks of how many characters, elements or properties a value has. */
public final class SizeSteps {
  private SizeSteps() {}

  /** Returns a check that passes any value that has no length, or for members, no size. */
  public static Step of(Flaw flaw, int limit, boolean countsMembers, Dialect dialect) {
    return Step.check(
        Step.Role.SIZE,
        flaw,
        limit,
        value -> {
          if (value instanceof String text) {
            return countsMembers || admits(flaw, limit, dialect.lengthOf(text));
          }
          if (value instanceof ParsedList items) {
            return countsMembers || admits(flaw, limit, items.size());
          }
          boolean hasMembers = value instanceof Set<?> || value instanceof Map<?, ?>;
          if (countsMembers != hasMembers && (countsMembers || dialect.checksAnyLength())) {
            return true;
          }
          int size = sizeOf(value, dialect);
          return size < 0 || admits(flaw, limit, size);
        });
  }

  /** Returns the length or size of a bare value, or -1. */
  public static int sizeOf(@Nullable Object value, Dialect dialect) {
    if (value instanceof String text) {
      return dialect.lengthOf(text);
    }
    Collection<?> items = value instanceof Set<?> set ? set : Values.items(value);
    if (items != null) {
      return items.size();
    }
    return value instanceof JsMap<?, ?> map ? map.size() : -1;
  }

  private static boolean admits(Flaw flaw, int limit, int size) {
    return switch (flaw) {
      case MAX_LENGTH -> size <= limit;
      case LENGTH -> size == limit;
      case NOT_LENGTH -> size != limit;
      default -> size >= limit;
    };
  }

  public static Step minEntries(int least) {
    return entries(Flaw.MIN_ENTRIES, least, count -> count >= least);
  }

  public static Step maxEntries(int most) {
    return entries(Flaw.MAX_ENTRIES, most, count -> count <= most);
  }

  private static Step entries(Flaw flaw, int limit, IntPredicate test) {
    return Step.check(
        Step.Role.CHECK,
        flaw,
        limit,
        value ->
            value == null || !Values.isPlain(value) || test.test(Values.properties(value).size()));
  }

  public static Step uniqueItems() {
    return Step.check(
        Step.Role.CHECK,
        Flaw.DUPLICATES,
        null,
        value -> {
          List<?> items = Values.items(value);
          Set<@Nullable Object> seen = new HashSet<>();
          return items == null || items.stream().allMatch(it -> seen.add(Values.content(it, 0)));
        });
  }
}
