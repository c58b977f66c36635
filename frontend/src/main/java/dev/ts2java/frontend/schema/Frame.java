package dev.ts2java.frontend.schema;

import dev.ts2java.frontend.bind.Symbol;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of one call or one block that is being evaluated. */
public final class Frame {
  private final @Nullable Frame outer;
  private final Map<Symbol, Value> values = new HashMap<>();

  public Frame(@Nullable Frame outer) {
    this.outer = outer;
  }

  public @Nullable Value find(Symbol variable) {
    Value value = values.get(variable);
    return value != null || outer == null ? value : outer.find(variable);
  }

  public void declare(Symbol variable, Value value) {
    values.put(variable, value);
  }

  /** False where the variable is none of those that are being evaluated. */
  public boolean assign(Symbol variable, Value value) {
    return values.replace(variable, value) != null
        || (outer != null && outer.assign(variable, value));
  }
}
