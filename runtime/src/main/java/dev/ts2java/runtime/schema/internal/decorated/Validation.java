package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.json.internal.io.TooDeep;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Run;
import dev.ts2java.runtime.schema.internal.Words;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Does what {@code validateSync} does. */
record Validation(Run run) {
  void object(Instance instance) {
    ClassNode owner = instance.owner();
    if (owner.closed()) {
      for (Map.Entry<String, @Nullable Object> entry : instance.entrySet()) {
        String name = entry.getKey();
        if (!owner.properties().containsKey(name)) {
          int mark = run.mark();
          report("whitelistValidation", "property " + name + " should not exist", entry.getValue());
          run.place(mark, name);
        }
      }
    }
    owner
        .properties()
        .forEach(
            (name, property) -> {
              int mark = run.mark();
              property(instance, name, property.decorators());
              run.place(mark, name);
            });
  }

  /** Decorators apply from the last to the first, and {@code IsDefined} before all others. */
  private void property(Instance instance, String name, List<Property.Decorator> decorators) {
    Object value = Values.property(instance, name);
    boolean applies = true;
    Deque<Constraint> constraints = new ArrayDeque<>();
    Constraint.Place nested = null;
    for (int index = decorators.size() - 1; index >= 0; index--) {
      Property.Decorator decorator = decorators.get(index);
      if (decorator instanceof Property.Condition it) {
        applies &= it.holds().test(instance, value);
      } else if (decorator instanceof Property.Check it) {
        switch (it.constraint().code()) {
          case "isDefined" -> constraints.addFirst(it.constraint());
          case Constraint.NESTED ->
              nested = new Constraint.Place(it.constraint(), instance, name, value);
          default -> constraints.addLast(it.constraint());
        }
      }
    }
    if (!applies) {
      return;
    }
    Map<String, String> messages = new LinkedHashMap<>(0);
    for (Constraint constraint : constraints) {
      Constraint.Place place = new Constraint.Place(constraint, instance, name, value);
      if (!constraint.accepts(place)) {
        messages.put(constraint.code(), constraint.messageAt(place));
      }
    }
    messages.forEach((code, message) -> report(code, message, value));
    if (nested != null) {
      nested(value, nested, 0);
    }
  }

  private void nested(@Nullable Object value, Constraint.Place place, int depth) {
    List<?> items = Values.items(value);
    if (items != null) {
      for (int index = 0; index < items.size(); index++) {
        int mark = run.mark();
        nested(Values.bare(items.get(index)), place, TooDeep.deeper(depth));
        run.place(mark, index);
      }
    } else if (value instanceof Instance it
        && it.owner().properties().values().stream().anyMatch(Property::isValidated)) {
      object(it);
    } else if (value != null && Values.isObject(value)) {
      report("unknownValue", ClassNode.UNKNOWN_VALUE, value);
    } else if (!Values.isUndefined(value)) {
      Constraint.Place here =
          new Constraint.Place(place.constraint(), place.object(), place.property(), value);
      report(Constraint.NESTED, place.constraint().messageAt(here), value);
    }
  }

  private void report(String code, String message, @Nullable Object value) {
    run.flag(Flaw.CUSTOM, value, new Words(code, message));
  }
}
