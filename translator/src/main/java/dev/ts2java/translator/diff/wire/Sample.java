package dev.ts2java.translator.diff.wire;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON value: a map, a list, a String, a Double, a Boolean or null. Parts may be shared. */
public record Sample(@Nullable Object value) {
  /** Whether it has at most this many parts, counting a shared one each time. */
  boolean isWithin(int parts) {
    return left(value, parts) >= 0;
  }

  private static int left(@Nullable Object value, int budget) {
    Collection<?> parts =
        value instanceof Map<?, ?> it ? it.values() : value instanceof List<?> it ? it : List.of();
    int left = budget - 1;
    for (Object part : parts) {
      if (left < 0) {
        break;
      }
      left = left(part, left);
    }
    return left;
  }
}
