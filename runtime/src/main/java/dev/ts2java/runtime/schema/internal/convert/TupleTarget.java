package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.json.JsonRest;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record that is an array. */
final class TupleTarget implements Target {
  private final Layout layout;
  private final List<Target> components = new ArrayList<>();

  /** The position of the component that takes the rest, or -1. */
  private final int rest;

  TupleTarget(TypeUse use, Targets targets) {
    Layout found = Layout.of(use.raw());
    int restAt = -1;
    for (Layout.Slot slot : found.slots()) {
      TypeUse type = use.resolve(slot.type());
      if (slot.accessor().isAnnotationPresent(JsonRest.class)) {
        restAt = components.size();
        type = type.argument(0);
      }
      components.add(targets.of(type));
    }
    this.layout = found;
    this.rest = restAt;
  }

  @Override
  public Object convert(@Nullable Object value, Conversion conversion) {
    List<?> items = Values.items(Values.bare(value));
    if (items == null) {
      throw Target.misfit("an array", Values.bare(value));
    }
    @Nullable Object[] values = new Object[components.size()];
    if (rest < 0 && items.size() > values.length) {
      throw Mismatch.expected("at most " + values.length + " elements", "" + items.size());
    }
    int next = 0;
    for (int slot = 0; slot < values.length; slot++) {
      Target component = components.get(slot);
      if (slot == rest) {
        List<@Nullable Object> further = new ArrayList<>();
        for (int end = items.size() - (values.length - slot - 1); next < end; next++) {
          further.add(conversion.inner(component, items.get(next), next));
        }
        values[slot] = further;
      } else {
        Object item = next < items.size() ? items.get(next) : Values.UNDEFINED;
        values[slot] = conversion.inner(component, item, next++);
      }
    }
    return layout.factory().apply(values);
  }

  @Override
  public Object placeholder(Conversion conversion) {
    return convert(List.of(), conversion);
  }
}
