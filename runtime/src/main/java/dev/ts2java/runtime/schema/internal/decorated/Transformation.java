package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.json.internal.io.TooDeep;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does what {@code plainToInstance} does.
 *
 * @param isBuilt whether the value is one that Java code built, which only needs its classes
 */
record Transformation(boolean isBuilt) {
  /** Makes an instance from an object, without the property that is its {@code tag}. */
  Instance instance(ClassNode owner, Object plain, @Nullable String tag, int depth) {
    Instance instance = owner.fresh();
    Map<?, ?> source = Values.properties(plain);
    Set<String> renamed = new HashSet<>();
    owner
        .properties()
        .forEach(
            (name, property) -> {
              Property.Exposed exposed = isBuilt ? null : property.first(Property.Exposed.class);
              String key = exposed == null ? name : Objects.requireNonNullElse(exposed.key(), name);
              renamed.add(key);
              boolean isRead =
                  isBuilt
                      || (property.first(Property.Excluded.class) == null
                          && (owner.exposesAll() || exposed != null));
              if (isRead && (exposed != null || (source.containsKey(key) && !key.equals(tag)))) {
                Object value = converted(Values.property(source, key), property, depth);
                instance.put(name, isBuilt ? value : transformed(value, property, plain));
              }
            });
    for (Map.Entry<?, ?> entry : source.entrySet()) {
      String key = String.valueOf(entry.getKey());
      if (key.equals(tag)) {
        instance.tags().put(key, entry.getValue());
      } else if (owner.exposesAll()
          && !renamed.contains(key)
          && !owner.properties().containsKey(key)
          && !key.equals("__proto__")
          && !key.equals("constructor")) {
        instance.put(key, entry.getValue());
      }
    }
    return instance;
  }

  private static @Nullable Object transformed(
      @Nullable Object value, Property property, Object plain) {
    Object result = value;
    for (Property.Decorator decorator : property.decorators()) {
      if (decorator instanceof Property.Transform it) {
        result = Values.bare(it.function().apply(result, plain));
      }
    }
    return result;
  }

  /** Applies {@code Type}, to each element of an array. */
  private @Nullable Object converted(@Nullable Object value, Property property, int depth) {
    Property.Coercion coercion = isBuilt ? null : property.first(Property.Coercion.class);
    Property.OfClass declared = property.first(Property.OfClass.class);
    if (value == null || Values.isUndefined(value) || (coercion == null && declared == null)) {
      return value;
    }
    int inner = TooDeep.deeper(depth);
    List<?> items = Values.items(value);
    if (items != null) {
      List<@Nullable Object> result = new ArrayList<>(items.size());
      items.forEach(item -> result.add(converted(Values.bare(item), property, inner)));
      return result;
    } else if (coercion != null) {
      return coercion.function().apply(value);
    } else if (declared == null || !Values.isPlain(value)) {
      return value;
    }
    Property.Discriminator tag = property.first(Property.Discriminator.class);
    return tag == null
        ? instance(declared.type().get(), value, null, inner)
        : instance(
            subtypeOf(value, property, tag, declared).get(),
            value,
            tag.kept() ? null : tag.name(),
            inner);
  }

  private static Supplier<ClassNode> subtypeOf(
      Object value, Property property, Property.Discriminator tag, Property.OfClass otherwise) {
    Object found = Values.property(Values.properties(value), tag.name());
    for (Property.Decorator decorator : property.decorators()) {
      if (decorator instanceof Property.Subtype it
          && (it.tag().equals(found) || it.type().get().type().isInstance(value))) {
        return it.type();
      }
    }
    return otherwise.type();
  }
}
