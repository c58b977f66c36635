package dev.ts2java.runtime.schema.internal;

/**
 * A library's code and default message for a fault.
 *
 * @param discreet the message without the value that it quotes
 */
public record Words(String code, String message, String discreet) {
  /** Takes a message that quotes no value. */
  public Words(String code, String message) {
    this(code, message, message);
  }
}
