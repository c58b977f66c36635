package dev.ts2java.runtime.js;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The classes that are declared inside a function, of which each call has its own. Each method
 * takes the place of the call first.
 */
public final class LocalClasses {
  /** The key under which an object keeps the one that has made it. */
  static final String MAKER = JsSymbol.MARK + "class";

  private LocalClasses() {}

  /**
   * Returns a new class with the code of another.
   *
   * @param base the closure that it extends, or undefined
   * @param captured what its constructor takes after the class itself
   */
  public static Object create(
      String place, @Nullable Object type, @Nullable Object base, @Nullable Object captured) {
    JsClass above = base instanceof JsClass it ? it : null;
    JsClass made =
        ((JsClass) Casts.present(type, place)).closure(above, Casts.asList(captured, place));
    if (above != null) {
      Extras.put(made, Extras.PARENT, new Extras.Slot(above, null, null, false, false));
    }
    return made;
  }

  /** Makes a new object an instance of a closure. */
  public static Object adopt(String place, @Nullable Object type, @Nullable Object instance) {
    Extras.put(
        Casts.present(instance, place), MAKER, new Extras.Slot(type, null, null, false, false));
    return true;
  }

  public static Object method(
      String place, @Nullable Object type, @Nullable Object key, @Nullable Object function) {
    return define(place, type, key, old -> new Extras.Slot(function, null, null, false, true));
  }

  public static Object getter(
      String place, @Nullable Object type, @Nullable Object key, @Nullable Object function) {
    return define(
        place, type, key, old -> new Extras.Slot(null, function, old.setter(), false, false));
  }

  public static Object setter(
      String place, @Nullable Object type, @Nullable Object key, @Nullable Object function) {
    return define(
        place,
        type,
        key,
        old -> new Extras.Slot(Js.UNDEFINED, old.getter(), function, false, false));
  }

  private static Object define(
      String place,
      @Nullable Object type,
      @Nullable Object key,
      UnaryOperator<Extras.Slot> change) {
    Object owner = Casts.present(type, place);
    Extras.Slot old = Extras.find(owner, Js.key(key));
    Extras.put(owner, Js.key(key), change.apply(old != null ? old : Extras.Slot.of(Js.UNDEFINED)));
    return true;
  }
}
