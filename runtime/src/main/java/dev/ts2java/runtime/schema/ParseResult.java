package dev.ts2java.runtime.schema;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.checkerframework.dataflow.qual.Pure;
import org.jspecify.annotations.Nullable;

/** What {@link Schema#safeParse} gives: the parsed value, or every issue. */
public final class ParseResult<T extends @Nullable Object> {
  private final Supplier<T> data;
  private final @Nullable SchemaException error;

  private ParseResult(Supplier<T> data, @Nullable SchemaException error) {
    this.data = data;
    this.error = error;
  }

  static <T extends @Nullable Object> ParseResult<T> of(T data) {
    return new ParseResult<T>(() -> data, null);
  }

  static <T extends @Nullable Object> ParseResult<T> failed(SchemaException error) {
    return new ParseResult<T>(
        () -> {
          throw new IllegalStateException("There is no data, since parsing failed", error);
        },
        error);
  }

  @Pure
  public boolean success() {
    return error == null;
  }

  /**
   * Returns the parsed value.
   *
   * @throws IllegalStateException if parsing failed
   */
  @Pure
  public T data() {
    return data.get();
  }

  /**
   * Returns the failure.
   *
   * @throws IllegalStateException if parsing succeeded
   */
  @Pure
  public SchemaException error() {
    if (error == null) {
      throw new IllegalStateException("There is no error, since parsing succeeded");
    }
    return error;
  }

  /** Returns the failure, if there is one. */
  @Pure
  public Optional<SchemaException> failure() {
    return Optional.ofNullable(error);
  }

  /** Returns every issue, which is none on success. */
  @Pure
  public List<Issue> issues() {
    return error == null ? List.of() : error.issues();
  }

  @Override
  public String toString() {
    return error == null ? "ParseResult[data=" + data() + "]" : "ParseResult" + issues();
  }
}
