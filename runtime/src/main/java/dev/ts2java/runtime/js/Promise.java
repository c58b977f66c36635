package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A future whose reactions are microtasks, in the order that they were added. Those that a {@code
 * CompletableFuture} has of its own run at once and in reverse, so only Java callers use them.
 *
 * <p>The package's own methods need a {@link Turn} of the agenda that has made it, apart from
 * {@link #settle}.
 */
final class Promise<T extends @Nullable Object> extends Stage<T> {
  private final Agenda agenda;
  private final Queue<Consumer<Outcome<? extends T>>> reactions = new ArrayDeque<>(1);
  private volatile @Nullable Outcome<? extends T> outcome;
  private volatile boolean handled;

  /** The stay in which it was made, whose thread may be waiting for it. */
  volatile @Nullable Stay maker;

  Promise(Agenda agenda) {
    this.agenda = agenda;
  }

  /** Returns a new promise, after {@code start} has had it. What that throws rejects it. */
  static <T extends @Nullable Object> Promise<T> start(Consumer<Promise<T>> start) {
    if (Task.current() != null) {
      return Task.<Promise<T>>onLoop(() -> Promise.<T>start(start));
    }
    Promise<T> promise = new Promise<T>(Turn.isOnThisThread() ? Turn.agenda() : Agenda.SHARED);
    Turn.take(
        () -> {
          Turn.stay().add(promise);
          promise.attempt(() -> start.accept(promise));
        });
    return promise;
  }

  /** Returns the future itself, or a promise that follows one of Java's or of another agenda. */
  static <T extends @Nullable Object> Promise<T> of(CompletableFuture<T> future) {
    if (future instanceof Promise<T> own) {
      if (Turn.isIn(own.agenda)) {
        return own;
      }
      own.handled = true;
    }
    return Turn.agenda().<T>mirror(future);
  }

  /** Returns the same future with a wider type, which is safe for whoever only reads it. */
  static <T extends @Nullable Object> CompletableFuture<T> widen(
      CompletableFuture<? extends T> future) {
    return Unchecked.<CompletableFuture<T>>cast(future);
  }

  /** Returns how any future has settled, or null if it is pending. This needs no turn. */
  static <T extends @Nullable Object> @Nullable Outcome<? extends T> outcomeOf(
      CompletableFuture<T> future) {
    if (future instanceof Promise<T> own) {
      return own.outcome;
    }
    try {
      return future.isDone() ? Outcome.<T>of(future.join()) : null;
    } catch (CompletionException | CancellationException failure) {
      return Outcome.<T>rejected(failure);
    }
  }

  void react(Consumer<Outcome<? extends T>> reaction) {
    Agenda lock = Turn.agenda().isProgram() ? Turn.home() : null;
    observe(result -> Turn.enqueue(() -> Turn.within(lock, () -> reaction.accept(result))));
  }

  /** Hears of the outcome at once, and not in a microtask. */
  void observe(Consumer<Outcome<? extends T>> reaction) {
    handled = true;
    Outcome<? extends T> known = outcome;
    if (known == null) {
      reactions.add(reaction);
    } else {
      reaction.accept(known);
    }
  }

  void attempt(Runnable code) {
    try {
      code.run();
    } catch (RuntimeException | Error thrown) {
      settle(Outcome.<T>rejected(thrown));
    }
  }

  void fulfil(T value) {
    settle(Outcome.<T>of(value));
  }

  /** Settles as another promise does, which costs a tick to subscribe and one to react. */
  void follow(CompletableFuture<T> other) {
    if (other == this) {
      throw new JsError.TypeError("Chaining cycle detected for promise #<Promise>");
    }
    Turn.enqueue(() -> Promise.<T>of(other).react(result -> settle(result)));
  }

  /** Settles this promise, unless it has settled. Any thread may call this. */
  void settle(Outcome<? extends T> result) {
    if (!Turn.isIn(agenda)) {
      Task.runOnLoop(() -> agenda.deliver(() -> settle(result)));
      return;
    }
    if (outcome != null) {
      return;
    }
    outcome = result;
    reactions.forEach(reaction -> reaction.accept(result));
    reactions.clear();
    if (getNumberOfDependents() > 0) {
      // Java's callbacks may block, or call translated code and wait for it.
      Turn.afterwards(() -> publishToWaiting(result));
      return;
    }
    publish(result);
    if (!handled && result.reason() != null) {
      Turn.afterMicrotasks(() -> throwIfUnhandled(result));
    }
  }

  private void throwIfUnhandled(Outcome<? extends T> rejection) {
    if (!handled) {
      rejection.get();
    }
  }

  private void publishToWaiting(Outcome<? extends T> result) {
    Stay waiting = maker;
    if (waiting == null) {
      publish(result);
    } else {
      waiting.publish(() -> publish(result));
    }
  }

  private void publish(Outcome<? extends T> result) {
    maker = null;
    Throwable reason = result.reason();
    if (reason == null) {
      super.complete(result.get());
    } else {
      super.completeExceptionally(reason);
    }
  }

  @Override
  public T join() {
    handled = true;
    Outcome<? extends T> known = outcome;
    return known != null && known.reason() == null ? known.get() : super.join();
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    handled = true;
    return super.get();
  }

  @Override
  public T get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    handled = true;
    return super.get(timeout, unit);
  }

  @Override
  public boolean complete(T value) {
    return settleFromJava(Outcome.<T>of(value));
  }

  @Override
  public boolean completeExceptionally(Throwable reason) {
    return settleFromJava(Outcome.<T>rejected(reason));
  }

  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    return completeExceptionally(new CancellationException()) || isCancelled();
  }

  private boolean settleFromJava(Outcome<T> result) {
    if (agenda.isProgram() || Turn.isOnThisThread() || Task.current() != null) {
      settle(result);
    } else {
      Turn.within(agenda, () -> settle(result));
    }
    Outcome<? extends T> known = outcome;
    return known == null || result.equals(known);
  }
}
