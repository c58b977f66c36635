package dev.ts2java.runtime.js;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The body of a generator, which runs from one {@code yield} to the next. */
final class Suspension<T extends @Nullable Object> {
  /** What is left to run: nothing while it runs, and after its end. */
  private final Deque<Supplier<Async.Step<T>>> rest = new ArrayDeque<>(1);

  private final Deque<Consumer<Outcome<Iteration<T>>>> asking = new ArrayDeque<>(1);
  private final Trampoline<T> trampoline;

  Suspension(Function<Async<T>, Async.Step<T>> function) {
    Deque<Supplier<Async.Step<T>>> left = rest;
    Deque<Consumer<Outcome<Iteration<T>>>> waiting = asking;
    left.add(() -> function.apply(new Async<T>()));
    trampoline =
        new Trampoline<T>(
            exit ->
                waiting
                    .remove()
                    .accept(
                        exit instanceof Exit.Throw<T> failure
                            ? Outcome.<Iteration<T>>rejected(failure.thrown())
                            : Outcome.<Iteration<T>>of(Iteration.<T>end())),
            (item, next) -> {
              left.add(next);
              waiting.remove().accept(Outcome.<Iteration<T>>of(Iteration.<T>of(item)));
            });
  }

  /**
   * Runs to the next item or to the end; where it {@code closes}, as after a {@code return} at the
   * last {@code yield}.
   */
  void resume(boolean closes, Consumer<Outcome<Iteration<T>>> reached) {
    Supplier<Async.Step<T>> next = rest.poll();
    if (!asking.isEmpty()) {
      throw new JsError.TypeError("Generator is already running");
    } else if (next == null) {
      reached.accept(Outcome.<Iteration<T>>of(Iteration.<T>end()));
      return;
    }

    asking.add(reached);
    trampoline.resume(closes ? () -> new Async<T>().end() : next);
  }
}
