package dev.ts2java.spring.internal.describe;

import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The schemas of the generated classes that have been asked for. It is not safe for threads. */
public final class Catalogue {
  private final Comments comments = new Comments();
  private final ClassSchemas read = new ClassSchemas(true, comments);
  private final ClassSchemas written = new ClassSchemas(false, comments);
  private final Set<Component> symmetric = new HashSet<>();

  /** Returns the component for a generated type that a controller or a bean names. */
  public static Component componentOf(TypeUse use) {
    return ValueSchemas.componentOf(use, null);
  }

  /** Returns the schema of what a class reads, or else of what it writes. */
  public Keywords describe(Component component, boolean input) {
    return (input ? read : written).describe(component);
  }

  /** Returns whether a class, or any in it, reads other JSON than it writes, as with a default. */
  public boolean hasOwnInput(Component component) {
    Set<Component> seen = new HashSet<>();
    Deque<Component> waiting = new ArrayDeque<>(List.of(component));
    while (!waiting.isEmpty()) {
      Component next = waiting.removeFirst();
      if (!symmetric.contains(next) && seen.add(next)) {
        if (!read.describe(next).equals(written.describe(next))) {
          return true;
        }
        waiting.addAll(read.describe(next).components());
      }
    }
    symmetric.addAll(seen);
    return false;
  }
}
