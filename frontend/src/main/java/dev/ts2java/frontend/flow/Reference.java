package dev.ts2java.frontend.flow;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be narrowed: a variable or {@code this}, and a path of properties from it.
 *
 * @param root a symbol, {@link #THIS}, or the span of a pattern whose names narrow each other
 * @param path property names, and the symbols of constants that are used as keys
 */
public record Reference(Object root, List<Object> path) {
  public static final String THIS = "this";

  public static Reference to(Object root) {
    return new Reference(root, List.of());
  }

  public Reference then(Object key) {
    if (path.isEmpty()) {
      return new Reference(root, List.of(key));
    }
    List<Object> longer = new ArrayList<>(path);
    longer.add(key);
    return new Reference(root, longer);
  }

  /** Whether it is a property, at any depth, of the other. */
  boolean isInside(@Nullable Reference other) {
    return other != null
        && root.equals(other.root)
        && path.size() > other.path.size()
        && path.subList(0, other.path.size()).equals(other.path);
  }
}
