package dev.ts2java.runtime.js;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object of a translated class that extends {@code Map}, {@code Set} or {@code Array}. */
interface Subclass {

  /**
   * Calls the method of a name that the class declares, and returns its result; null where it has
   * only the built-in one.
   */
  static @Nullable Returned callOverride(
      Object self, String name, List<@Nullable Object> arguments) {
    Method own = Members.method(self, name);
    return own == null ? null : new Returned(Calling.invoke(self, own, arguments, name));
  }

  /** The same for a method that takes one argument. */
  static @Nullable Returned callOverrideWith(Object self, String name, @Nullable Object argument) {
    List<@Nullable Object> arguments = new ArrayList<>();
    arguments.add(argument);
    return callOverride(self, name, arguments);
  }

  /** Whether a class is the one in which the classes of a program have the built-in's part. */
  static boolean isRoot(Class<?> type) {
    return type == MapSubclass.class || type == SetSubclass.class || type == ListSubclass.class;
  }
}
