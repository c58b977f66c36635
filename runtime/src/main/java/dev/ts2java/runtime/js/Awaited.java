package dev.ts2java.runtime.js;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A chain of an {@link Async} function after an {@code await}, whose value the next link gets. A
 * link that starts with {@code also} hands that value on too.
 *
 * @param <A> the type of the value
 * @param <R> the type of the function's result
 */
public final class Awaited<A extends @Nullable Object, R extends @Nullable Object> {
  private final Function<Function<A, Async.Step<R>>, Async.Step<R>> chain;

  Awaited(Function<Function<A, Async.Step<R>>, Async.Step<R>> chain) {
    this.chain = chain;
  }

  /** Goes on with any steps. */
  public Async.Step<R> then(Function<A, Async.Step<R>> rest) {
    return chain.apply(rest);
  }

  /** Goes on with code that gives the next promise to await. */
  public <T extends @Nullable Object> Awaited<T, R> thenAwait(
      Function<A, CompletableFuture<T>> code) {
    return new Awaited<T, R>(rest -> then(a -> new Async<R>().<T>await(code.apply(a), rest)));
  }

  /** The same where the promise's value is not used. */
  public Async.Step<R> thenWaitFor(Function<A, CompletableFuture<?>> code) {
    return then(a -> new Async<R>().waitFor(code.apply(a)));
  }

  public <T extends @Nullable Object> AwaitedTwo<A, T, R> alsoAwait(
      Function<A, CompletableFuture<T>> code) {
    return new AwaitedTwo<A, T, R>(
        rest -> then(a -> new Async<R>().<T>await(code.apply(a), b -> rest.apply(a, b))));
  }

  public Awaited<A, R> alsoWaitFor(Function<A, CompletableFuture<?>> code) {
    return new Awaited<A, R>(
        rest -> then(a -> new Async<R>().waitFor(code.apply(a)).then(() -> rest.apply(a))));
  }

  /** Ends the function with what the code gives. */
  public Async.Step<R> thenReturn(Function<A, R> code) {
    return then(a -> new Async<R>().result(code.apply(a)));
  }

  /** Ends the function with a promise, as {@link Async#resultOf} does. */
  public Async.Step<R> thenCompose(Function<A, CompletableFuture<? extends R>> code) {
    return then(a -> new Async<R>().resultOf(code.apply(a)));
  }

  /** Goes on with code that neither waits nor returns. */
  public Async.Step<R> thenDo(Consumer<A> code) {
    return then(
        a -> {
          code.accept(a);
          return new Async<R>().next();
        });
  }
}
