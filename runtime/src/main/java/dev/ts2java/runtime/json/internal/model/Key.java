package dev.ts2java.runtime.json.internal.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.ts2java.runtime.json.PropertyKey;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import org.jspecify.annotations.Nullable;

/** The name that an annotation gives a member, and its place; that is negative if it has none. */
public record Key(String name, int index) {
  private static final String JACKSONS = "com.fasterxml.jackson.annotation.JsonProperty";

  /** Loads no class of Jackson's that the member does not have, since the jar may be absent. */
  public static @Nullable Key of(AnnotatedElement member) {
    for (Annotation annotation : member.getAnnotations()) {
      if (annotation instanceof PropertyKey own) {
        return new Key(own.value(), own.index());
      } else if (annotation.annotationType().getName().equals(JACKSONS)
          && annotation instanceof JsonProperty it) {
        return new Key(it.value(), it.index());
      }
    }
    return null;
  }
}
