package dev.ts2java.runtime.js;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** As {@link Awaited}, with the values of three awaits. */
public final class AwaitedThree<
    A extends @Nullable Object,
    B extends @Nullable Object,
    C extends @Nullable Object,
    R extends @Nullable Object> {
  /** A link that gives something. */
  @FunctionalInterface
  public interface TriFunction<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      T extends @Nullable Object> {
    T apply(A a, B b, C c);
  }

  /** A link that gives nothing. */
  @FunctionalInterface
  public interface TriConsumer<
      A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object> {
    void accept(A a, B b, C c);
  }

  private final Function<TriFunction<A, B, C, Async.Step<R>>, Async.Step<R>> chain;

  AwaitedThree(Function<TriFunction<A, B, C, Async.Step<R>>, Async.Step<R>> chain) {
    this.chain = chain;
  }

  public Async.Step<R> then(TriFunction<A, B, C, Async.Step<R>> rest) {
    return chain.apply(rest);
  }

  public <T extends @Nullable Object> Awaited<T, R> thenAwait(
      TriFunction<A, B, C, CompletableFuture<T>> code) {
    return new Awaited<T, R>(
        rest -> then((a, b, c) -> new Async<R>().<T>await(code.apply(a, b, c), rest)));
  }

  public Async.Step<R> thenWaitFor(TriFunction<A, B, C, CompletableFuture<?>> code) {
    return then((a, b, c) -> new Async<R>().waitFor(code.apply(a, b, c)));
  }

  public AwaitedThree<A, B, C, R> alsoWaitFor(TriFunction<A, B, C, CompletableFuture<?>> code) {
    return new AwaitedThree<A, B, C, R>(
        rest ->
            then(
                (a, b, c) ->
                    new Async<R>().waitFor(code.apply(a, b, c)).then(() -> rest.apply(a, b, c))));
  }

  public Async.Step<R> thenReturn(TriFunction<A, B, C, R> code) {
    return then((a, b, c) -> new Async<R>().result(code.apply(a, b, c)));
  }

  public Async.Step<R> thenCompose(TriFunction<A, B, C, CompletableFuture<? extends R>> code) {
    return then((a, b, c) -> new Async<R>().resultOf(code.apply(a, b, c)));
  }

  public Async.Step<R> thenDo(TriConsumer<A, B, C> code) {
    return then(
        (a, b, c) -> {
          code.accept(a, b, c);
          return new Async<R>().next();
        });
  }
}
