package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code Map} whose keys are not strings: an array of pairs, as {@code new Map(...)} takes. */
final class PairsCodec implements Codec {
  private final Codec keys;
  private final Codec values;

  PairsCodec(Codec keys, Codec values) {
    this.keys = keys;
    this.values = values;
  }

  @Override
  public boolean admits(Kind kind) {
    return kind == Kind.ARRAY;
  }

  @Override
  public String expected() {
    return "an array of pairs";
  }

  @Override
  public Object read(Input in) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    in.forEachItem(
        item -> {
          if (item.kind() != Kind.ARRAY) {
            throw item.mismatch("a pair");
          }
          List<@Nullable Object> pair = new ArrayList<>();
          item.forEachItem(part -> pair.add(part.as(pair.isEmpty() ? keys : values)));
          ArrayCodec.checkLength(pair.size(), 2, 2);
          map.put(pair.get(0), pair.get(1));
        });
    return map;
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (!(value instanceof Map<?, ?> map)) {
      throw unwritable(value);
    }
    out.startArray();
    int index = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      out.startArray();
      try {
        keys.writeItem(0, entry.getKey(), out);
        values.writeItem(1, entry.getValue(), out);
      } catch (Mismatch failure) {
        throw failure.under(index);
      }
      out.endArray();
      index++;
    }
    out.endArray();
  }
}
