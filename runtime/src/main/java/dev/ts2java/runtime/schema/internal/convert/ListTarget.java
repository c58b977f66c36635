package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.js.JsSet;
import dev.ts2java.runtime.schema.internal.value.ParsedList;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@code List} or a {@code Set}, which is always a fresh one. */
record ListTarget(Target item, Class<?> type) implements Target {
  @Override
  public Object convert(@Nullable Object value, Conversion conversion) {
    if (type == List.class && value instanceof ParsedList parsed) {
      ArrayList<@Nullable Object> copy = new ArrayList<>(parsed.size());
      Class<?> ready = item.ready();
      for (int index = 0; index < parsed.size(); index++) {
        Object element = parsed.get(index);
        copy.add(
            element != null && element.getClass() == ready
                ? element
                : conversion.inner(item, element, index));
      }
      return copy;
    }
    Object bare = Values.bare(value);
    Collection<?> items = Values.items(bare);
    if (items == null && bare instanceof Set<?> set) {
      items = set;
    }
    if (items == null) {
      throw Target.misfit("an array", bare);
    }
    if ((type == List.class) != (items instanceof List<?>)) {
      conversion.loss += Conversion.DETOUR;
    }
    Collection<@Nullable Object> result;
    if (type == List.class) {
      result = new ArrayList<>(items.size());
    } else {
      result =
          type == JsSet.class || items instanceof JsSet<?> ? new JsSet<>() : new LinkedHashSet<>();
    }
    int index = 0;
    for (Object element : items) {
      result.add(conversion.inner(item, element, index++));
    }
    return result;
  }

  @Override
  public Object placeholder(Conversion conversion) {
    return convert(List.of(), conversion);
  }
}
