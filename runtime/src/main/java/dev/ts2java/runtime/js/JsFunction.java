package dev.ts2java.runtime.js;

import java.util.List;
import java.util.function.Function;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * A function that no interface of Java describes: one with overloads, properties or a {@code this}
 * of its own. It takes any values, and converts them itself.
 */
public final class JsFunction {
  /** What a function does with its {@code this} and its arguments. */
  public interface Body {
    @Nullable Object call(@Nullable Object self, List<@Nullable Object> arguments);
  }

  final Body body;

  /** How many parameters it has before the first optional one. */
  final int length;

  final boolean takesThis;

  /** The same function as one of Java's interfaces, if it was made from that. */
  final @Nullable Object typed;

  @SideEffectFree
  JsFunction(int length, boolean takesThis, @Nullable Object typed, Body body) {
    this.length = length;
    this.takesThis = takesThis;
    this.typed = typed;
    this.body = body;
  }

  /** Returns a function that does not use its {@code this}. */
  @SideEffectFree
  public static Object of(int length, Function<List<@Nullable Object>, @Nullable Object> body) {
    return new JsFunction(length, false, null, (self, arguments) -> body.apply(arguments));
  }

  /** Returns one that does. */
  @SideEffectFree
  public static Object withThis(int length, Body body) {
    return new JsFunction(length, true, null, body);
  }

  /** Returns one that is {@code ===} to a typed function, whose arguments the body converts. */
  @SideEffectFree
  public static Object adapting(
      Object typed, int length, Function<List<@Nullable Object>, @Nullable Object> body) {
    return Js.<JsFunction>standIn(
        typed, new JsFunction(length, false, typed, (self, arguments) -> body.apply(arguments)));
  }
}
