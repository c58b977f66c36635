package dev.ts2java.runtime.js;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call of an async generator function. Requests for items are answered in their order.
 *
 * @param <T> the type of the items
 */
public sealed class AsyncIterator<T extends @Nullable Object> permits AsyncIteratorView {
  private final Suspension<T> body;
  private final Deque<Runnable> requests = new ArrayDeque<>();
  private final @Nullable Agenda home = Turn.home();

  AsyncIterator(Function<Async<T>, Async.Step<T>> body) {
    this.body = new Suspension<T>(body, true);
  }

  /** Calls an async generator function, whose body runs as its items are asked for. */
  public static <T extends @Nullable Object> AsyncIterator<T> generate(
      Function<Async<T>, Async.Step<T>> body) {
    return new AsyncIterator<T>(body);
  }

  /** Shows an object that has {@code [Symbol.asyncIterator]} or {@code next} as one of these. */
  public static <T extends @Nullable Object> AsyncIterator<T> of(
      @Nullable Object source, Function<@Nullable Object, T> read, String place) {
    return new AsyncIteratorView<T>(source, read, place);
  }

  /** {@code [Symbol.asyncIterator]()}. */
  AsyncIterator<T> start() {
    return this;
  }

  /** Whether it has a {@code return} for a loop to wait for. */
  boolean closes() {
    return true;
  }

  /** Asks for the next item. */
  public CompletableFuture<Iteration<T>> next() {
    return request(Resumption.NEXT);
  }

  /** The same, with a value for the {@code yield} at which the generator stands. */
  public CompletableFuture<Iteration<T>> next(@Nullable Object sent) {
    return request(new Resumption(Resumption.Kind.NEXT, sent));
  }

  /** JavaScript's {@code throw}. */
  public CompletableFuture<Iteration<T>> raise(JsError error) {
    return request(new Resumption(Resumption.Kind.THROW, error));
  }

  /** JavaScript's {@code return}. */
  public CompletableFuture<Iteration<T>> finish(@Nullable Object result) {
    return request(new Resumption(Resumption.Kind.RETURN, result));
  }

  /** Ends the generator, and runs the {@code finally} blocks that it has open. */
  public CompletableFuture<Iteration<T>> close() {
    return request(Resumption.CLOSE);
  }

  CompletableFuture<Iteration<T>> request(Resumption how) {
    Agenda agenda = home;
    if (agenda == null) {
      return ask(how);
    }
    Turn.enter(agenda);
    try {
      return ask(how);
    } finally {
      Turn.leave();
    }
  }

  private CompletableFuture<Iteration<T>> ask(Resumption how) {
    return Promise.<Iteration<T>>start(
        promise -> {
          // A return waits for its value, as a yield does.
          requests.add(
              how.kind() == Resumption.Kind.RETURN
                  ? () -> Turn.enqueue(() -> body.resume(how, outcome -> answer(promise, outcome)))
                  : () -> body.resume(how, outcome -> answerInTurn(promise, outcome)));
          if (requests.size() == 1) {
            requests.element().run();
          }
        });
  }

  private void answerInTurn(Promise<Iteration<T>> promise, Outcome<Iteration<T>> outcome) {
    if (outcome.reason() == null && !outcome.get().done()) {
      Turn.enqueue(() -> answer(promise, outcome));
    } else {
      answer(promise, outcome);
    }
  }

  private void answer(Promise<Iteration<T>> promise, Outcome<Iteration<T>> outcome) {
    promise.settle(outcome);
    requests.remove();
    if (!requests.isEmpty()) {
      requests.element().run();
    }
  }
}
