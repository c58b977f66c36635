package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.JsonUndeclared;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Reflection;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The properties of an object type, with their codecs.
 *
 * @param properties the named ones, in the order that they are written
 * @param positions each name's index in {@code properties}
 * @param closed whether an undeclared property is refused
 */
record ObjectShape(
    Layout layout,
    List<Property> properties,
    Map<String, Integer> positions,
    List<Others> others,
    Set<String> forbidden,
    Set<String> unwritten,
    boolean closed) {
  /** A named property. A constant has no accessor to call, and no slot. */
  record Property(String name, Codec codec, @Nullable Method accessor, int slot) {
    void store(@Nullable Object value, @Nullable Object[] values) {
      if (accessor != null) {
        values[slot] = value;
      }
    }

    void write(Object owner, Output out) {
      if (accessor != null) {
        codec.writeProperty(name, Reflection.call(accessor, owner), out);
      } else {
        List<Object> literals = codec.literals();
        out.name(name);
        out.scalar(literals == null || literals.isEmpty() ? null : literals.get(0));
      }
    }
  }

  /** A map of further properties: those of an index signature, or else {@code undeclared} ones. */
  record Others(MapCodec codec, Method accessor, int slot, boolean undeclared) {}

  /** Finds the shape of {@code use}, as far as {@code owner} has accessors for it. */
  static ObjectShape of(TypeUse use, Class<?> owner, Codecs codecs) {
    Layout layout = Layout.of(use.raw());
    JsonModel model = use.raw().getAnnotation(JsonModel.class);
    boolean lenient = model != null && model.lenient();
    List<Property> properties = new ArrayList<>();
    List<Others> others = new ArrayList<>();
    for (int index = 0; index < layout.slots().size(); index++) {
      Layout.Slot slot = layout.slots().get(index);
      Method accessor = owner == use.raw() ? slot.accessor() : accessorIn(owner, slot);
      if (accessor == null) {
        continue;
      }
      Codec codec = codecs.of(use.resolve(slot.type()));
      boolean undeclared = slot.accessor().isAnnotationPresent(JsonUndeclared.class);
      if (!undeclared && !slot.accessor().isAnnotationPresent(JsonOthers.class)) {
        properties.add(
            new Property(
                slot.name(), lenient ? new NullAsAbsentCodec(codec) : codec, accessor, index));
      } else if (codec instanceof MapCodec map) {
        others.add(new Others(map, accessor, index, undeclared));
      } else {
        throw new Mismatch("@JsonOthers needs a Map with string keys: " + accessor);
      }
    }
    for (Layout.Constant constant : Layout.constants(use.raw(), layout.slots())) {
      Codec codec = codecs.of(use.resolve(constant.accessor().getAnnotatedReturnType()));
      List<Object> literals = codec.literals();
      if (literals == null || literals.size() != (codec.holdsNull() ? 0 : 1)) {
        throw new Mismatch(
                "a constant property of " + Models.name(use.raw()) + " needs a type with one value")
            .under(constant.name());
      }
      properties.add(
          Math.min(constant.index(), properties.size()),
          new Property(constant.name(), codec, null, -1));
    }
    Map<String, Integer> positions = new HashMap<>();
    for (int position = 0; position < properties.size(); position++) {
      // Jackson 2 interns the names that it reads, so they are then found without a comparison.
      positions.put(properties.get(position).name().intern(), position);
    }
    Set<String> forbidden = model == null ? Set.of() : Set.copyOf(Arrays.asList(model.forbidden()));
    Set<String> unwritten = model == null ? Set.of() : Set.copyOf(Arrays.asList(model.unwritten()));
    return new ObjectShape(
        layout,
        properties,
        positions,
        others,
        forbidden,
        unwritten,
        model != null && model.closed());
  }

  boolean declares(String name) {
    return positions.containsKey(name) || forbidden.contains(name);
  }

  private static @Nullable Method accessorIn(Class<?> owner, Layout.Slot slot) {
    try {
      return owner.getMethod(slot.accessor().getName());
    } catch (NoSuchMethodException onlyInImplementation) {
      return null;
    }
  }
}
