package dev.ts2java.runtime.json.internal.overrides;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The properties that are left out.
 *
 * @param only the ones that are not; null for no such limit
 */
public record Hidden(Set<String> names, @Nullable Set<String> only) implements Predicate<String> {
  public static final Hidden NONE = new Hidden(Set.of(), null);

  static Hidden of(JsonIgnoreProperties.@Nullable Value ignorals, boolean reading) {
    return ignorals == null
        ? NONE
        : new Hidden(
            reading
                ? ignorals.findIgnoredForDeserialization()
                : ignorals.findIgnoredForSerialization(),
            null);
  }

  /** Returns what one annotation hides, which is nothing for most. */
  static Hidden by(@Nullable Annotation annotation, boolean reading) {
    if (annotation instanceof JsonIgnoreProperties ignore) {
      return of(JsonIgnoreProperties.Value.from(ignore), reading);
    }
    return annotation instanceof JsonIncludeProperties include
        ? new Hidden(Set.of(), Set.copyOf(Arrays.asList(include.value())))
        : NONE;
  }

  Hidden and(Hidden other) {
    Set<String> both = new HashSet<>(names);
    both.addAll(other.names);
    Set<String> limit = other.only;
    if (only == null || limit == null) {
      return new Hidden(both, only == null ? limit : only);
    }
    Set<String> common = new HashSet<>(only);
    common.retainAll(limit);
    return new Hidden(both, common);
  }

  boolean isEmpty() {
    return names.isEmpty() && only == null;
  }

  @Override
  public boolean test(String name) {
    return names.contains(name) || (only != null && !only.contains(name));
  }
}
