package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/** A {@code List} or a {@code Set}. */
final class ArrayCodec implements Codec {
  private final Codec item;
  private final boolean isSet;
  private final int minItems;

  ArrayCodec(Codec item, boolean isSet, int minItems) {
    this.item = item;
    this.isSet = isSet;
    this.minItems = minItems;
  }

  /** Throws unless there are {@code least} to {@code most} elements. */
  static void checkLength(int length, int least, int most) {
    if (length < least || length > most) {
      int limit = length < least ? least : most;
      String bound = least == most ? "" : length < least ? "at least " : "at most ";
      throw Mismatch.expected(
          bound + limit + (limit == 1 ? " element" : " elements"), String.valueOf(length));
    }
  }

  @Override
  public boolean admits(Kind kind) {
    return kind == Kind.ARRAY;
  }

  @Override
  public String expected() {
    return "an array";
  }

  @Override
  public Object read(Input in) {
    Collection<@Nullable Object> items = isSet ? new LinkedHashSet<>() : new ArrayList<>();
    in.forEachItem(element -> items.add(element.as(item)));
    checkLength(items.size(), minItems, Integer.MAX_VALUE);
    return items;
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (!(value instanceof Collection<?> items)) {
      throw unwritable(value);
    }
    checkLength(items.size(), minItems, Integer.MAX_VALUE);
    out.startArray();
    int index = 0;
    for (Object element : items) {
      item.writeItem(index++, element, out);
    }
    out.endArray();
  }
}
