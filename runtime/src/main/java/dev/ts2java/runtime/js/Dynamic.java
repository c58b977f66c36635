package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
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
    return has(owner, "valueOf", 0) ? invoke(owner, "valueOf", "valueOf") : owner;
  }

  /**
   * Returns the method with the most parameters that the program's own classes have under a name.
   */
  static Optional<Method> methodOf(Object owner, String name) {
    return Stream.of(owner.getClass().getMethods())
        .filter(
            it ->
                (it.getName().equals(name) || it.getName().equals(name + "_"))
                    && !it.isBridge()
                    && !Modifier.isStatic(it.getModifiers())
                    && !it.getDeclaringClass()
                        .getName()
                        .matches("(java|dev\\.ts2java\\.runtime)\\..*"))
        .max(Comparator.comparingInt(Method::getParameterCount));
  }

  /** Returns what a getter gives, or a method as a function, or undefined. */
  static @Nullable Object behaviour(Object owner, String name) {
    Method method = behaves(owner, name) ? methodOf(owner, name).orElseThrow() : null;
    if (method == null) {
      return Js.UNDEFINED;
    } else if (method.isAnnotationPresent(Getter.class)) {
      return call(owner, method, name, new Object[0]);
    }
    Function<List<@Nullable Object>, @Nullable Object> function =
        given -> call(owner, method, name, given.toArray());
    return variadic(function);
  }

  /**
   * Whether an object has a getter or a method, which the accessor of an absent property is not.
   */
  static boolean behaves(Object owner, String name) {
    JsType type = JsType.of(owner);
    return (type == JsType.INSTANCE || type == JsType.ERROR || owner.getClass().isAnonymousClass())
        && methodOf(owner, name)
            .filter(
                it ->
                    it.isAnnotationPresent(Getter.class) || !hasField(it.getDeclaringClass(), name))
            .isPresent();
  }

  private static boolean hasField(Class<?> type, String name) {
    return Stream.of(type.getDeclaredFields()).anyMatch(it -> it.getName().equals(name));
  }

  private static boolean has(Object owner, String method, int parameters) {
    return Stream.of(owner.getClass().getMethods())
        .anyMatch(it -> it.getName().equals(method) && it.getParameterCount() == parameters);
  }

  /** Whether it is a string, or an object that an operator turns into one. */
  private static boolean isText(@Nullable Object value) {
    return switch (JsType.of(StoredValues.unwrap(value))) {
      case UNDEFINED, NULL, BOOLEAN, NUMBER, BIGINT, SYMBOL, DATE -> false;
      default -> true;
    };
  }

  /**
   * {@code owner[key] = value}, on an array, an object with an index signature, or a property that
   * has a setter.
   */
  public static void set(@Nullable Object owner, String key, @Nullable Object value, String place) {
    Object bare = StoredValues.unwrap(owner);
    if (bare instanceof List<?>) {
      JsArrays.<Object>set(
          Unchecked.<List<Object>>cast(bare), Js.number(key), Unchecked.<Object>cast(value));
    } else if (bare instanceof Map<?, ?> && !(bare instanceof JsMap<?, ?>)) {
      Js.asObject(bare, place).put(key, value);
    } else {
      String name =
          key.substring(0, Math.min(1, key.length())).toUpperCase(Locale.ROOT)
              + key.substring(Math.min(1, key.length()));
      // A setter has this name where the class has a method with its usual one.
      invoke(
          owner,
          (bare != null && has(bare, "assign" + name, 1) ? "assign" : "set") + name,
          place,
          value);
    }
  }

  /** {@code Object.assign(target, source)}. A key that the target cannot hold is a TypeError. */
  public static void assign(@Nullable Object target, @Nullable Object source, String place) {
    for (OwnProperties.Property it : PropertyAccess.enumerate(source)) {
      Map<String, @Nullable Object> others = othersIn(StoredValues.unwrap(target), it.key());
      if (others == null) {
        set(target, it.key(), it.value(), place);
      } else {
        others.put(it.key(), it.value());
      }
    }
  }

  /** Returns the map of an object's index signature, unless it declares the key. */
  private static @Nullable Map<String, @Nullable Object> othersIn(
      @Nullable Object owner, String key) {
    if (owner == null || !Models.isModel(owner.getClass())) {
      return null;
    }
    Object others = null;
    for (Layout.Slot slot : StoredValues.slots(owner.getClass())) {
      if (slot.accessor().isAnnotationPresent(JsonOthers.class)) {
        others = StoredValues.read(slot, owner);
      } else if (slot.name().equals(key)) {
        return null;
      }
    }
    return others == null ? null : Unchecked.<Map<String, @Nullable Object>>cast(others);
  }

  /** {@code function(arguments)}. */
  public static @Nullable Object call(
      @Nullable Object function, String place, @Nullable Object... arguments) {
    Object bare = StoredValues.unwrap(function);
    if (bare == null || JsType.of(bare) != JsType.FUNCTION) {
      throw new JsError.TypeError(place + " is not a function");
    }
    Object target = bare instanceof Variadic it ? it.function() : bare;
    Method only =
        Stream.of(target.getClass().getInterfaces()[0].getMethods())
            .filter(it -> Modifier.isAbstract(it.getModifiers()))
            .findFirst()
            .orElseThrow();
    if (!(bare instanceof Variadic)) {
      return call(target, only, place, arguments);
    }
    int fixed = only.getParameterCount() - 1;
    List<@Nullable Object> rest = new ArrayList<>();
    @Nullable Object[] passed = new @Nullable Object[fixed + 1];
    for (int i = 0; i < Math.max(fixed, arguments.length); i++) {
      if (i < fixed) {
        passed[i] = i < arguments.length ? arguments[i] : Js.UNDEFINED;
      } else {
        rest.add(arguments[i]);
      }
    }
    passed[fixed] = rest;
    return call(target, only, place, passed);
  }

  /**
   * {@code owner.name(arguments)}, for a method of one of the program's classes or a function in a
   * property.
   */
  public static @Nullable Object invoke(
      @Nullable Object owner, String name, String place, @Nullable Object... arguments) {
    Object bare = Casts.<Object>cast(owner, Object.class, place);
    Object target = Objects.requireNonNullElse(StoredValues.unwrap(bare), bare);
    if (JsType.of(target) == JsType.FUNCTION && (name.equals("call") || name.equals("apply"))) {
      // A method that has been read from an object keeps that as its this.
      List<@Nullable Object> given = new ArrayList<>();
      for (int i = 1; i < arguments.length; i++) {
        given.add(arguments[i]);
      }
      boolean listed = name.equals("apply") && !given.isEmpty() && !Js.isNothing(given.get(0));
      return call(
          target,
          place,
          listed
              ? Casts.asList(given.get(0), place).toArray()
              : name.equals("apply") ? new Object[0] : given.toArray());
    } else if (PropertyAccess.find(target, name) != null) {
      return call(Js.get(target, name), place, arguments);
    }
    Optional<Method> method = methodOf(target, name);
    if (method.isEmpty()) {
      throw new JsError.TypeError(
          place
              + ": "
              + Inspector.inspect(target, 0)
              + " has no method '"
              + name
              + "' that a value of type any can reach");
    }
    return call(target, method.get(), place, arguments);
  }

  private static @Nullable Object call(
      Object owner, Method method, String place, @Nullable Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    @Nullable Object[] passed = new @Nullable Object[types.length];
    for (int i = 0; i < types.length; i++) {
      passed[i] = fit(i < arguments.length ? arguments[i] : Js.UNDEFINED, types[i], place);
    }
    try {
      method.trySetAccessible();
      Object result = method.invoke(owner, Unchecked.<Object[]>cast(passed));
      return method.getReturnType() == void.class ? Js.UNDEFINED : result;
    } catch (ReflectiveOperationException failure) {
      throw failure.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(place, failure);
    }
  }

  static @Nullable Object fit(@Nullable Object value, Class<?> type, String place) {
    if (type == Nullish.class) {
      return nullish(value);
    } else if (type == Optional.class) {
      return Optional.ofNullable(Js.bare(value));
    } else if (type == Object.class) {
      return value instanceof Integer whole ? (Object) whole.doubleValue() : value;
    }
    return Js.isNothing(value) && !type.isPrimitive()
        ? null
        : Casts.<Object>cast(value, Unchecked.<Class<Object>>cast(type), place);
  }

  /**
   * Returns an {@code Optional} or a {@code Nullish} as a value of type any: its content, null or
   * undefined.
   */
  @Pure
  public static @Nullable Object of(Object wrapped) {
    return Js.isUndefined(wrapped) ? Js.UNDEFINED : Js.bare(wrapped);
  }

  /** The other way round. */
  @SideEffectFree
  public static Nullish<Object> nullish(@Nullable Object value) {
    return Js.isUndefined(value)
        ? Nullish.<Object>absent()
        : Nullish.<Object>ofNullable(Js.bare(value));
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
    return Unchecked.<T>cast(value);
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
    return constructorOf(first).equals(constructorOf(second));
  }

  private static Object constructorOf(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null || Js.isUndefined(bare)) {
      throw new JsError.TypeError(
          "Cannot read properties of " + Js.string(bare) + " (reading 'constructor')");
    }
    JsType type = JsType.of(bare);
    return type == JsType.INSTANCE || type == JsType.ERROR ? bare.getClass() : Js.kindOf(bare);
  }

  /** {@code value.constructor.name}. */
  @SideEffectFree
  public static String className(Object value) {
    Object bare = Objects.requireNonNullElse(StoredValues.unwrap(value), value);
    JsType type = JsType.of(bare);
    return bare.getClass() == JsError.class
        ? "Error"
        : type == JsType.INSTANCE || type == JsType.ERROR
            ? ConstructorNames.of(bare.getClass())
            : Js.kindOf(bare);
  }

  /**
   * Returns a function whose last parameter is a rest, as one that {@link #call} can pass single
   * arguments to.
   */
  @SideEffectFree
  public static Object variadic(Object function) {
    return Js.<Variadic>standIn(function, () -> function);
  }

  private interface Variadic {
    Object function();
  }

  /** Takes a value that was computed for its effects, where Java wants a call. */
  public static void ignore(boolean value) {}

  /** Returns the items of a list as the arguments of a call. */
  @SideEffectFree
  public static @Nullable Object[] arguments(List<@Nullable Object> items) {
    return items.toArray();
  }
}
