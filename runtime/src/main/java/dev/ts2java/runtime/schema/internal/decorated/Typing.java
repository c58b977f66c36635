package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TooDeep;
import dev.ts2java.runtime.schema.internal.Run;
import dev.ts2java.runtime.schema.internal.convert.Target;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a valid instance to its class's own types, which its decorators may say less than. */
record Typing(Run run) {
  /** Returns the Java object, or where a property does not fit, the instance. */
  @Nullable Object typed(Instance instance) {
    int start = run.mark();
    ClassNode owner = instance.owner();
    Map<String, @Nullable Object> values = new LinkedHashMap<>(instance);
    instance
        .tags()
        .forEach(
            (name, tag) -> {
              if (owner.properties().containsKey(name)) {
                values.put(name, tag);
              }
            });
    for (String name : owner.properties().keySet()) {
      Target target = owner.target().property(name);
      if (target == null) {
        values.remove(name);
      } else {
        int mark = run.mark();
        values.put(name, property(target, Values.property(values, name)));
        run.place(mark, name);
      }
    }
    return run.mark() > start ? instance : converted(owner.target(), values);
  }

  private @Nullable Object property(Target target, @Nullable Object value) {
    int mark = run.mark();
    Object inside = withObjects(value, 0);
    if (run.mark() > mark) {
      return value;
    }
    Object converted = converted(target, inside);
    // A type that holds only one kind of nothing would take the other for it.
    if (run.mark() == mark && Js.isNothing(value) && !run.conversion().wasExact()) {
      run.unfit(
          Target.misfit(value == null ? "a value or no property" : "a value or null", value),
          value);
    }
    return converted;
  }

  private @Nullable Object converted(Target target, @Nullable Object value) {
    try {
      return run.conversion().apply(target, value);
    } catch (Mismatch failure) {
      run.unfit(failure, value);
      return value;
    }
  }

  /** Each instance becomes an object of its own class, which may be a subtype of the property's. */
  private @Nullable Object withObjects(@Nullable Object value, int depth) {
    if (value instanceof Instance it) {
      return typed(it);
    }
    List<?> items = Values.items(value);
    if (items == null) {
      return value;
    }
    List<@Nullable Object> result = new ArrayList<>(items.size());
    for (Object item : items) {
      int mark = run.mark();
      result.add(withObjects(Values.bare(item), TooDeep.deeper(depth)));
      run.place(mark, result.size() - 1);
    }
    return result;
  }
}
