package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.schema.internal.Report;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reason why a schema refuses a value.
 *
 * @param code the library's own word for it, such as {@code too_small}
 * @param path the names ({@code String}) and indexes ({@code Integer}) from the parsed value
 * @param message the author's message, or else the library's
 * @param input the value at fault; an empty {@code Optional} where it is missing
 */
public record Issue(String code, List<Object> path, String message, @Nullable Object input) {
  public Issue {
    path = List.copyOf(path);
  }

  static Issue of(Report report) {
    return new Issue(report.code(), report.path(), report.message(), report.input());
  }

  /** Returns the path and the message: {@code $.lines[2].sku: Required}. */
  @Override
  public String toString() {
    return Mismatch.spell(path) + ": " + message;
  }
}
