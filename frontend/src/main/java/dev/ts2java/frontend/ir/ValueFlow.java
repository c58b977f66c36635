package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.Map;

/**
 * A place where a value of one type is used as one of another.
 *
 * @param generics the type parameters that are in scope there, by name
 */
public record ValueFlow(
    Span span, TypeUse from, TypeUse to, Kind kind, Map<String, Generic> generics) {
  /** What is known of the value. */
  public enum Kind {
    VALUE,
    /** It is written out, and {@code from} is its literal type. */
    CONSTANT,
    /** It is a list that has just been made, so a copy can stand for it. */
    FRESH,
    /** There is no value: a type argument has to fit its bound. */
    BOUND
  }
}
