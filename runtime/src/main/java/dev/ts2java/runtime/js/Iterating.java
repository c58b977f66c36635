package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Iterates over a value whose type the translator does not know. */
final class Iterating {
  private Iterating() {}

  /** Whether it is a built-in that has {@code [Symbol.iterator]}. */
  static boolean isIterable(Object bare) {
    return switch (JsType.of(bare)) {
      case STRING, ARRAY, TYPED_ARRAY, SET, MAP -> true;
      default -> bare instanceof Iterable<?>;
    };
  }

  /** Returns the items as they are at each step, or throws a TypeError. */
  static Iterable<@Nullable Object> of(@Nullable Object value, String place) {
    Object bare = StoredValues.unwrap(value);
    JsType type = JsType.of(bare);
    if (bare instanceof String text) {
      return new ArrayList<@Nullable Object>(JsStrings.characters(text));
    } else if (bare instanceof List<?>) {
      return JsArrays.<@Nullable Object>live(Casts.asList(bare, place));
    } else if (bare instanceof Iterable<?>) {
      return Unchecked.<Iterable<@Nullable Object>>cast(bare);
    } else if (bare instanceof JsMap<?, ?> map) {
      return Unchecked.<Iterable<@Nullable Object>>cast(JsMaps.entries(map));
    } else if (bare != null && (type == JsType.ARRAY || type == JsType.TYPED_ARRAY)) {
      return StoredValues.items(bare);
    } else if (bare != null && !type.isPrimitive() && Js.has(bare, JsSymbol.ITERATOR)) {
      return JsIterator.<@Nullable Object>iterable(
          () -> iterator(Dynamic.invoke(bare, JsSymbol.ITERATOR, place), place));
    }
    throw new JsError.TypeError(place + ": " + Inspector.inspect(bare, 0) + " is not iterable");
  }

  /** Returns an object with a method {@code next} as an iterator. */
  static JsIterator<@Nullable Object> iterator(@Nullable Object value, String place) {
    Object bare = StoredValues.unwrap(value);
    return bare != null && isIterable(bare) && Members.method(bare, "next") == null
        ? JsIterator.<@Nullable Object>of(of(bare, place))
        : JsIterator.<@Nullable Object>from(() -> step(Dynamic.invoke(bare, "next", place)));
  }

  static Iteration<@Nullable Object> step(@Nullable Object result) {
    Object value = Js.get(result, "value");
    return Js.truthy(Js.get(result, "done"))
        ? Iteration.<@Nullable Object>returning(value)
        : Iteration.<@Nullable Object>of(Unchecked.<@Nullable Object>cast(value));
  }
}
