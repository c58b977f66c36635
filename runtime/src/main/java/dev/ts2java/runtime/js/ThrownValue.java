package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import org.jspecify.annotations.Nullable;

/** Carries what a program throws that is no error. */
final class ThrownValue extends JsError implements View {
  private static final long serialVersionUID = 1;

  private final transient Object value;

  ThrownValue(@Nullable Object value) {
    super(Inspector.inspect(value, 2));
    this.value = value == null ? Nullish.<Object>ofNull() : value;
  }

  @Override
  public Object viewed() {
    return value;
  }
}
