package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flaw of one bare value, with the argument that {@link Flaw} describes. */
public record Fault(Flaw flaw, @Nullable Object input, @Nullable Object argument) {
  /** Returns the argument where it is a list. */
  public List<?> list() {
    return argument instanceof List<?> list ? list : List.of();
  }

  /** Returns the argument as JavaScript prints it. */
  public String text() {
    return Js.string(argument);
  }
}
