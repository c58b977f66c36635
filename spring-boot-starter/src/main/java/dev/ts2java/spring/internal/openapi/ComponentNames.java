package dev.ts2java.spring.internal.openapi;

import dev.ts2java.spring.internal.describe.Component;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each schema of a generated class a name of its own under {@code components}. */
final class ComponentNames {
  /** A class as it is read, or as it is written. */
  record Side(Component component, boolean input) {}

  private final boolean qualified;
  private final Map<Side, String> names = new HashMap<>();
  private final Map<String, Side> sides = new HashMap<>();
  private final Map<String, Class<?>> others = new HashMap<>();

  ComponentNames(boolean qualified) {
    this.qualified = qualified;
  }

  synchronized String nameOf(Side side) {
    String name = names.get(side);
    if (name == null) {
      String wanted = side.component().name(qualified) + (side.input() ? "Input" : "");
      name = wanted;
      for (int count = 2; sides.containsKey(name) || others.containsKey(name); count++) {
        name = wanted + count;
      }
      names.put(side, name);
      sides.put(name, side);
    }
    return name;
  }

  synchronized @Nullable Side named(String name) {
    return sides.get(name);
  }

  /** Keeps the name that springdoc gives a class of the application, if it is still free. */
  synchronized void reserve(Class<?> other) {
    String name = other.getSimpleName();
    Side taken = sides.get(name);
    if (!qualified && others.put(name, other) == null && taken != null) {
      System.getLogger(ComponentNames.class.getName())
          .log(
              System.Logger.Level.WARNING,
              other.getName()
                  + " has the name of "
                  + taken.component().use().raw().getName()
                  + ", so the OpenAPI document describes only the second. Rename one, or set"
                  + " springdoc.use-fqn=true.");
    }
  }
}
