package dev.ts2java.runtime.schema.internal.value;

import dev.ts2java.runtime.json.internal.io.Input;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON as {@code JSON.parse} does. */
public final class JsonTree {
  private JsonTree() {}

  public static @Nullable Object read(Input in) {
    return switch (in.kind()) {
      case NULL -> null;
      case STRING, BOOLEAN -> in.scalar();
      case NUMBER -> ((Number) in.scalar()).doubleValue();
      case ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        in.forEachItem(item -> items.add(read(item)));
        yield items;
      }
      case OBJECT -> {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        in.forEachProperty((name, value) -> properties.put(name, read(value)));
        yield properties;
      }
    };
  }
}
