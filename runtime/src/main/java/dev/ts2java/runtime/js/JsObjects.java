package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Reflection;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What {@code Object} and {@code Reflect} say about any value, and do to it. Each method has the
 * name and the parameters of JavaScript's, after the place of the call.
 */
public final class JsObjects {
  private static final JsSymbol HAS_INSTANCE = JsSymbol.wellKnown("Symbol.hasInstance");

  /** One function for each method, so that it is equal to itself. */
  private static final Map<String, Object> UNBOUND = new ConcurrentHashMap<>();

  private JsObjects() {}

  public static @Nullable Object getPrototypeOf(String place, @Nullable Object value) {
    Object bare = Casts.present(value, place);
    Extras.Slot parent = Extras.find(bare, Extras.PARENT);
    if (parent != null) {
      return parent.value();
    } else if (bare instanceof JsClass it) {
      JsClass base = it.base();
      return base != null && base.type != null ? base : JsClass.named("Function").prototype();
    }
    JsClass own =
        bare instanceof JsClass.Prototype it ? it.constructor().base() : JsClass.ofValue(bare);
    return own == null ? null : own.prototype();
  }

  /** From a class's prototype, it gives an object whose constructor has not run. */
  public static Object create(
      String place, @Nullable Object prototype, @Nullable Object descriptors) {
    Object parent = StoredValues.unwrap(prototype);
    Class<?> type = parent instanceof JsClass.Prototype it ? it.constructor().type : null;
    Object made =
        type != null ? allocate(type, place) : new LinkedHashMap<String, @Nullable Object>();
    if (!(parent instanceof JsClass.Prototype)) {
      Extras.put(made, Extras.PARENT, new Extras.Slot(parent, null, null, false, false));
    }
    return Js.isUndefined(descriptors) ? made : defineProperties(place, made, descriptors);
  }

  /** It uses the JDK's support for serialization libraries, in the module jdk.unsupported. */
  private static Object allocate(Class<?> type, String place) {
    try {
      Class<?> factories = Class.forName("sun.reflect.ReflectionFactory");
      Object factory = Reflection.call(factories.getMethod("getReflectionFactory"), factories);
      Object constructor =
          factories
              .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
              .invoke(Casts.present(factory, place), type, Object.class.getConstructor());
      return ((Constructor<?>) Js.present(constructor, place)).newInstance();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(
          place + ": cannot make an object without its constructor", failure);
    }
  }

  /** A property that the object's type declares can only be given a value. */
  public static Object defineProperty(
      String place, @Nullable Object owner, @Nullable Object name, @Nullable Object descriptor) {
    Object bare = Casts.present(owner, place);
    String key = Js.key(name);
    Object getter = Js.bare(Js.get(descriptor, "get"));
    Object setter = Js.bare(Js.get(descriptor, "set"));
    Object value = Js.get(descriptor, "value");
    boolean enumerable = Js.truthy(Js.get(descriptor, "enumerable"));
    boolean computes = getter != null || setter != null;
    boolean declared = PropertyWrites.isDeclared(bare, key) && JsType.of(bare) != JsType.FUNCTION;
    Method shadowed = declared && !computes ? getterOf(bare, key) : null;
    if (shadowed != null && isRunning(shadowed)) {
      // A getter keeps its result. Code that calls it as a Java method has it computed again.
      Extras.put(bare, key, new Extras.Slot(value, null, null, enumerable, false));
    } else if (bare instanceof JsClass.Prototype || (declared && computes) || shadowed != null) {
      throw new UnsupportedOperationException(
          place + ": the Java class of this object fixes how '" + key + "' behaves");
    } else if (declared || (bare instanceof Map<?, ?> && enumerable && !computes)) {
      if (Js.has(Casts.present(descriptor, place), "value")) {
        PropertyWrites.set(bare, key, value, place);
      }
    } else {
      boolean writable = Js.truthy(Js.get(descriptor, "writable"));
      Extras.put(bare, key, new Extras.Slot(value, getter, setter, enumerable, writable));
    }
    return Js.present(Unchecked.<@Nullable Object>cast(owner), place);
  }

  private static @Nullable Method getterOf(Object bare, String key) {
    Method method = Members.behaviour(bare, key);
    return method != null && method.isAnnotationPresent(Getter.class) ? method : null;
  }

  private static boolean isRunning(Method method) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    it ->
                        it.getMethodName().equals(method.getName())
                            && it.getClassName().equals(method.getDeclaringClass().getName())));
  }

  public static Object defineProperties(
      String place, @Nullable Object owner, @Nullable Object descriptors) {
    for (OwnProperties.Property it : PropertyAccess.enumerate(descriptors)) {
      defineProperty(place, owner, it.key(), it.value());
    }
    return Js.present(Unchecked.<@Nullable Object>cast(owner), place);
  }

  public static @Nullable Object getOwnPropertyDescriptor(
      String place, @Nullable Object owner, @Nullable Object name) {
    Object bare = Casts.present(owner, place);
    String key = Js.key(name);
    Extras.Slot slot = Extras.find(bare, key);
    if (slot == null && bare instanceof JsClass.Prototype) {
      throw new UnsupportedOperationException(place + ": a prototype has no descriptors in Java");
    } else if (slot == null && !Js.hasOwn(bare, key)) {
      return Js.UNDEFINED;
    }
    Map<String, @Nullable Object> found = new LinkedHashMap<>();
    if (slot != null && (slot.getter() != null || slot.setter() != null)) {
      found.put("get", slot.getter() == null ? Js.UNDEFINED : slot.getter());
      found.put("set", slot.setter() == null ? Js.UNDEFINED : slot.setter());
    } else {
      found.put("value", Js.get(bare, key));
      found.put("writable", slot == null || slot.writable());
    }
    found.put("enumerable", slot == null ? Js.keys(bare).contains(key) : slot.enumerable());
    found.put("configurable", true);
    return found;
  }

  public static Object getOwnPropertyNames(String place, @Nullable Object owner) {
    Object bare = Casts.present(owner, place);
    Set<String> names = new LinkedHashSet<>(Js.keys(bare));
    if (Js.isArray(bare) || bare instanceof String) {
      names.add("length");
    }
    Extras.of(bare).keySet().stream().filter(it -> !JsSymbol.isKey(it)).forEach(names::add);
    return new ArrayList<String>(names);
  }

  public static Object getOwnPropertySymbols(String place, @Nullable Object owner) {
    return symbolsOf(Casts.present(owner, place));
  }

  private static List<Object> symbolsOf(Object bare) {
    List<Object> symbols = new ArrayList<>();
    for (String key : Extras.of(bare).keySet()) {
      JsSymbol symbol = JsSymbol.ofKey(key);
      if (symbol != null) {
        symbols.add(symbol);
      }
    }
    return symbols;
  }

  public static Object ownKeys(String place, @Nullable Object owner) {
    List<Object> keys =
        new ArrayList<>(Unchecked.<List<String>>cast(getOwnPropertyNames(place, owner)));
    keys.addAll(symbolsOf(Casts.present(owner, place)));
    return keys;
  }

  public static @Nullable Object get(String place, @Nullable Object owner, @Nullable Object key) {
    return Js.get(Casts.present(owner, place), Js.key(key));
  }

  public static Object set(
      String place, @Nullable Object owner, @Nullable Object key, @Nullable Object value) {
    PropertyWrites.set(owner, Js.key(key), value, place);
    return true;
  }

  public static Object has(String place, @Nullable Object owner, @Nullable Object key) {
    return Js.has(Casts.present(owner, place), Js.key(key));
  }

  public static Object deleteProperty(String place, @Nullable Object owner, @Nullable Object key) {
    PropertyWrites.delete(owner, Js.key(key), place);
    return true;
  }

  public static @Nullable Object apply(
      String place, @Nullable Object function, @Nullable Object self, @Nullable Object arguments) {
    return Calling.call(function, self, place, Casts.asList(arguments, place));
  }

  /** Also {@code new type(...arguments)}. */
  public static Object construct(String place, @Nullable Object type, @Nullable Object arguments) {
    return Calling.construct(type, place, Casts.asList(arguments, place));
  }

  /** {@code value instanceof type}. */
  public static Object isInstance(String place, @Nullable Object value, @Nullable Object type) {
    Object owner = StandIns.keyOf(Casts.present(type, place));
    for (Object it = owner; it != null; it = it instanceof JsClass heir ? heir.base() : null) {
      Object test = it instanceof StandIns.Named ? null : Js.get(it, HAS_INSTANCE.key());
      if (!Js.isNothing(test)) {
        return Js.truthy(
            Calling.call(test, owner, place, Collections.<@Nullable Object>singletonList(value)));
      }
    }
    if (owner instanceof JsClass it) {
      return it.has(value);
    }
    throw new JsError.TypeError(place + ": Right-hand side of 'instanceof' is no class");
  }

  /** Returns a method of a built-in, which acts on the {@code this} of each call. */
  public static Object unbound(String place, @Nullable Object owner, @Nullable Object name) {
    String key = Js.key(name);
    String method = Js.kindOf(Casts.present(owner, place)) + ".prototype." + key;
    return UNBOUND.computeIfAbsent(
        method,
        unused ->
            JsFunction.withThis(
                0,
                (self, arguments) -> {
                  if (Js.isNothing(self)) {
                    throw new JsError.TypeError(method + " called on null or undefined");
                  }
                  Object found = BuiltInMethods.find(Casts.present(self, method), key);
                  if (Js.isUndefined(found)) {
                    throw new UnsupportedOperationException(
                        method + " is only translated where the code calls it");
                  }
                  return Calling.call(found, self, method, arguments);
                }));
  }

  /** Says that a symbol stands for the method or the getter that a class has under a name. */
  public static Object defineMethod(
      String place, @Nullable Object type, @Nullable Object key, @Nullable Object name) {
    JsClass owner = (JsClass) Casts.present(type, place);
    Object getter = JsFunction.withThis(0, (self, arguments) -> Js.get(self, Js.string(name)));
    Extras.put(
        Members.method(owner, Js.string(name)) != null ? owner : owner.prototype(),
        Js.key(key),
        new Extras.Slot(null, getter, null, false, false));
    return true;
  }
}
