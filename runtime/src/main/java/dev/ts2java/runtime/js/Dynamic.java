package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** What code does with values of type {@code any}, by their classes at run time. */
public final class Dynamic {
  private Dynamic() {}

  /** {@code a + b}. */
  @SideEffectFree
  public static Object add(@Nullable Object a, @Nullable Object b) {
    return isText(a)
            || isText(b)
            || StoredValues.unwrap(a) instanceof Instant
            || StoredValues.unwrap(b) instanceof Instant
        ? Js.string(a) + Js.string(b)
        : (Object) (Js.number(a) + Js.number(b));
  }

  /**
   * Returns what compares with 0 as {@code a} does with {@code b}; NaN where they have no order.
   */
  @SideEffectFree
  public static double compare(@Nullable Object a, @Nullable Object b) {
    if (isText(a) && isText(b)) {
      return Js.string(a).compareTo(Js.string(b));
    }
    double first = Js.number(a);
    double second = Js.number(b);
    return first == second ? 0 : first - second;
  }

  /**
   * Returns what the {@code valueOf} of an object gives, or the object where its class has none.
   */
  static @Nullable Object valueOf(Object owner) {
    return Members.method(owner, "valueOf") != null ? invoke(owner, "valueOf", "valueOf") : owner;
  }

  /** Whether it is a string, or an object that an operator turns into one. */
  private static boolean isText(@Nullable Object value) {
    return switch (JsType.of(StoredValues.unwrap(value))) {
      case UNDEFINED, NULL, BOOLEAN, NUMBER, BIGINT, SYMBOL, DATE -> false;
      default -> true;
    };
  }

  /** {@code owner[key] = value}. A key that the object's class lacks is kept beside the object. */
  public static void set(@Nullable Object owner, String key, @Nullable Object value, String place) {
    PropertyWrites.set(owner, key, value, place);
    written(Casts.present(owner, place), key);
  }

  /** Passes a property that has been assigned on to the objects that casts have tied to this. */
  public static void written(Object owner, String key) {
    for (Object twin : Copies.twinsOf(owner)) {
      PropertyWrites.setOnTwin(twin, key, Js.get(owner, key));
    }
  }

  /** {@code delete owner[key]}. */
  public static void delete(@Nullable Object owner, String key, String place) {
    PropertyWrites.delete(owner, key, place);
    Copies.twinsOf(Casts.present(owner, place))
        .forEach(it -> PropertyWrites.delete(it, key, place));
  }

  /** {@code Object.assign(target, source)}. */
  public static void assign(@Nullable Object target, @Nullable Object source, String place) {
    PropertyAccess.enumerate(source).forEach(it -> set(target, it.key(), it.value(), place));
    Extras.carrySymbols(Casts.present(target, place), Casts.present(source, place));
  }

  /** {@code function(arguments)}. */
  public static @Nullable Object call(
      @Nullable Object function, String place, @Nullable Object... arguments) {
    return Calling.call(function, Js.UNDEFINED, place, JsArrays.<@Nullable Object>of(arguments));
  }

  /** {@code owner.name(arguments)}. */
  public static @Nullable Object invoke(
      @Nullable Object owner, String name, String place, @Nullable Object... arguments) {
    return Calling.invoke(
        Casts.present(owner, place), name, place, JsArrays.<@Nullable Object>of(arguments));
  }

  /** Returns what {@code for…of} goes over, or throws a TypeError. */
  public static Iterable<@Nullable Object> iterable(@Nullable Object value, String place) {
    return Iterating.of(value, place);
  }

  /** Returns a value with a method {@code next} as an iterator. */
  public static JsIterator<@Nullable Object> iterator(@Nullable Object value, String place) {
    return Iterating.iterator(value, place);
  }

  /** Returns an object with {@code done} and {@code value} as the result of an iterator. */
  public static Iteration<@Nullable Object> iteration(@Nullable Object value) {
    return Iterating.step(value);
  }

  /** Whether a value is an object with all of some keys, of its own or from its class. */
  @SideEffectFree
  public static boolean hasAll(@Nullable Object value, String... keys) {
    Object bare = StoredValues.unwrap(value);
    return bare != null
        && !JsType.of(bare).isPrimitive()
        && Stream.of(keys).allMatch(key -> Js.has(bare, key));
  }

  /** Returns a value that implements an interface as it is, and any other object in a view. */
  public static Object implementing(
      @Nullable Object value, Class<?> type, Function<Object, Object> view, String place) {
    Object own = Casts.layerOf(value, type);
    return own != null ? own : view.apply(Casts.present(value, place));
  }

  /** Returns a new object, which gets the properties of some others that its class lacks. */
  public static <T extends @NonNull Object> T withOthers(T object, @Nullable Object... sources) {
    for (Object source : sources) {
      Extras.carry(object, source);
    }
    return object;
  }

  /**
   * Returns an {@code Optional} or a {@code Nullish} as a value of type any: its content, null or
   * undefined.
   */
  @Pure
  public static @Nullable Object of(Object wrapped) {
    return Js.isUndefined(wrapped) ? Js.UNDEFINED : Js.bare(wrapped);
  }

  /** The same for a union, whose member it takes out of its wrapper. */
  @Pure
  public static @Nullable Object member(@Nullable Object union) {
    Object member = union == null ? null : of(union);
    return member instanceof Record && !(member instanceof View)
        ? StoredValues.peel(member)
        : member;
  }

  /** Returns a value of type any as a {@code Nullish}. */
  @SideEffectFree
  public static Nullish<Object> nullish(@Nullable Object value) {
    return Js.isUndefined(value)
        ? Nullish.<Object>absent()
        : Nullish.<Object>ofNullable(Js.bare(value));
  }

  /**
   * Returns null for the undefined that generic code has stored as a value of its type variable.
   */
  @Pure
  public static <T extends @Nullable Object> @Nullable T defined(T value) {
    return Js.isUndefined(value) ? null : value;
  }

  /** {@code Promise.resolve(value)}: the value itself where it is a promise. */
  public static CompletableFuture<@Nullable Object> promise(@Nullable Object value) {
    return Js.bare(value) instanceof CompletableFuture<?> promise
        ? Unchecked.<CompletableFuture<@Nullable Object>>cast(promise)
        : Promises.<@Nullable Object>resolve(Dynamic.<@Nullable Object>as(value));
  }

  /**
   * Returns an object of a class, with the properties of another; that one where the class is not
   * known.
   */
  @SideEffectFree
  public static Object make(Class<?> type, Object properties) {
    return type.isInstance(properties) ? properties : Spreading.make(type, properties);
  }

  /** Returns a value as one of a type variable, which has no class to check it against. */
  @Pure
  @SuppressWarnings("TypeParameterUnusedInFormals") // That is its purpose.
  public static <T extends @Nullable Object> T as(@Nullable Object value) {
    return Unchecked.<T>cast(value instanceof JsFunction it && it.typed != null ? it.typed : value);
  }

  /**
   * {@code { ...first, ...second }}: an object of the class of the first that has all the keys, or
   * else a plain one.
   */
  @SideEffectFree
  public static Object spread(@Nullable Object... sources) {
    return Spreading.of(sources);
  }

  /**
   * {@code JSON.parse(JSON.stringify(value))} in generic code: a deep copy, in the classes of the
   * original.
   */
  public static <T extends @Nullable Object> T copyAsJson(T value) {
    return Unchecked.<T>cast(
        Spreading.reshaped(Json.parse(String.valueOf(Json.stringify(value))), value));
  }

  /** Whether an array, a set or the keys of a map hold a value of any type. */
  @SideEffectFree
  public static boolean contains(Object collection, @Nullable Object value) {
    return StoredValues.items(collection instanceof Map<?, ?> map ? map.keySet() : collection)
        .stream()
        .anyMatch(it -> Js.strictEquals(it, value));
  }

  /** {@code first.constructor === second.constructor}. */
  @SideEffectFree
  public static boolean sameClass(@Nullable Object first, @Nullable Object second) {
    return Js.strictEquals(Js.get(first, "constructor"), Js.get(second, "constructor"));
  }

  /** {@code value.constructor.name}. */
  @SideEffectFree
  public static String className(Object value) {
    Object bare = Objects.requireNonNullElse(StoredValues.unwrap(value), value);
    JsType type = JsType.of(bare);
    return bare.getClass() == JsError.class
        ? "Error"
        : type == JsType.INSTANCE || type == JsType.ERROR || bare instanceof Subclass
            ? ConstructorNames.of(bare.getClass())
            : Js.kindOf(bare);
  }

  /**
   * Returns a function whose last parameter is a rest, as one that {@link #call} can pass single
   * arguments to.
   */
  @SideEffectFree
  public static Object variadic(Object function) {
    return Js.<Calling.Variadic>standIn(function, () -> function);
  }

  /** Takes a value that was computed for its effects, where Java wants a call. */
  public static void ignore(boolean value) {}

  /** Returns the items of a list as the arguments of a call. */
  @SideEffectFree
  public static @Nullable Object[] arguments(List<@Nullable Object> items) {
    return items.toArray();
  }
}
