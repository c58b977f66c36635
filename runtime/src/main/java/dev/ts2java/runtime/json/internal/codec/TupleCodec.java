package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.JsonOptionalItem;
import dev.ts2java.runtime.json.JsonRest;
import dev.ts2java.runtime.json.internal.io.BufferedInput;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Reflection;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record that is a JSON array. */
final class TupleCodec implements Codec {
  private final Class<?> type;
  private final Layout layout;
  private final Lazy<List<Item>> items;

  private enum Role {
    REQUIRED,
    OPTIONAL,
    REST
  }

  /** A component. The codec of the rest is that of its elements. */
  private record Item(Role role, Codec codec, Method accessor, int least) {}

  /** One element of the array that is being written. */
  private record Element(Item item, @Nullable Object value) {
    boolean canBeLeftOut() {
      return item.role() == Role.OPTIONAL && item.codec().isAbsent(value);
    }
  }

  TupleCodec(TypeUse use, Codecs codecs) {
    Layout found = Layout.of(use.raw());
    this.type = use.raw();
    this.layout = found;
    this.items =
        new Lazy<>(
            () ->
                found.slots().stream()
                    .map(slot -> item(slot.accessor(), use.resolve(slot.type()), codecs))
                    .toList());
  }

  private static Item item(Method accessor, TypeUse use, Codecs codecs) {
    if (accessor.isAnnotationPresent(JsonRest.class)) {
      return new Item(Role.REST, codecs.of(use.argument(0)), accessor, use.marks().minItems());
    }
    return accessor.isAnnotationPresent(JsonOptionalItem.class)
        ? new Item(Role.OPTIONAL, codecs.of(use), accessor, 0)
        : new Item(Role.REQUIRED, codecs.of(use), accessor, 1);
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
    // Only the length tells where the rest ends.
    List<BufferedInput> elements = in.buffer().items();
    checkLength(elements.size());
    List<Item> all = items.get();
    @Nullable Object[] values = new Object[all.size()];
    int next = 0;
    for (int slot = 0; slot < values.length; slot++) {
      Item item = all.get(slot);
      try {
        if (item.role() == Role.REST) {
          List<@Nullable Object> rest = new ArrayList<>();
          for (int end = elements.size() - (values.length - slot - 1); next < end; next++) {
            rest.add(elements.get(next).as(item.codec()));
          }
          values[slot] = rest;
        } else {
          values[slot] =
              next < elements.size()
                  ? elements.get(next).as(item.codec())
                  : item.codec().readAbsent();
          next++;
        }
      } catch (Mismatch failure) {
        throw failure.under(next);
      }
    }
    return layout.factory().apply(values);
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (value == null || !type.isInstance(value)) {
      throw unwritable(value);
    }
    List<Element> elements = new ArrayList<>();
    for (Item item : items.get()) {
      Object component = Reflection.call(item.accessor(), value);
      if (item.role() != Role.REST) {
        elements.add(new Element(item, component));
      } else if (component instanceof List<?> rest) {
        for (Object element : rest) {
          elements.add(new Element(item, element));
        }
      } else {
        throw unwritable(component);
      }
    }
    int length = elements.size();
    while (length > 0 && elements.get(length - 1).canBeLeftOut()) {
      length--;
    }
    checkLength(length);
    out.startArray();
    for (int index = 0; index < length; index++) {
      Element element = elements.get(index);
      element.item().codec().writeItem(index, element.value(), out);
    }
    out.endArray();
  }

  private void checkLength(int length) {
    int least = 0;
    int most = items.get().size();
    for (Item item : items.get()) {
      least += item.least();
      most = item.role() == Role.REST ? Integer.MAX_VALUE : most;
    }
    ArrayCodec.checkLength(length, least, most);
  }
}
