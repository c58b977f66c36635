package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Reflection;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@code Object} and {@code Reflect} say about any value, and do to it. Each method has the
 * name and the parameters of JavaScript's, after the place of the call.
 */
public final class JsObjects {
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
    if (bare instanceof JsClass.Prototype || (declared && computes)) {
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
    if (StandIns.keyOf(Casts.present(type, place)) instanceof JsClass it) {
      return it.has(value);
    }
    throw new JsError.TypeError(place + ": Right-hand side of 'instanceof' is no class");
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
