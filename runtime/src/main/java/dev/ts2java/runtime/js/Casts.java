package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.codec.TextCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** TypeScript's {@code as}, which Java has to check. */
final class Casts {
  private Casts() {}

  static NullPointerException smuggled(String place) {
    return new NullPointerException(
        place + ": null was passed off as a value of a type that has none");
  }

  static <T extends @NonNull Object> T cast(@Nullable Object value, Class<T> type, String place) {
    Class<T> boxed =
        type.isPrimitive()
            ? Unchecked.<Class<T>>cast(MethodType.methodType(type).wrap().returnType())
            : type;
    Object bare = StoredValues.unwrap(value);
    if (bare == null || Js.isUndefined(bare)) {
      throw smuggled(place);
    }
    Object own = layerOf(value, boxed);
    if (own != null) {
      return boxed.cast(own);
    }
    Object original = Copies.originalOf(bare);
    if (JsType.of(original) == JsType.INSTANCE && boxed.isInstance(original)) {
      return boxed.cast(original);
    } else if (bare instanceof byte[] bytes && boxed.isAssignableFrom(Uint8Array.class)) {
      return boxed.cast(Uint8Array.wrap(bytes));
    } else if (!Models.isModel(type) && !TextCodec.reads(type)) {
      throw misfit(bare, Models.name(boxed), place, "");
    }
    JsType kind = JsType.of(bare);
    Object wrapped = kind == JsType.FUNCTION ? Adoption.asMember(bare, type) : null;
    if (wrapped != null) {
      return type.cast(wrapped);
    }
    boolean adopts =
        (kind == JsType.PLAIN_OBJECT || kind == JsType.INSTANCE) && Adoption.suits(type);
    Object twin = kind.isPrimitive() ? null : Copies.twinOf(bare, type);
    if (twin != null) {
      return type.cast(twin);
    }
    boolean isData =
        isJson(bare, Collections.newSetFromMap(new IdentityHashMap<>()))
            && !(kind == JsType.ARRAY && Adoption.holdsIterable(type));
    Object member =
        isData
            ? null
            : type.isSealed()
                ? Adoption.asAnyMember(bare, type, place)
                : kind == JsType.ARRAY ? Adoption.tuple(bare, type, place) : null;
    if (member != null) {
      return type.cast(member);
    }
    T read = adopts && !isData ? null : Casts.<T>read(bare, type, place);
    // Reading has checked the data, and has copied the lists that its owner may still write to.
    T made =
        read == null || (adopts && holdsPlainContainer(bare))
            ? type.cast(Adoption.object(bare, type, place))
            : read;
    Object copy = StoredValues.unwrap(made);
    if (copy != null && copy != bare && !kind.isPrimitive() && Models.isModel(copy.getClass())) {
      Copies.note(copy, bare);
      if (kind == JsType.PLAIN_OBJECT) {
        Extras.carry(copy, bare);
        KeyOrder.note(copy, Js.keys(bare));
      }
    }
    return made;
  }

  private static <T extends @NonNull Object> T read(Object bare, Class<T> type, String place) {
    try {
      return Json.<T>read(asJson(bare, Collections.newSetFromMap(new IdentityHashMap<>())), type);
    } catch (Mismatch failure) {
      throw misfit(bare, Models.name(type), place, ": " + failure.report());
    }
  }

  /** Returns the value, or what it wraps or views, where that is of a class; else null. */
  static @Nullable Object layerOf(@Nullable Object value, Class<?> type) {
    for (Object layer = Js.bare(value); layer != null; layer = Js.bare(inside(layer))) {
      Object candidate = layer instanceof Number number ? asNumber(number, type) : layer;
      if (type.isInstance(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  /** Whether a value is made only of what {@link Json#parse} gives. A cycle is left to reading. */
  private static boolean isJson(@Nullable Object value, Set<Object> seen) {
    Collection<?> parts = partsOf(value);
    if (value == null || parts == null) {
      return isPrimitive(value);
    } else if (!seen.add(value)) {
      return true;
    }
    for (Object part : parts) {
      if (!isJson(part, seen)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a property is a list or a map of primitives, which needs no conversion. */
  private static boolean holdsPlainContainer(Object object) {
    Collection<?> properties = partsOf(object);
    for (Object property : properties == null ? List.of() : properties) {
      Collection<?> parts = partsOf(property);
      if (parts != null && parts.stream().allMatch(it -> isPrimitive(it))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Collection<?> partsOf(@Nullable Object value) {
    return value instanceof List<?> list
        ? list
        : value instanceof Map<?, ?> map && !(value instanceof JsMap<?, ?>) ? map.values() : null;
  }

  private static boolean isPrimitive(@Nullable Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Enum<?>
        || Js.isNothing(value);
  }

  static <T extends @NonNull Object> List<T> castList(
      @Nullable Object value, Class<T> type, String place) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null || Js.isUndefined(bare)) {
      throw smuggled(place);
    }
    if (JsType.of(bare) != JsType.ARRAY) {
      throw misfit(bare, "array", place, "");
    }
    for (Object layer = Js.bare(value); layer != null; layer = Js.bare(inside(layer))) {
      if (layer instanceof List<?> list && list.stream().allMatch(item -> type.isInstance(item))) {
        return Unchecked.<List<T>>cast(list);
      }
    }
    List<T> items = new ArrayList<>();
    for (Object item : StoredValues.items(bare)) {
      items.add(Casts.<T>cast(item, type, place + "[" + items.size() + "]"));
    }
    return items;
  }

  /** Returns what a view, a wrapper record or an enum stands for, one level down, or else null. */
  private static @Nullable Object inside(Object layer) {
    Object inner = StoredValues.peel(layer);
    return inner == layer ? null : inner;
  }

  private static Object asNumber(Number number, Class<?> type) {
    if (number instanceof BigInteger || (type != Object.class && type.isInstance(number))) {
      return number;
    }
    double value = number.doubleValue();
    if (type == BigDecimal.class && Double.isFinite(value)) {
      return new BigDecimal(Js.string(value));
    }
    if (type == Long.class && value == (double) (long) value) {
      return (long) value;
    }
    if (type == Integer.class && value == (int) value) {
      return (int) value;
    }
    return value;
  }

  /** Returns plain data in the form that {@link Json#parse} gives. */
  private static @Nullable Object asJson(@Nullable Object value, Set<Object> open) {
    Object bare = StoredValues.unwrap(value);
    JsType type = JsType.of(bare);
    if (bare == null || type == JsType.STRING || type == JsType.BOOLEAN) {
      return bare;
    }
    if (type == JsType.NUMBER) {
      return Js.number(bare);
    }
    boolean isPlain =
        type == JsType.ARRAY
            || (bare instanceof Map<?, ?> && type != JsType.MAP)
            || bare instanceof Record;
    if (!isPlain || !open.add(bare)) {
      throw new Mismatch("only plain JSON data can be read as another type");
    }
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    for (OwnProperties.Property property : PropertyAccess.enumerate(bare)) {
      if (type == JsType.ARRAY || !Js.isUndefined(property.value())) {
        copy.put(property.key(), asJson(property.value(), open));
      }
    }
    open.remove(bare);
    return type == JsType.ARRAY ? new ArrayList<@Nullable Object>(copy.values()) : copy;
  }

  private static JsError misfit(Object bare, String wanted, String place, String why) {
    return new JsError.TypeError(
        place + ": " + Inspector.inspect(bare, 0) + " is no " + wanted + why);
  }

  static List<@Nullable Object> asList(@Nullable Object value, String place) {
    Object bare = present(value, place);
    if (JsType.of(bare) == JsType.TYPED_ARRAY) {
      return Unchecked.<List<@Nullable Object>>cast(TypedArrays.asList(bare));
    } else if (JsType.of(bare) != JsType.ARRAY) {
      throw misfit(bare, "array", place, "");
    }
    return bare instanceof List<?>
        ? Unchecked.<List<@Nullable Object>>cast(bare)
        : Collections.unmodifiableList(StoredValues.items(bare));
  }

  static Map<String, @Nullable Object> asObject(@Nullable Object value, String place) {
    Object bare = present(value, place);
    JsType type = JsType.of(bare);
    if (type != JsType.PLAIN_OBJECT
        && type != JsType.INSTANCE
        && type != JsType.ERROR
        && type != JsType.MAP
        && type != JsType.FUNCTION
        && type != JsType.ARRAY) {
      throw misfit(bare, "object", place, "");
    }
    return bare instanceof Map<?, ?>
        ? Unchecked.<Map<String, @Nullable Object>>cast(bare)
        : new PropertyMap(bare, place);
  }

  /** Returns what a value stands for, which must be neither null nor undefined. */
  static Object present(@Nullable Object value, String place) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null || Js.isUndefined(bare)) {
      throw smuggled(place);
    }
    return bare;
  }
}
