package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.JsMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JavaScript map, which no JSON is. */
public record MapNode(Node keys, Node entries) implements Node {
  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    // Java code has no reason to build a JsMap.
    if (!(value instanceof Map<?, ?> map) || !(map instanceof JsMap<?, ?> || run.checksOutput())) {
      return run.wrongType(this, value);
    }
    Dialect dialect = run.dialect();
    Map<@Nullable Object, @Nullable Object> result = new JsMap<>();
    int index = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object key = entry.getKey();
      result.put(
          run.member(keys, key, dialect.pathInMap(index, key, "key")),
          run.member(entries, entry.getValue(), dialect.pathInMap(index, key, "value")));
      index++;
    }
    return result;
  }

  @Override
  public String kind() {
    return "map";
  }

  @Override
  public boolean transforms() {
    return keys.transforms() || entries.transforms();
  }
}
