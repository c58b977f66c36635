package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.schema.internal.GivenUp;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where a refinement or a transform reports what is wrong with its value. */
public interface Issues {
  /**
   * Takes the argument of {@code addIssue}: a message, or an object with any of {@code message},
   * {@code path}, {@code code}, {@code input}, {@code fatal} and {@code continue}.
   */
  void add(@Nullable Object issue);

  /** Adds a message, at a path of names and indexes inside the value. */
  default void add(String message, Object... path) {
    add(Map.of("message", message, "path", List.of(path)));
  }

  /** Returns what to throw in place of a result, once an issue is added: zod's {@code z.NEVER}. */
  static JsError abort() {
    return new GivenUp();
  }
}
