package dev.ts2java.runtime.js;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@link Promises} as a chain, for several in a row.
 *
 * <pre>{@code
 * Thenable.of(load(id)).then(user -> user.name()).catching(error -> "nobody").future()
 * }</pre>
 *
 * @param <T> the type of the promise's value
 */
public final class Thenable<T extends @Nullable Object> {
  private final CompletableFuture<T> promise;

  private Thenable(CompletableFuture<T> promise) {
    this.promise = promise;
  }

  public static <T extends @Nullable Object> Thenable<T> of(CompletableFuture<T> promise) {
    return new Thenable<T>(promise);
  }

  /** The promise at the end of the chain. */
  public CompletableFuture<T> future() {
    return promise;
  }

  public <U extends @Nullable Object> Thenable<U> then(Function<T, U> callback) {
    return new Thenable<U>(Promises.<T, U>then(promise, callback));
  }

  public <U extends @Nullable Object> Thenable<U> thenPromise(
      Function<T, CompletableFuture<U>> callback) {
    return new Thenable<U>(Promises.<T, U>thenPromise(promise, callback));
  }

  public <U extends @Nullable Object> Thenable<U> either(
      Function<T, U> callback, Function<JsError, U> handler) {
    return new Thenable<U>(Promises.<T, U>either(promise, callback, handler));
  }

  public <U extends @Nullable Object> Thenable<U> view(Function<T, U> read) {
    return new Thenable<U>(Promises.<T, U>view(promise, read));
  }

  public Thenable<@Nullable Void> thenDo(Consumer<T> callback) {
    return new Thenable<@Nullable Void>(Promises.<T>thenDo(promise, callback));
  }

  public Thenable<T> catching(Function<JsError, T> handler) {
    return new Thenable<T>(Promises.<T>catching(promise, handler));
  }

  public Thenable<T> catchingPromise(Function<JsError, CompletableFuture<T>> handler) {
    return new Thenable<T>(Promises.<T>catchingPromise(promise, handler));
  }

  public Thenable<@Nullable Void> catchingDo(Consumer<JsError> handler) {
    return new Thenable<@Nullable Void>(Promises.<T>catchingDo(promise, handler));
  }

  public Thenable<T> always(Runnable finalizer) {
    return new Thenable<T>(Promises.<T>always(promise, finalizer));
  }
}
