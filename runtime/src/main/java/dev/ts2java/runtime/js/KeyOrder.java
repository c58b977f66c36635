package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the order in which an object of a generated class was given its keys, for code that
 * lists them. It is kept beside the object, so that a record stays a record.
 */
public final class KeyOrder {
  private static final SideTable<List<String>> ORDERS = new SideTable<>();

  private KeyOrder() {}

  /**
   * Returns a new object, and notes its keys.
   *
   * @param entries those of its literal: each is a key, or a value that is spread
   */
  public static <T extends @NonNull Object> T of(T object, @Nullable Object... entries) {
    Set<String> keys = new LinkedHashSet<>();
    for (Object entry : entries) {
      if (entry instanceof String key) {
        keys.add(key);
      } else if (entry != null && !Js.isNothing(entry)) {
        keys.addAll(Js.keys(entry));
      }
    }
    note(object, new ArrayList<>(keys));
    return object;
  }

  /** Puts a key last, unless the object has it. A setter calls this before it stores a value. */
  public static void adding(Object object, String key) {
    List<String> keys = Js.keys(object);
    if (!keys.contains(key)) {
      keys.add(key);
      note(object, keys);
    }
  }

  static void note(Object object, List<String> keys) {
    ORDERS.put(object, keys);
  }

  /** Keys that have no place stay in their order, after the others. */
  static void sort(Object object, List<OwnProperties.Property> properties) {
    List<String> keys = ORDERS.get(object);
    if (keys != null) {
      properties.sort(
          Comparator.comparingInt(
              it -> keys.contains(it.key()) ? keys.indexOf(it.key()) : keys.size()));
    }
  }
}
