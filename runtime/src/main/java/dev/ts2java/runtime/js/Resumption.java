package dev.ts2java.runtime.js;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a generator is told to go on: by {@code next}, {@code throw} or {@code return}, with the
 * argument.
 */
record Resumption(Kind kind, @Nullable Object value) {
  enum Kind {
    NEXT,
    THROW,
    RETURN
  }

  static final Resumption NEXT = new Resumption(Kind.NEXT, Js.UNDEFINED);
  static final Resumption CLOSE = new Resumption(Kind.RETURN, Js.UNDEFINED);

  /** What a {@code yield} does on it. */
  <T extends @Nullable Object> Async.Step<T> at(Function<@Nullable Object, Async.Step<T>> rest) {
    return switch (kind) {
      case NEXT -> rest.apply(value);
      case THROW -> throw JsError.thrown(value);
      case RETURN -> new Exit.Finish<T>(value).step();
    };
  }

  /** What an iterator that has ended, or that has no body, answers. */
  <T extends @Nullable Object> Iteration<T> afterEnd() {
    if (kind == Kind.THROW) {
      throw JsError.thrown(value);
    }
    return kind == Kind.RETURN ? Iteration.<T>returning(value) : Iteration.<T>end();
  }
}
