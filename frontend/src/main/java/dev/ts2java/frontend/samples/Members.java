package dev.ts2java.frontend.samples;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A summary of some objects: a shape for each key or, once they count as a dictionary, for all. */
final class Members {
  /** An object with more keys than this is a dictionary, whatever they are. */
  static final int MOST_KEYS = 1000;

  long count = 1;
  final Map<String, Shape> properties = new LinkedHashMap<>();

  /** The values of a dictionary, which then has no properties. */
  @Nullable Shape values;

  /** Adds a property of the one object that this is. Of duplicate keys, the last wins. */
  void put(String key, Shape value) {
    properties.put(key, value);
    limitKeys(MOST_KEYS);
  }

  /** Takes over the parts of the other. */
  Members merge(Members other) {
    count += other.count;
    other.properties.forEach((key, shape) -> properties.merge(key, shape, Shape::merge));
    if (other.values != null) {
      values = Shape.merge(values, other.values);
    }
    limitKeys(MOST_KEYS);
    return this;
  }

  void limitKeys(int most) {
    if (values != null || properties.size() > most) {
      for (Shape shape : properties.values()) {
        values = Shape.merge(values, shape);
      }
      properties.clear();
    }
  }

  /** The shapes directly inside. */
  Collection<Shape> shapes() {
    return values == null ? properties.values() : List.of(values);
  }

  /** The string that every one of these objects has under a key, if it could be a tag. */
  @Nullable String wordAt(String key) {
    Shape shape = properties.get(key);
    return shape != null && shape.tally.of(Kind.STRING) == count ? shape.word : null;
  }
}
