package dev.ts2java.runtime.js;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.checkerframework.dataflow.qual.Pure;
import org.jspecify.annotations.Nullable;

/** A class as a value: one of the program's, or a built-in. There is one object for each. */
public final class JsClass {
  /** What {@code Object.getPrototypeOf} gives. It only serves to be compared and inherited from. */
  record Prototype(JsClass constructor) {}

  private static final ClassValue<JsClass> OWN =
      new ClassValue<>() {
        @Override
        protected JsClass computeValue(Class<?> type) {
          return new JsClass(type, ConstructorNames.of(type));
        }
      };

  private static final Map<String, JsClass> BUILT_IN = new ConcurrentHashMap<>();
  private static final Map<String, Class<?>> ERRORS = errors();

  /** Null for a built-in other than an error. */
  final @Nullable Class<?> type;

  final String name;
  private volatile @Nullable Prototype prototype;

  /** For one of the {@link LocalClasses}: what its constructor takes after the class itself. */
  private final @Nullable List<@Nullable Object> captured;

  /** The closure that it extends. */
  private final @Nullable JsClass above;

  private JsClass(@Nullable Class<?> type, String name) {
    this(type, name, null, null);
  }

  private JsClass(
      @Nullable Class<?> type,
      String name,
      @Nullable JsClass above,
      @Nullable List<@Nullable Object> captured) {
    this.type = type;
    this.name = name;
    this.above = above;
    this.captured = captured;
  }

  JsClass closure(@Nullable JsClass base, List<@Nullable Object> values) {
    return new JsClass(type, name, base, values);
  }

  private static Map<String, Class<?>> errors() {
    Map<String, Class<?>> all = new HashMap<>(Map.of("Error", JsError.class));
    for (Class<?> it : JsError.class.getClasses()) {
      all.put(it.getSimpleName(), it);
    }
    return all;
  }

  /** Returns a class of the program. */
  @Pure
  public static Object of(Class<?> type) {
    return OWN.get(type);
  }

  /** Returns a built-in, such as {@code Object} or {@code Map}, or the object {@code console}. */
  @Pure
  public static Object builtIn(String name) {
    return name.equals("console") ? Console.OBJECT : named(name);
  }

  static JsClass named(String name) {
    Class<?> error = ERRORS.get(name);
    return error != null
        ? OWN.get(error)
        : BUILT_IN.computeIfAbsent(name, key -> new JsClass(null, key));
  }

  /** {@code value.constructor}, for a value that is neither null nor undefined. */
  static JsClass ofValue(Object bare) {
    return bare instanceof Prototype it
        ? it.constructor()
        : switch (JsType.of(bare)) {
          case INSTANCE -> ofInstance(bare);
          case ERROR -> ofInstance(JsError.of((Throwable) bare));
          default -> bare instanceof Subclass ? ofInstance(bare) : named(Js.kindOf(bare));
        };
  }

  private static JsClass ofInstance(Object bare) {
    Extras.Slot maker = Extras.find(bare, LocalClasses.MAKER);
    return maker != null && maker.value() instanceof JsClass it ? it : OWN.get(bare.getClass());
  }

  synchronized Prototype prototype() {
    Prototype known = prototype;
    if (known == null) {
      known = new Prototype(this);
      prototype = known;
    }
    return known;
  }

  /** The class that it extends; null for {@code Object}. */
  @Nullable JsClass base() {
    if (this.above != null) {
      return this.above;
    }
    Class<?> above = type == null || type == JsError.class ? null : type.getSuperclass();
    if (above != null && Subclass.isRoot(above)) {
      return named(
          above == MapSubclass.class ? "Map" : above == SetSubclass.class ? "Set" : "Array");
    }
    return above != null && above != Object.class
        ? OWN.get(above)
        : type == null && name.equals("Object") ? null : named("Object");
  }

  /** A constant of a built-in. One that is not kept here must not pass for undefined. */
  double constant(String key) {
    if (key.equals("BYTES_PER_ELEMENT") && name.matches("(Int|Uint|Float)\\d+\\w*Array")) {
      return ElementType.named(name).size;
    }
    throw new UnsupportedOperationException(
        name + "." + key + " is only translated where the code names that class");
  }

  /** {@code value instanceof this}. */
  boolean has(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null || JsType.of(bare).isPrimitive()) {
      return false;
    }
    JsClass own = ofValue(bare);
    while (own != null && own != this) {
      own = own.base();
    }
    return own != null;
  }

  /** The longest constructor has all the parameters, unless it is a private helper. */
  private static int rankOf(Constructor<?> constructor) {
    return constructor.getParameterCount()
        + (Modifier.isPrivate(constructor.getModifiers()) ? 0 : Short.MAX_VALUE);
  }

  /** {@code new this(...arguments)}. */
  Object construct(List<@Nullable Object> given, String place) {
    List<@Nullable Object> arguments = given;
    if (captured != null) {
      arguments = new ArrayList<>(captured);
      arguments.add(0, this);
      arguments.addAll(given);
    }
    Class<?> made = type;
    if (made == null || ERRORS.containsValue(made)) {
      return BuiltInMethods.construct(this, arguments, place);
    }
    // A constructor that returns an object is called through a static method.
    Method factory = Members.method(this, "(create)");
    if (factory != null) {
      return Casts.present(Calling.invoke(this, factory, arguments, place), place);
    }
    Constructor<?> longest = null;
    for (Constructor<?> it : made.getDeclaredConstructors()) {
      if (!it.isSynthetic() && (longest == null || rankOf(it) > rankOf(longest))) {
        longest = it;
      }
    }
    if (longest == null) {
      throw new JsError.TypeError(place + ": " + name + " is not a constructor");
    }
    return Calling.construct(longest, arguments, place);
  }
}
