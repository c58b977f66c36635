package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.schema.internal.convert.Target;
import dev.ts2java.runtime.schema.internal.value.Fields;
import org.jspecify.annotations.Nullable;

/**
 * A schema with a Java type, inside another. It converts an object at once, which settles the
 * member of a union. What does not fit is left as it is, for the outermost schema to report.
 */
public record TypedNode(Node inner, Target type) implements Node {
  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    int mark = run.mark();
    return converted(inner.parse(value, run), mark, run);
  }

  @Override
  public @Nullable Object read(Input in, Run run) {
    int mark = run.mark();
    return converted(inner.read(in, run), mark, run);
  }

  private @Nullable Object converted(@Nullable Object value, int mark, Run run) {
    if (run.mark() > mark || !(value instanceof Fields) || run.checksOutput()) {
      return value;
    }
    try {
      return run.conversion().applyIfLossless(type, value);
    } catch (Mismatch unfit) {
      return value;
    }
  }

  @Override
  public Node core() {
    return inner.core();
  }
}
