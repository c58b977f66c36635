package dev.ts2java.runtime.js.internal.regexp;

/** A pattern that JavaScript refuses too, with Node's message. */
public final class InvalidPattern extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final String said;

  InvalidPattern(String said) {
    super(said);
    this.said = said;
  }
}
