package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.js.JsError;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.checkerframework.dataflow.qual.Pure;
import org.jspecify.annotations.Nullable;

/**
 * A value that a schema refuses. The message has a line for each issue. Translated code sees the
 * library's error, such as a {@code ZodError}.
 */
public final class SchemaException extends JsError {
  private static final long serialVersionUID = 1;

  /** An issue's input may be any object, so only the message survives serialization. */
  private final transient @Nullable List<Issue> issues;

  SchemaException(String name, List<Issue> issues) {
    super(issues.stream().map(Issue::toString).collect(Collectors.joining("\n")));
    this.issues = List.copyOf(issues);
    setName(name);
  }

  /** Returns the first such exception among a failure and its causes, as Jackson wraps it. */
  public static Optional<SchemaException> in(Throwable failure) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable next = failure; next != null && seen.add(next); next = next.getCause()) {
      if (next instanceof SchemaException found) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  /** Returns every issue, in the library's order. */
  @Pure
  public List<Issue> issues() {
    return issues == null ? List.of() : issues;
  }
}
