package dev.ts2java.runtime.js;

import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** As {@link Awaited}, with the values of two awaits. */
public final class AwaitedTwo<
    A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> {
  private final Function<BiFunction<A, B, Async.Step<R>>, Async.Step<R>> chain;

  AwaitedTwo(Function<BiFunction<A, B, Async.Step<R>>, Async.Step<R>> chain) {
    this.chain = chain;
  }

  public Async.Step<R> then(BiFunction<A, B, Async.Step<R>> rest) {
    return chain.apply(rest);
  }

  public <T extends @Nullable Object> Awaited<T, R> thenAwait(
      BiFunction<A, B, CompletableFuture<T>> code) {
    return new Awaited<T, R>(
        rest -> then((a, b) -> new Async<R>().<T>await(code.apply(a, b), rest)));
  }

  public Async.Step<R> thenWaitFor(BiFunction<A, B, CompletableFuture<?>> code) {
    return then((a, b) -> new Async<R>().waitFor(code.apply(a, b)));
  }

  public <T extends @Nullable Object> AwaitedThree<A, B, T, R> alsoAwait(
      BiFunction<A, B, CompletableFuture<T>> code) {
    return new AwaitedThree<A, B, T, R>(
        rest ->
            then((a, b) -> new Async<R>().<T>await(code.apply(a, b), c -> rest.apply(a, b, c))));
  }

  public AwaitedTwo<A, B, R> alsoWaitFor(BiFunction<A, B, CompletableFuture<?>> code) {
    return new AwaitedTwo<A, B, R>(
        rest ->
            then((a, b) -> new Async<R>().waitFor(code.apply(a, b)).then(() -> rest.apply(a, b))));
  }

  public Async.Step<R> thenReturn(BiFunction<A, B, R> code) {
    return then((a, b) -> new Async<R>().result(code.apply(a, b)));
  }

  public Async.Step<R> thenCompose(BiFunction<A, B, CompletableFuture<? extends R>> code) {
    return then((a, b) -> new Async<R>().resultOf(code.apply(a, b)));
  }

  public Async.Step<R> thenDo(BiConsumer<A, B> code) {
    return then(
        (a, b) -> {
          code.accept(a, b);
          return new Async<R>().next();
        });
  }
}
