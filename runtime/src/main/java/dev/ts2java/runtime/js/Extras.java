package dev.ts2java.runtime.js;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The properties that an object's Java class has no place for: those that its type does not
 * declare, those with a symbol for a key, and those of a function. They are kept beside the object.
 */
final class Extras {
  /** The key under which an object keeps the plain object that it inherits from. */
  static final String PARENT = JsSymbol.MARK + "prototype";

  /** A value, or else the functions that compute it. */
  record Slot(
      @Nullable Object value,
      @Nullable Object getter,
      @Nullable Object setter,
      boolean enumerable,
      boolean writable) {
    static Slot of(@Nullable Object value) {
      return new Slot(value, null, null, true, true);
    }

    @Nullable Object readFrom(Object owner) {
      return getter == null ? value : Calling.call(getter, owner, "getter", List.of());
    }
  }

  private static final SideTable<Map<String, Slot>> OF_OBJECTS = new SideTable<>();

  /** A module's function is no object in Java, and is known by its name. */
  private static final Map<Object, Map<String, Slot>> OF_NAMES = new ConcurrentHashMap<>();

  private Extras() {}

  private static @Nullable Map<String, Slot> tableOf(Object bare) {
    Object owner = identityOf(bare);
    return owner instanceof StandIns.Named ? OF_NAMES.get(owner) : OF_OBJECTS.get(owner);
  }

  private static Object identityOf(Object bare) {
    return JsType.of(bare) == JsType.FUNCTION ? StandIns.keyOf(bare) : bare;
  }

  static @Nullable Slot find(Object bare, String key) {
    Map<String, Slot> table = tableOf(bare);
    return table == null ? null : table.get(key);
  }

  /** Returns a copy of them all, in the order in which they were added. */
  static Map<String, Slot> of(Object bare) {
    Map<String, Slot> table = tableOf(bare);
    if (table == null) {
      return Map.of();
    }
    synchronized (table) {
      return new LinkedHashMap<>(table);
    }
  }

  static synchronized void put(Object bare, String key, Slot slot) {
    Map<String, Slot> table = tableOf(bare);
    if (table == null) {
      table = Collections.<String, Slot>synchronizedMap(new LinkedHashMap<String, Slot>());
      Object owner = identityOf(bare);
      if (owner instanceof StandIns.Named) {
        OF_NAMES.put(owner, table);
      } else {
        OF_OBJECTS.put(owner, table);
      }
    }
    table.put(key, slot);
  }

  /** Returns whether it was there. */
  static boolean remove(Object bare, String key) {
    Map<String, Slot> table = tableOf(bare);
    return table != null && table.remove(key) != null;
  }

  /** Gives a new object the properties of another that its class does not declare. */
  static void carry(Object made, @Nullable Object source) {
    Object bare = StoredValues.unwrap(source);
    if (bare == null || Js.isUndefined(bare)) {
      return;
    }
    for (OwnProperties.Property it : PropertyAccess.enumerate(bare)) {
      if (!PropertyWrites.isDeclared(made, it.key())) {
        put(made, it.key(), Slot.of(it.value()));
      } else if (PropertyAccess.find(made, it.key()) == null && !Js.isUndefined(it.value())) {
        PropertyWrites.addEntry(made, it.key(), it.value());
      }
    }
    carrySymbols(made, bare);
  }

  /** A spread copies the properties that have a symbol for a key too. */
  static void carrySymbols(Object made, Object source) {
    of(source)
        .forEach(
            (key, slot) -> {
              if (JsSymbol.isKey(key) && slot.enumerable()) {
                put(made, key, Slot.of(slot.readFrom(source)));
              }
            });
  }
}
