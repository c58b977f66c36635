package dev.ts2java.spring.internal.web;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.internal.codec.EnumKeys;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Reflection;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a validator's path of Java names, such as {@code lines[0].unitPrice}, into JSON's. */
final class JsonPaths {
  private static final Pattern STEP = Pattern.compile("\\[([^\\]]*)]|([^.\\[]+)");

  private final List<Object> path = new ArrayList<>();
  private @Nullable Object value;

  private JsonPaths(Object root) {
    this.value = root;
  }

  static List<Object> of(String field, Object root) {
    JsonPaths walk = new JsonPaths(root);
    for (Matcher step = STEP.matcher(field); step.find(); ) {
      if (step.group(1) != null) {
        walk.intoElement(step.group(1));
      } else {
        walk.intoProperty(step.group(2));
      }
    }
    return walk.path;
  }

  private void intoElement(String key) {
    if (value instanceof List<?> list && key.matches("\\d+")) {
      path.add(Integer.valueOf(key));
      enter(list.get(Integer.parseInt(key)));
    } else if (value instanceof Map<?, ?> map) {
      String name = key;
      enter(null);
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (String.valueOf(entry.getKey()).equals(key)) {
          name = EnumKeys.handles(entry.getKey().getClass()) ? EnumKeys.name(entry.getKey()) : key;
          enter(entry.getValue());
        }
      }
      path.add(name);
    } else {
      // The element of a set has no index.
      enter(null);
    }
  }

  private void intoProperty(String name) {
    Object owner = value;
    JsonModel model = owner == null ? null : owner.getClass().getAnnotation(JsonModel.class);
    if (owner != null && model != null) {
      List<Layout.Slot> slots = Layout.slotsOf(owner.getClass());
      for (int index = 0; index < slots.size(); index++) {
        Method accessor = slots.get(index).accessor();
        if (accessor.getName().equals(name)) {
          if (model.shape() == JsonModel.Shape.TUPLE) {
            path.add(index);
          } else if (model.shape() == JsonModel.Shape.OBJECT
              && !accessor.isAnnotationPresent(JsonOthers.class)) {
            path.add(slots.get(index).name());
          }
          enter(Reflection.call(accessor, owner));
          return;
        }
      }
    }
    path.add(name);
    enter(null);
  }

  private void enter(@Nullable Object inside) {
    value =
        inside instanceof Optional<?> optional
            ? optional.orElse(null)
            : inside instanceof Nullish<?> nullish ? nullish.orNull() : inside;
  }
}
