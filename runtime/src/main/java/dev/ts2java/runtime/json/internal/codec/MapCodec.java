package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A {@code Map} that is a JSON object. A name that its key type does not admit is undeclared. */
final class MapCodec implements Codec {
  private final MapKeys keys;
  private final Codec values;

  MapCodec(MapKeys keys, Codec values) {
    this.keys = keys;
    this.values = values;
  }

  @Override
  public boolean admits(Kind kind) {
    return kind == Kind.OBJECT;
  }

  @Override
  public String expected() {
    return "an object";
  }

  @Override
  public Object read(Input in) {
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    in.forEachProperty(
        (name, value) -> {
          if (!readEntry(name, value, map)) {
            value.drop();
          }
        });
    return map;
  }

  /** Reads a property into {@code map} and returns true, if the key type admits its name. */
  boolean readEntry(String name, Input value, Map<Object, @Nullable Object> map) {
    Object key = keys.parser().apply(name);
    if (key != null) {
      map.put(key, value.as(values));
    }
    return key != null;
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    // Where the key type is unknown, only the keys themselves can tell the map's form.
    if (keys.codec().isUntyped() && value instanceof Map<?, ?> map && !hasOnlyNames(map)) {
      new PairsCodec(keys.codec(), values).write(map, out);
      return;
    }
    out.startObject();
    writeEntries(value, name -> false, null, out);
    out.endObject();
  }

  /** Writes a map's entries into an open object, in which some names are taken or hidden. */
  void writeEntries(
      @Nullable Object value,
      Predicate<String> taken,
      @Nullable Predicate<String> hidden,
      Output out) {
    if (!(value instanceof Map<?, ?> map)) {
      throw unwritable(value);
    }
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String name = keys.name(entry.getKey());
      if (taken.test(name)) {
        throw new Mismatch("a declared property cannot also be among the other properties")
            .under(name);
      }
      if (hidden == null || !hidden.test(name)) {
        values.writeProperty(name, entry.getValue(), out);
      }
    }
  }

  private static boolean hasOnlyNames(Map<?, ?> map) {
    for (Object key : map.keySet()) {
      if (!MapKeys.isName(key)) {
        return false;
      }
    }
    return true;
  }
}
