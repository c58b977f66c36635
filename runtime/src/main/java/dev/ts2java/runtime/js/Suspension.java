package dev.ts2java.runtime.js;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The body of a generator, which runs from one {@code yield} to the next. */
final class Suspension<T extends @Nullable Object> {
  /** What is left to run: nothing while it runs, and after its end. */
  private final Deque<Function<Resumption, Async.Step<T>>> rest = new ArrayDeque<>(1);

  private final Deque<Consumer<Outcome<Iteration<T>>>> asking = new ArrayDeque<>(1);
  private final Trampoline<T> trampoline;
  private final @Nullable Agenda home = Task.<@Nullable Agenda>onLoop(Turn::home);

  Suspension(Function<Async<T>, Async.Step<T>> function, boolean isAsync) {
    Deque<Function<Resumption, Async.Step<T>>> left = rest;
    Deque<Consumer<Outcome<Iteration<T>>>> waiting = asking;
    left.add(first -> first.<T>at(ignored -> function.apply(new Async<T>(isAsync))));
    trampoline =
        new Trampoline<T>(
            exit ->
                waiting
                    .remove()
                    .accept(
                        exit instanceof Exit.Throw<T> failure
                            ? Outcome.<Iteration<T>>rejected(failure.thrown())
                            : Outcome.<Iteration<T>>of(
                                exit instanceof Exit.Finish<T> finish
                                    ? Iteration.<T>returning(finish.value())
                                    : Iteration.<T>end())),
            (item, next) -> {
              left.add(next);
              waiting.remove().accept(Outcome.<Iteration<T>>of(Iteration.<T>of(item)));
            });
  }

  /** Runs to the next item, or to the end. */
  void resume(Resumption how, Consumer<Outcome<Iteration<T>>> reached) {
    if (home == null || isTaskAtHome()) {
      proceed(how, reached);
    } else {
      Task.runOnLoop(() -> Turn.within(home, () -> proceed(how, reached)));
    }
  }

  private boolean isTaskAtHome() {
    return Task.current() != null
        && Objects.equals(Task.<@Nullable Agenda>onLoop(Turn::home), home);
  }

  private void proceed(Resumption how, Consumer<Outcome<Iteration<T>>> reached) {
    if (!asking.isEmpty()) {
      throw new JsError.TypeError("Generator is already running");
    }
    Function<Resumption, Async.Step<T>> next = rest.poll();
    asking.add(reached);
    trampoline.resume(
        () -> next != null ? next.apply(how) : how.<T>at(ignored -> new Async<T>().end()));
  }
}
