package dev.ts2java.runtime.schema.internal.value;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsBigInts;
import dev.ts2java.runtime.js.JsDate;
import dev.ts2java.runtime.js.JsMap;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.TooDeep;
import java.math.BigInteger;
import java.time.Instant;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks at stored values. A <em>bare</em> one is null, undefined, a String, a Double, a Boolean, a
 * BigInteger, or an object that is no wrapper.
 */
public final class Values {
  public static final Object UNDEFINED = Js.UNDEFINED;

  private Values() {}

  public static @Nullable Object bare(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof Fields
        || value instanceof ArrayList<?>
        || value instanceof LinkedHashMap<?, ?>) {
      return value;
    }
    Object inside = Js.unwrapped(value);
    return inside instanceof Number number && !(inside instanceof BigInteger)
        ? (Object) number.doubleValue()
        : inside;
  }

  public static List<@Nullable Object> bareAll(@Nullable Object... values) {
    List<@Nullable Object> all = new ArrayList<>();
    for (Object value : values) {
      all.add(bare(value));
    }
    return all;
  }

  public static boolean isUndefined(@Nullable Object bare) {
    return bare instanceof Optional<?>;
  }

  /** Returns whether {@code typeof} is "object" for a value that is not null. */
  public static boolean isObject(Object bare) {
    if (bare instanceof String || bare instanceof Double) {
      return false;
    }
    return bare instanceof AbstractMap<?, ?> || Js.typeOf(bare).equals("object");
  }

  /** Returns whether a value is an object literal, and no array, date, set or map. */
  public static boolean isPlain(Object bare) {
    return bare instanceof Map<?, ?>
        ? !(bare instanceof JsMap<?, ?>)
        : isObject(bare) && className(bare).equals("Object");
  }

  public static boolean isDate(@Nullable Object bare) {
    return bare instanceof Instant || bare instanceof JsDate;
  }

  /** Returns the name of an object's constructor. */
  public static String className(Object bare) {
    String tag = Js.tagOf(bare);
    return tag.substring(tag.indexOf(' ') + 1).replace("]", "");
  }

  /** Returns the elements of an array, and null for any other value. */
  public static @Nullable List<?> items(@Nullable Object bare) {
    if (bare instanceof ArrayList<?> list) {
      return list;
    }
    return !(bare instanceof String) && Js.isArray(bare) ? Js.asList(bare, "") : null;
  }

  /** Returns an object's properties by name, in JavaScript's order. */
  public static Map<?, ?> properties(Object bare) {
    if (bare instanceof Fields fields) {
      return fields.toMap();
    }
    if (bare instanceof LinkedHashMap<?, ?> map && hasOnlyWords(map)) {
      return map;
    }
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    for (Map.Entry<String, @Nullable Object> entry : Js.entries(bare)) {
      properties.put(entry.getKey(), entry.getValue());
    }
    return properties;
  }

  /** Keys that are indexes go first, so they need sorting. */
  private static boolean hasOnlyWords(Map<?, ?> map) {
    for (Object key : map.keySet()) {
      if (!(key instanceof String name) || mayBeIndex(name)) {
        return false;
      }
    }
    return true;
  }

  public static boolean mayBeIndex(String name) {
    return !name.isEmpty() && name.charAt(0) >= '0' && name.charAt(0) <= '9';
  }

  /** Returns a bare property, which is undefined where it is missing. */
  public static @Nullable Object property(Map<?, ?> properties, String name) {
    Object value = properties.get(name);
    return value == null && !properties.containsKey(name) ? UNDEFINED : bare(value);
  }

  /** Returns a key that is equal for the bare values that a JavaScript set takes as one. */
  public static Object key(@Nullable Object bare) {
    if (bare == null) {
      return Kind.NULL;
    }
    return bare instanceof Double number && number == 0 ? (Object) 0.0 : bare;
  }

  /** Compares bare values as {@code <} does, giving NaN where neither comes first. */
  public static double compare(@Nullable Object left, @Nullable Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return compare(a.doubleValue(), b.doubleValue());
    }
    if (left instanceof String a && right instanceof String b) {
      return a.compareTo(b);
    }
    if (left instanceof BigInteger a) {
      return right instanceof BigInteger b
          ? a.compareTo(b)
          : JsBigInts.compare(a, Js.number(right));
    }
    return right instanceof BigInteger b
        ? JsBigInts.compare(Js.number(left), b)
        : compare(Js.number(left), Js.number(right));
  }

  private static double compare(double a, double b) {
    return a == b ? 0 : a - b;
  }

  /** Returns a key that is equal for stored values with the same content. */
  public static @Nullable Object content(@Nullable Object value, int depth) {
    Object bare = bare(value);
    if (bare == null || !isObject(bare)) {
      return key(bare);
    }
    if (isDate(bare)) {
      return Map.entry("Date", Js.number(bare));
    }
    int inner = TooDeep.deeper(depth);
    List<?> items = items(bare);
    if (items != null) {
      List<@Nullable Object> copy = new ArrayList<>();
      items.forEach(item -> copy.add(content(item, inner)));
      return copy;
    }
    if (!isPlain(bare)) {
      return bare;
    }
    Map<String, @Nullable Object> copy = new HashMap<>();
    properties(bare).forEach((name, it) -> copy.put(String.valueOf(name), content(it, inner)));
    return copy;
  }

  /** Returns the steps of a path as Strings and Integers. */
  public static List<Object> path(List<?> steps) {
    List<Object> path = new ArrayList<>();
    steps.forEach(step -> path.add(step(step)));
    return path;
  }

  /** Takes a key, or valibot's object around one. */
  public static Object step(@Nullable Object key) {
    Object bare = bare(key);
    if (bare != null && isPlain(bare)) {
      bare = property(properties(bare), "key");
    }
    return bare instanceof Double index && index == index.intValue()
        ? (Object) index.intValue()
        : Js.string(bare);
  }

  /** Returns a parsed value as ordinary mutable maps and lists, for code that may keep it. */
  public static @Nullable Object released(@Nullable Object value) {
    if (value instanceof ParsedList items) {
      List<@Nullable Object> copy = new ArrayList<>(items.size());
      items.forEach(item -> copy.add(released(item)));
      return copy;
    }
    if (value instanceof Fields || value instanceof ParsedMap) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      ((Map<?, ?>) value).forEach((name, it) -> copy.put(String.valueOf(name), released(it)));
      return copy;
    }
    return value;
  }
}
