package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.JsSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A JavaScript set, which no JSON is. */
public record SetNode(Node item) implements Node {
  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (!(value instanceof Set<?> items)) {
      return run.wrongType(this, value);
    }
    Set<@Nullable Object> result = new JsSet<>();
    int index = 0;
    for (Object element : items) {
      result.add(run.member(item, element, run.dialect().pathInSet(index++)));
    }
    return result;
  }

  @Override
  public String kind() {
    return "set";
  }

  @Override
  public boolean transforms() {
    return item.transforms();
  }
}
