package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsMap;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code Map}, which stands for an object or for a JavaScript map. */
record MapTarget(Target keys, Target values, boolean isJsMap) implements Target {
  @Override
  public Object convert(@Nullable Object value, Conversion conversion) {
    Object bare = Values.bare(value);
    if (bare == null || !(bare instanceof Map<?, ?> || Values.isPlain(bare))) {
      throw Target.misfit("an object", bare);
    }
    Map<@Nullable Object, @Nullable Object> result =
        isJsMap || bare instanceof JsMap<?, ?> ? new JsMap<>() : new LinkedHashMap<>();
    Map<?, ?> entries = bare instanceof Map<?, ?> map ? map : Values.properties(bare);
    entries.forEach((key, it) -> put(result, key, it, conversion));
    return result;
  }

  /** Returns whether the key type admits a name, where several maps share an object's rest. */
  boolean admits(String name, Conversion conversion) {
    boolean wasChoosing = conversion.choosing;
    conversion.choosing = true;
    try {
      key(name, conversion);
      return true;
    } catch (Mismatch unfit) {
      return false;
    } finally {
      conversion.choosing = wasChoosing;
    }
  }

  void put(
      Map<@Nullable Object, @Nullable Object> map,
      @Nullable Object key,
      @Nullable Object value,
      Conversion conversion) {
    // An undefined value has no entry, unless the map's type can tell it from null.
    boolean holdsUndefined =
        values.isUntyped()
            || (values instanceof NullStateTarget it
                && it.holder() != NullStateTarget.Holder.NULLABLE);
    if (holdsUndefined || !Values.isUndefined(Values.bare(value))) {
      Object step = key instanceof String name ? name : Values.step(key);
      map.put(key(key, conversion), conversion.inner(values, value, step));
    }
  }

  /** An object's keys are strings, even where its type says that they are numbers. */
  private @Nullable Object key(@Nullable Object key, Conversion conversion) {
    try {
      return keys.convert(key, conversion);
    } catch (Mismatch failure) {
      if (key instanceof String name && Js.string(Js.number(name)).equals(name)) {
        return conversion.inner(keys, Js.number(name), name);
      }
      throw failure.under(Values.step(key));
    }
  }

  @Override
  public Object placeholder(Conversion conversion) {
    return convert(Map.of(), conversion);
  }
}
