package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.internal.numbers.NumberParsing;
import dev.ts2java.runtime.json.internal.io.NumberText;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Reflection;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.checkerframework.checker.initialization.qual.UnknownInitialization;
import org.checkerframework.checker.nullness.qual.EnsuresNonNullIf;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** JavaScript's operators and conversions, on stored values. */
public final class Js {
  /** The stored form of {@code undefined}. */
  public static final Optional<Object> UNDEFINED = Optional.empty();

  private static final double TWO_TO_32 = 0x1p32;

  private Js() {}

  @Pure
  public static boolean truthy(double value) {
    return value != 0 && !Double.isNaN(value);
  }

  @Pure
  @EnsuresNonNullIf(expression = "#1", result = true)
  public static boolean truthy(@Nullable String value) {
    return value != null && !value.isEmpty();
  }

  @Pure
  @EnsuresNonNullIf(expression = "#1", result = true)
  public static boolean truthy(@Nullable Object value) {
    if (value == null) {
      return false;
    }
    Object bare = StoredValues.unwrap(value);
    if (bare instanceof Boolean truth) {
      return truth;
    }
    if (bare instanceof Number number) {
      return truthy(number.doubleValue());
    }
    if (bare instanceof String text) {
      return !text.isEmpty();
    }
    return !isNothing(bare);
  }

  /** {@code value === null}. */
  @Pure
  @EnsuresNonNullIf(expression = "#1", result = false)
  public static boolean isNull(@Nullable Object value) {
    return value == null || StoredValues.unwrap(value) == null;
  }

  /** {@code value === undefined}. */
  @Pure
  public static boolean isUndefined(@Nullable Object value) {
    return StoredValues.unwrap(value) instanceof Optional<?>;
  }

  /** {@code value == null}. */
  @Pure
  @EnsuresNonNullIf(expression = "#1", result = false)
  public static boolean isNothing(@Nullable Object value) {
    return isNull(value) || isUndefined(value);
  }

  /** {@code String(value)}. */
  @SideEffectFree
  public static String string(double value) {
    int whole = (int) value;
    return whole == value ? Integer.toString(whole) : NumberText.of(value);
  }

  /** {@code String(value)}, which calls a class's own {@code toString}, taken to change nothing. */
  @SideEffectFree
  public static String string(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null) {
      return "null";
    } else if (bare instanceof Subclass && JsSymbol.converts(bare)) {
      return string(JsSymbol.toPrimitive(bare, "string"));
    } else if (bare instanceof Subclass && Members.method(bare, "toString") != null) {
      return bare.toString();
    }
    return switch (JsType.of(bare)) {
      case UNDEFINED -> "undefined";
      case NUMBER -> string(((Number) bare).doubleValue());
      case NULL, BOOLEAN, BIGINT, STRING, SYMBOL, REGEXP, URL -> bare.toString();
      case ERROR -> JsError.of((Throwable) bare).toString();
      case ARRAY, TYPED_ARRAY -> Joining.join(bare, ",");
      case FUNCTION -> "function () { [native code] }";
      case SET, MAP, PROMISE, WEAK, BINARY -> tagOf(bare);
      case DATE -> JsDate.of(bare).toString();
      case PLAIN_OBJECT, INSTANCE ->
          JsSymbol.converts(bare)
              ? string(JsSymbol.toPrimitive(bare, "string"))
              : hasOwnToString(bare) ? bare.toString() : Members.declaredText(bare);
    };
  }

  /** {@code Number(value)}. */
  @Pure
  public static double number(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null) {
      return 0;
    }
    if (bare instanceof Number number) {
      return number.doubleValue();
    }
    if (bare instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    if (JsType.of(bare) == JsType.DATE) {
      return JsDate.of(bare).getTime();
    }
    if (JsSymbol.converts(bare)) {
      return number(JsSymbol.toPrimitive(bare, "number"));
    }
    Object own = JsType.of(bare) == JsType.INSTANCE ? Dynamic.valueOf(bare) : bare;
    return own != null && own.getClass() == bare.getClass()
        ? NumberParsing.whole(string(bare))
        : number(own);
  }

  @Pure
  public static String typeOf(@Nullable Object value) {
    return switch (JsType.of(StoredValues.unwrap(value))) {
      case UNDEFINED -> "undefined";
      case BOOLEAN -> "boolean";
      case NUMBER -> "number";
      case BIGINT -> "bigint";
      case STRING -> "string";
      case SYMBOL -> "symbol";
      case FUNCTION -> "function";
      default -> "object";
    };
  }

  /** {@code Object.prototype.toString.call(value)}. */
  @SideEffectFree
  public static String tagOf(@Nullable Object value) {
    return "[object " + kindOf(StoredValues.unwrap(value)) + "]";
  }

  @SideEffectFree
  static String kindOf(@Nullable Object bare) {
    JsType type = JsType.of(bare);
    return switch (type) {
      case BIGINT -> "BigInt";
      case REGEXP -> "RegExp";
      case URL -> bare instanceof Address ? "URL" : "URLSearchParams";
      case WEAK -> bare instanceof Set<?> ? "WeakSet" : "WeakMap";
      case TYPED_ARRAY, BINARY -> bare == null ? "" : TypedArrayList.nameOf(bare);
      case PLAIN_OBJECT -> "Object";
      case INSTANCE ->
          Objects.requireNonNullElse(bare == null ? null : JsSymbol.tagOf(bare), "Object");
      default -> type.name().charAt(0) + type.name().substring(1).toLowerCase(Locale.ROOT);
    };
  }

  /**
   * Returns an object that its constructor passes on. As in JavaScript, its fields may have no
   * values yet.
   */
  @Pure
  public static <T extends @NonNull Object> T early(@UnknownInitialization T object) {
    return Unchecked.<T>cast(object);
  }

  /**
   * Returns a lambda that is {@code ===} to a function: an object, or the name of a static method.
   */
  @SideEffectFree
  public static <T extends @NonNull Object> T standIn(Object function, T lambda) {
    StandIns.note(lambda, function);
    return lambda;
  }

  /** {@code a === b}. */
  @Pure
  public static boolean strictEquals(@Nullable Object a, @Nullable Object b) {
    Object key = SameValueZero.key(a);
    return key.equals(SameValueZero.key(b)) && !(key instanceof Double number && number.isNaN());
  }

  /** {@code Object.is(a, b)}. */
  @Pure
  public static boolean is(@Nullable Object a, @Nullable Object b) {
    return SameValueZero.key(a).equals(SameValueZero.key(b))
        && (JsType.of(StoredValues.unwrap(a)) != JsType.NUMBER
            || Double.compare(number(a), number(b)) == 0);
  }

  /** {@code structuredClone(value)}. */
  @SideEffectFree
  public static <T extends @Nullable Object> T structuredClone(T value) {
    return Unchecked.<T>cast(new Cloning().copy(value));
  }

  /** {@code a == b}. An object meets a primitive as its text: no {@code valueOf} is called. */
  @Pure
  public static boolean looseEquals(@Nullable Object a, @Nullable Object b) {
    return LooseEquality.test(a, b);
  }

  /** {@code value | 0}. */
  @Pure
  public static int int32(double value) {

    long whole = (long) value;
    // Java's cast saturates, which only a number far outside the 32 bits can meet.
    return whole == Long.MAX_VALUE || whole == Long.MIN_VALUE
        ? (int) (long) (value % TWO_TO_32)
        : (int) whole;
  }

  /** {@code value >>> 0}. */
  @Pure
  public static double uint32(double value) {
    return (double) Integer.toUnsignedLong(int32(value));
  }

  /** {@code Object.keys(value)}. */
  @SideEffectFree
  public static List<String> keys(Object value) {
    List<String> keys = new ArrayList<>();
    PropertyAccess.enumerate(value).forEach(property -> keys.add(property.key()));
    return keys;
  }

  /** {@code Object.values(value)}, as stored values. */
  @SideEffectFree
  public static List<@Nullable Object> values(Object value) {
    List<@Nullable Object> values = new ArrayList<>();
    PropertyAccess.enumerate(value).forEach(property -> values.add(property.value()));
    return values;
  }

  /** {@code Object.entries(value)}, as stored values. */
  @SideEffectFree
  public static List<Map.Entry<String, @Nullable Object>> entries(Object value) {
    List<Map.Entry<String, @Nullable Object>> entries = new ArrayList<>();
    for (OwnProperties.Property property : PropertyAccess.enumerate(value)) {
      entries.add(
          new AbstractMap.SimpleImmutableEntry<String, @Nullable Object>(
              property.key(), property.value()));
    }
    return entries;
  }

  /** {@code Object.hasOwn(owner, key)}. */
  @Pure
  public static boolean hasOwn(@Nullable Object owner, String key) {
    Object bare = StoredValues.unwrap(owner);
    return bare != null && PropertyAccess.find(bare, key) != null;
  }

  /** The text that stands for a value as a key. A symbol's is one that no string has. */
  @SideEffectFree
  public static String key(@Nullable Object value) {
    return StoredValues.unwrap(value) instanceof JsSymbol symbol ? symbol.key() : string(value);
  }

  /** {@code key in owner}. It does not find the methods of strings and arrays. */
  @Pure
  public static boolean has(@Nullable Object owner, String key) {
    Object bare = StoredValues.unwrap(owner);
    if (bare == null || JsType.of(bare).isPrimitive()) {
      throw new JsError.TypeError(
          "Cannot use 'in' operator to search for '" + key + "' in " + string(bare));
    }
    return PropertyAccess.find(bare, key) != null
        || Members.behaviour(bare, key) != null
        || !isUndefined(PropertyAccess.inherited(bare, key));
  }

  /** {@code owner[key]} as a stored value. The methods of strings and arrays are undefined. */
  @SideEffectFree
  public static @Nullable Object get(@Nullable Object owner, String key) {
    Object bare = StoredValues.unwrap(owner);
    if (bare == null || isUndefined(bare)) {
      throw new JsError.TypeError(
          "Cannot read properties of " + string(bare) + " (reading '" + key + "')");
    }
    OwnProperties.Property found = PropertyAccess.find(bare, key);
    return found == null ? PropertyAccess.inherited(bare, key) : found.value();
  }

  /** Makes these keys exist even while their value is undefined. Returns the object. */
  public static <T extends KeepsKeys> T withKeys(T object, String... keys) {
    object.assignedKeys().addAll(Arrays.asList(keys));
    return object;
  }

  /** As {@link #withKeys}, for those of the keys that a spread of {@code source} brings. */
  public static <T extends KeepsKeys> T withKeysOf(
      T object, @Nullable Object source, String... keys) {
    if (source != null && !isNothing(source)) {
      List<String> brought = keys(source);
      brought.retainAll(Arrays.asList(keys));
      object.assignedKeys().addAll(brought);
    }
    return object;
  }

  /** {@code Array.isArray(value)}. */
  @Pure
  @EnsuresNonNullIf(expression = "#1", result = true)
  public static boolean isArray(@Nullable Object value) {
    return value != null && JsType.of(StoredValues.unwrap(value)) == JsType.ARRAY;
  }

  /**
   * {@code value instanceof Date}, {@code Map}, {@code WeakMap} or {@code WeakSet}, which Java's
   * classes do not tell.
   */
  @Pure
  @EnsuresNonNullIf(expression = "#1", result = true)
  public static boolean isInstance(@Nullable Object value, String name) {
    Object bare = StoredValues.unwrap(value);
    return value != null
        && switch (name) {
          case "Date" -> JsType.of(bare) == JsType.DATE;
          case "Map" -> bare instanceof JsMap<?, ?>;
          case "WeakMap" -> bare instanceof JsWeakMap<?, ?>;
          default -> bare instanceof JsWeakSet<?>;
        };
  }

  /** Returns what a value stands for: null, {@link #UNDEFINED}, or something that is no wrapper. */
  @Pure
  public static @Nullable Object unwrapped(@Nullable Object value) {
    return StoredValues.unwrap(value);
  }

  /** Returns null for null and undefined, and else the value without its null state around it. */
  @Pure
  public static @Nullable Object bare(@Nullable Object value) {
    if (isNothing(value)) {
      return null;
    }
    return value instanceof Optional<?> || value instanceof Nullish<?>
        ? bare(StoredValues.peel(value))
        : value;
  }

  /**
   * {@code value as T}. It gives the value, or what that wraps or views, if it is a {@code T}.
   * Another object is given that class by a copy, which stays {@code ===} to it.
   *
   * @throws NullPointerException for null and undefined
   * @throws JsError.TypeError for a value that does not fit
   */
  @SideEffectFree
  public static <T extends @NonNull Object> T cast(
      @Nullable Object value, Class<T> type, String place) {
    return Casts.<T>cast(value, type, place);
  }

  /**
   * {@code value as T[]}: the same list if it holds nothing else, or a new one of its items cast.
   */
  @SideEffectFree
  public static <T extends @NonNull Object> List<T> castList(
      @Nullable Object value, Class<T> item, String place) {
    return Casts.<T>castList(value, item, place);
  }

  /** Throws a {@code NullPointerException}. It stands for {@code null!}, which has every type. */
  @SuppressWarnings({"DoNotCallSuggester", "TypeParameterUnusedInFormals"}) // Both are its purpose.
  @SideEffectFree
  public static <T extends @Nullable Object> T smuggled(String place) {
    throw Casts.smuggled(place);
  }

  /** Returns what was assigned a {@code T}. It is null only where {@code T} admits that. */
  @Pure
  public static <T extends @Nullable Object> T narrowed(@Nullable T value) {
    return Unchecked.<T>cast(value);
  }

  /** Returns the value or null, as a {@code T}. Where it may be null, {@code T} must admit that. */
  @Pure
  public static <T extends @Nullable Object> T argument(Nullish<@NonNull T> value) {
    if (value.isAbsent()) {
      throw new NullPointerException("undefined was passed off as a value of a type that has none");
    }
    return Unchecked.<T>cast(value.orNull());
  }

  /**
   * Returns whether the author wrote a {@code toString}, which those of Java's data types are not.
   */
  static boolean hasOwnToString(Object bare) {
    return !(bare instanceof Map<?, ?> || bare instanceof Record || Models.isModel(bare.getClass()))
        && Reflection.method(bare.getClass(), "toString").getDeclaringClass() != Object.class;
  }

  /** {@code value!}, where its type does not say how it shows null and undefined. */
  @SideEffectFree
  public static <T extends @Nullable Object> @NonNull T present(T value, String place) {
    if (value == null || isNothing(value)) {
      throw new NullPointerException(place);
    }
    return value;
  }

  /** Returns a number that goes where a model wants an integer, or throws a RangeError. */
  @SideEffectFree
  public static long integer(double value, String place) {
    if (!JsNumbers.isSafeInteger(value)) {
      throw new JsError.RangeError(place + ": " + string(value) + " is no integer");
    }
    return (long) value;
  }

  /**
   * Returns the value that a null state, a wrapper or a view stands for, as {@code instanceof} sees
   * it.
   */
  @Pure
  public static @Nullable Object viewed(@Nullable Object value) {
    return StoredValues.unwrap(value);
  }

  /** Returns the array itself, or throws a TypeError where the value is none. */
  @SideEffectFree
  public static List<@Nullable Object> asList(@Nullable Object value, String place) {
    return Casts.asList(value, place);
  }

  /**
   * Returns an object's properties as a map, or throws a TypeError where the value is no object.
   */
  @SideEffectFree
  public static Map<String, @Nullable Object> asObject(@Nullable Object value, String place) {
    return Casts.asObject(value, place);
  }

  /** The end of a {@code delete}, once the property has been set to undefined. */
  public static void removeKey(Object owner, String key) {
    if (StoredValues.unwrap(owner) instanceof KeepsKeys it) {
      it.assignedKeys().remove(key);
    }
  }

  /** Throws what a function that never returns would give, where a value is wanted. */
  @SuppressWarnings({"DoNotCallSuggester", "TypeParameterUnusedInFormals"}) // Both are its purpose.
  public static <T extends @Nullable Object> T raise(RuntimeException error) {
    throw error;
  }

  /** Runs the static initializers of a module or a class, unless they have run. */
  public static void load(Class<?> type) {
    try {
      Class.forName(type.getName(), true, type.getClassLoader());
    } catch (ClassNotFoundException lost) {
      throw new LinkageError(type.getName(), lost);
    }
  }
}
