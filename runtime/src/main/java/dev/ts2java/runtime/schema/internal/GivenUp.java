package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.JsError;

/** Ends a callback that has reported an issue and has no value to give. Its step catches it. */
public final class GivenUp extends JsError {
  private static final long serialVersionUID = 1;

  public GivenUp() {
    super("z.NEVER was returned outside a callback that takes the context");
  }
}
