package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code Promise} methods, on any future, each taking as many ticks as in Node.
 *
 * <p>The suffix {@code Promise} is for a callback that returns one, and {@code Do} for a callback
 * that returns nothing.
 */
public final class Promises {
  private Promises() {}

  /** {@code new Promise(executor)}. Any thread may call the two functions. */
  public static <T extends @Nullable Object> CompletableFuture<T> create(
      BiConsumer<Consumer<T>, Consumer<JsError>> executor) {
    if (Task.current() != null && Task.isLoadingClass()) {
      throw new IllegalStateException(
          "A task cannot make a promise while Java loads a class. Make it in a function, and call that after the import.");
    }
    return Promise.<T>start(
        promise ->
            executor.accept(
                value -> promise.fulfil(value),
                error -> promise.settle(Outcome.<T>rejected(error))));
  }

  /** {@code new Promise((resolve) => setTimeout(resolve, ms))}. */
  public static CompletableFuture<@Nullable Void> delay(double ms) {
    return Promise.<@Nullable Void>start(
        promise ->
            EventLoop.setTimeout(() -> promise.settle(Outcome.<@Nullable Void>ofVoid()), ms));
  }

  public static CompletableFuture<@Nullable Void> resolve() {
    return Promise.<@Nullable Void>start(
        promise -> promise.settle(Outcome.<@Nullable Void>ofVoid()));
  }

  public static <T extends @Nullable Object> CompletableFuture<T> resolve(T value) {
    return Promise.<T>start(promise -> promise.fulfil(value));
  }

  public static <T extends @Nullable Object> CompletableFuture<T> reject(JsError reason) {
    return Promise.<T>start(promise -> promise.settle(Outcome.<T>rejected(reason)));
  }

  public static <T extends @Nullable Object, U extends @Nullable Object> CompletableFuture<U> then(
      CompletableFuture<T> promise, Function<T, U> callback) {
    return Promises.<T, U>derive(
        promise, (outcome, next) -> next.fulfil(callback.apply(outcome.get())));
  }

  public static <T extends @Nullable Object, U extends @Nullable Object>
      CompletableFuture<U> thenPromise(
          CompletableFuture<T> promise, Function<T, CompletableFuture<U>> callback) {
    return Promises.<T, U>derive(
        promise, (outcome, next) -> next.follow(callback.apply(outcome.get())));
  }

  /** {@code promise.then(callback, handler)}. The handler does not see what the callback throws. */
  public static <T extends @Nullable Object, U extends @Nullable Object>
      CompletableFuture<U> either(
          CompletableFuture<T> promise, Function<T, U> callback, Function<JsError, U> handler) {
    return Promises.<T, U>derive(
        promise,
        (outcome, next) -> {
          JsError error = outcome.caught();
          next.fulfil(error == null ? callback.apply(outcome.get()) : handler.apply(error));
        });
  }

  public static <T extends @Nullable Object> CompletableFuture<@Nullable Void> thenDo(
      CompletableFuture<T> promise, Consumer<T> callback) {
    return Promises.<T, @Nullable Void>derive(
        promise,
        (outcome, next) -> {
          callback.accept(outcome.get());
          next.settle(Outcome.<@Nullable Void>ofVoid());
        });
  }

  public static <T extends @Nullable Object> CompletableFuture<T> catching(
      CompletableFuture<T> promise, Function<JsError, T> handler) {
    return Promises.<T>recover(promise, (error, next) -> next.fulfil(handler.apply(error)));
  }

  public static <T extends @Nullable Object> CompletableFuture<T> catchingPromise(
      CompletableFuture<T> promise, Function<JsError, CompletableFuture<T>> handler) {
    return Promises.<T>recover(promise, (error, next) -> next.follow(handler.apply(error)));
  }

  /** As {@link #catching}, where nobody reads the result: a value is dropped. */
  public static <T extends @Nullable Object> CompletableFuture<@Nullable Void> catchingDo(
      CompletableFuture<T> promise, Consumer<JsError> handler) {
    return Promises.<T, @Nullable Void>derive(
        promise,
        (outcome, next) -> {
          JsError error = outcome.caught();
          if (error == null) {
            outcome.get();
          } else {
            handler.accept(error);
          }
          next.settle(Outcome.<@Nullable Void>ofVoid());
        });
  }

  /** {@code promise.finally(finalizer)}, which the standard defines with a promise in between. */
  public static <T extends @Nullable Object> CompletableFuture<T> always(
      CompletableFuture<T> promise, Runnable finalizer) {
    return Promises.<T, T>derive(
        promise,
        (outcome, next) -> {
          finalizer.run();
          next.follow(
              Promises.<@Nullable Void, T>derive(
                  resolve(), (done, between) -> between.settle(outcome)));
        });
  }

  public static <T extends @Nullable Object> CompletableFuture<List<T>> all(
      List<CompletableFuture<T>> promises) {
    List<CompletableFuture<T>> given = new ArrayList<>(promises);
    return Promises.<List<T>>whenAll(
        given, () -> Each.<CompletableFuture<T>, T>map(given, promise -> promise.join()));
  }

  /** {@code Promise.all} of a pair. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      CompletableFuture<R> allOf(
          CompletableFuture<A> first, CompletableFuture<B> second, BiFunction<A, B, R> combine) {
    return Promises.<R>all(() -> combine.apply(first.join(), second.join()), first, second);
  }

  /** The same for three. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      CompletableFuture<R> allOf(
          CompletableFuture<A> first,
          CompletableFuture<B> second,
          CompletableFuture<C> third,
          AwaitedThree.TriFunction<A, B, C, R> combine) {
    return Promises.<R>all(
        () -> combine.apply(first.join(), second.join(), third.join()), first, second, third);
  }

  /** {@code Promise.all} of a tuple. {@code combine} reads the values with {@code join()}. */
  public static <R extends @Nullable Object> CompletableFuture<R> all(
      Supplier<R> combine, CompletableFuture<?>... promises) {
    return Promises.<R>whenAll(Arrays.<CompletableFuture<?>>asList(promises), combine);
  }

  /**
   * Returns a promise of how another ends, in the same tick. {@code Promise.allSettled} is {@link
   * #all} of these.
   */
  public static <T extends @Nullable Object, R extends @Nullable Object>
      CompletableFuture<R> settled(
          CompletableFuture<T> promise, Function<T, R> fulfilled, Function<JsError, R> rejected) {
    return Promise.<R>start(
        shown ->
            Promise.<T>of(promise)
                .observe(
                    outcome ->
                        shown.attempt(
                            () -> {
                              JsError error = outcome.caught();
                              shown.fulfil(
                                  error == null
                                      ? fulfilled.apply(outcome.get())
                                      : rejected.apply(error));
                            })));
  }

  public static <T extends @Nullable Object> CompletableFuture<T> race(
      List<CompletableFuture<T>> promises) {
    return Promise.<T>start(
        first -> {
          for (CompletableFuture<T> promise : promises) {
            Promise.<T>of(promise).react(outcome -> first.settle(outcome));
          }
        });
  }

  public static <T extends @Nullable Object> CompletableFuture<T> any(
      List<CompletableFuture<T>> promises) {
    int count = promises.size();
    Map<Integer, JsError> errors = new TreeMap<>();
    Runnable throwIfNoneLeft =
        () -> {
          if (errors.size() == count) {
            throw new JsError.AggregateError(
                new ArrayList<>(errors.values()), "All promises were rejected");
          }
        };
    return Promise.<T>start(
        first -> {
          throwIfNoneLeft.run();
          for (int i = 0; i < count; i++) {
            int index = i;
            Promise.<T>of(promises.get(i))
                .react(
                    outcome -> {
                      JsError error = outcome.caught();
                      if (error == null) {
                        first.settle(outcome);
                      } else {
                        errors.put(index, error);
                        first.attempt(throwIfNoneLeft);
                      }
                    });
          }
        });
  }

  private static <R extends @Nullable Object> CompletableFuture<R> whenAll(
      List<? extends CompletableFuture<?>> promises, Supplier<R> combine) {
    Ref<Integer> left = new Ref<>(promises.size());
    return Promise.<R>start(
        all -> {
          if (promises.isEmpty()) {
            all.fulfil(combine.get());
          }
          for (CompletableFuture<?> promise : promises) {
            Promise.<@Nullable Object>of(Promise.<@Nullable Object>widen(promise))
                .react(
                    outcome ->
                        all.attempt(
                            () -> {
                              outcome.get();
                              if (--left.value == 0) {
                                all.fulfil(combine.get());
                              }
                            }));
          }
        });
  }

  private static <T extends @Nullable Object> CompletableFuture<T> recover(
      CompletableFuture<T> promise, BiConsumer<JsError, Promise<T>> handler) {
    return Promises.<T, T>derive(
        promise,
        (outcome, next) -> {
          JsError error = outcome.caught();
          if (error == null) {
            next.settle(outcome);
          } else {
            handler.accept(error, next);
          }
        });
  }

  /** Returns the promise that a reaction settles, or rejects by throwing. */
  private static <T extends @Nullable Object, U extends @Nullable Object>
      CompletableFuture<U> derive(
          CompletableFuture<T> promise, BiConsumer<Outcome<? extends T>, Promise<U>> reaction) {
    return Promise.<U>start(
        next ->
            Promise.<T>of(promise)
                .react(outcome -> next.attempt(() -> reaction.accept(outcome, next))));
  }

  /** {@code then} on values of any type, where a handler may be missing, or give a promise. */
  static CompletableFuture<@Nullable Object> thenEither(
      CompletableFuture<@Nullable Object> promise,
      @Nullable Function<@Nullable Object, @Nullable Object> fulfilled,
      @Nullable Function<@Nullable Object, @Nullable Object> rejected) {
    return Promises.<@Nullable Object, @Nullable Object>derive(
        promise,
        (outcome, next) -> {
          JsError reason = outcome.caught();
          Object value =
              reason != null && rejected != null
                  ? rejected.apply(reason)
                  : fulfilled != null ? fulfilled.apply(outcome.stored()) : outcome.stored();
          if (Js.bare(value) instanceof CompletableFuture<?>) {
            next.follow(Dynamic.promise(value));
          } else {
            next.fulfil(Unchecked.<@Nullable Object>cast(value));
          }
        });
  }

  /** Returns the same promise with its value in another Java type. It settles in the same tick. */
  public static <T extends @Nullable Object, U extends @Nullable Object> CompletableFuture<U> view(
      CompletableFuture<T> promise, Function<T, U> read) {
    return Promise.<U>start(
        shown ->
            Promise.<T>of(promise)
                .observe(outcome -> shown.attempt(() -> shown.fulfil(read.apply(outcome.get())))));
  }
}
