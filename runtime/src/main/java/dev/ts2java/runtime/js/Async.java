package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The statements of an async function or a generator, as steps. Making a step runs nothing: the
 * body returns it, and a trampoline runs it. Only {@link #await} and {@link #resultOf} take ticks.
 *
 * <pre>{@code
 * return Async.run(async -> async.await(load(id)).thenReturn(user -> user.name()));
 * }</pre>
 *
 * @param <R> the type of the function's result
 */
public final class Async<R extends @Nullable Object> {
  /** Whether it is the body of an async generator. */
  private final boolean awaitsItems;

  Async() {
    this(false);
  }

  Async(boolean awaitsItems) {
    this.awaitsItems = awaitsItems;
  }

  /** Calls an async function, which runs at once, up to its first await. An exception rejects. */
  public static <R extends @Nullable Object> CompletableFuture<R> run(
      Function<Async<R>, Step<R>> body) {
    return Promise.<R>start(
        promise -> Trampoline.<R>settling(promise).resume(() -> body.apply(new Async<R>())));
  }

  /**
   * The same for a function that Java may call, and that shares no state with other calls. It waits
   * for none of them.
   */
  public static <R extends @Nullable Object> CompletableFuture<R> call(
      Function<Async<R>, Step<R>> body) {
    EventLoop.begin();
    try {
      return Async.<R>run(body);
    } finally {
      EventLoop.end();
    }
  }

  /** As {@link #call}, for a function that never waits. */
  public static <R extends @Nullable Object> CompletableFuture<R> supply(Supplier<R> body) {
    return Async.<R>call(async -> async.result(body.get()));
  }

  /** The same for one without a result. */
  public static CompletableFuture<@Nullable Void> perform(Runnable body) {
    return Async.<@Nullable Void>call(async -> async.next().thenDo(body));
  }

  /** Starts a chain with {@code await promise}. */
  public <T extends @Nullable Object> Awaited<T, R> await(CompletableFuture<T> promise) {
    return new Awaited<T, R>(rest -> this.<T>await(promise, rest));
  }

  /** The same at the start of a {@code try}, which also sees what the code throws. */
  public <T extends @Nullable Object> Awaited<T, R> tryAwait(Supplier<CompletableFuture<T>> code) {
    return next().<T>thenAwait(code);
  }

  /** {@code await promise;}, whose value is not used. */
  public Step<R> waitFor(CompletableFuture<?> promise) {
    return this.<@Nullable Object>await(Promise.<@Nullable Object>widen(promise), done -> next());
  }

  /** The same at the start of a {@code try}. */
  public Step<R> tryWaitFor(Supplier<CompletableFuture<?>> code) {
    return next().thenWaitFor(code);
  }

  /** An early {@code return value}, in a link that otherwise gives the next promise to await. */
  public <T extends @Nullable Object> CompletableFuture<T> returning(R value) {
    return new Early<T, R>(result(value));
  }

  /** The same for {@code return;}. */
  public <T extends @Nullable Object> CompletableFuture<T> returning() {
    return new Early<T, R>(end());
  }

  /** Stands in the place of a promise, and is never settled. */
  private static final class Early<T extends @Nullable Object, R extends @Nullable Object>
      extends CompletableFuture<T> {
    final Step<R> exit;

    Early(Step<R> exit) {
      this.exit = exit;
    }
  }

  public <T extends @Nullable Object> Step<R> await(
      CompletableFuture<T> promise, Function<T, Step<R>> rest) {
    if (promise instanceof Early<?, ?> early) {
      return Unchecked.<Step<R>>cast(early.exit);
    }
    return new Step<R>(
        trampoline -> {
          Promise.<T>of(promise)
              .react(outcome -> trampoline.resume(() -> rest.apply(outcome.get())));
          return null;
        });
  }

  /** {@code yield item}, in a generator. */
  public Step<R> emit(R item, Supplier<Step<R>> rest) {
    return exchange(item, ignored -> rest.get());
  }

  /** The same, where the value that the next call of {@code next} sends is used. */
  public Step<R> exchange(R item, Function<@Nullable Object, Step<R>> rest) {
    return handing(item, how -> how.<R>at(rest));
  }

  private Step<R> handing(R item, Function<Resumption, Step<R>> rest) {
    return new Step<R>(
        trampoline -> {
          trampoline.hand(item, rest);
          return null;
        });
  }

  /** {@code yield* items}; the rest gets what a generator returns. */
  public Step<R> delegate(Iterable<R> items, Function<@Nullable Object, Step<R>> rest) {
    JsIterator<R> source = JsIterator.<R>of(items);
    if (awaitsItems) {
      return relay(
          (how, sequel) -> await(delayed(source.resume(how)), sequel), Resumption.NEXT, rest);
    }
    return relay((how, sequel) -> sequel.apply(source.resume(how)), Resumption.NEXT, rest);
  }

  /**
   * JavaScript awaits a promise that follows each step of a plain iterator, which takes two ticks.
   * Handing an item over takes one of them here.
   */
  private CompletableFuture<Iteration<R>> delayed(Iteration<R> step) {
    CompletableFuture<Iteration<R>> settled = Promises.<Iteration<R>>resolve(step);
    return step.done() ? Promises.<Iteration<R>, Iteration<R>>then(settled, it -> it) : settled;
  }

  /** The same for an async generator. */
  public Step<R> delegate(AsyncIterator<R> source, Function<@Nullable Object, Step<R>> rest) {
    AsyncIterator<R> items = source.start();
    return relay((how, sequel) -> await(items.request(how), sequel), Resumption.NEXT, rest);
  }

  private Step<R> relay(
      BiFunction<Resumption, Function<Iteration<R>, Step<R>>, Step<R>> ask,
      Resumption how,
      Function<@Nullable Object, Step<R>> rest) {
    return ask.apply(
        how,
        step ->
            !step.done()
                ? handing(step.item().get(0), next -> relay(ask, next, rest))
                : how.kind() == Resumption.Kind.RETURN
                    ? finish(step.value())
                    : rest.apply(step.value()));
  }

  /** {@code return value}, in a generator. */
  public Step<R> finish(@Nullable Object value) {
    return new Exit.Finish<R>(value).step();
  }

  /** {@code return value}. */
  public Step<R> result(R value) {
    return new Exit.Return<R>(promise -> promise.fulfil(value)).step();
  }

  /** {@code return promise}. It is not awaited, so no handler here sees its rejection. */
  public Step<R> resultOf(CompletableFuture<? extends R> promise) {
    return new Exit.Return<R>(own -> own.follow(Promise.<R>widen(promise))).step();
  }

  /** {@code return;}, which fulfils with null: {@code R} must admit that. */
  public Step<R> end() {
    return new Exit.Return<R>(promise -> promise.settle(Outcome.<R>ofVoid())).step();
  }

  /** The normal end of a block. That of the function's body is like {@link #end}. */
  public Step<R> next() {
    return new Exit.Normal<R>().step();
  }

  public Step<R> block(Supplier<Step<R>> body) {
    return new Step<R>(trampoline -> body.get());
  }

  public Step<R> loop(Supplier<Step<R>> body) {
    return loop(() -> true, body);
  }

  public Step<R> loop(BooleanSupplier test, Supplier<Step<R>> body) {
    return loop(test, () -> {}, body);
  }

  /** {@code for (; test; step) body}. */
  public Step<R> loop(BooleanSupplier test, Runnable step, Supplier<Step<R>> body) {
    return Step.<R>labellable(labels -> repeat(labels, test, step, body));
  }

  /** {@code for (let i = start; test; i = step) body}, where nothing else assigns to {@code i}. */
  public Step<R> iterate(
      double start, DoublePredicate test, DoubleUnaryOperator step, DoubleFunction<Step<R>> body) {
    Ref<Double> i = new Ref<>(start);
    return loop(
        () -> test.test(i.value),
        () -> i.value = step.applyAsDouble(i.value),
        () -> body.apply(i.value));
  }

  /** {@code for (const item of items) body}. A list may change meanwhile, as an array may. */
  public <T extends @Nullable Object> Step<R> each(Iterable<T> items, Function<T, Step<R>> body) {
    return Step.<R>labellable(
        labels -> {
          JsIterator<T> source = JsIterator.<T>of(items);
          Iterator<T> iterator = source.iterator();
          return repeat(labels, iterator::hasNext, () -> {}, () -> body.apply(iterator.next()))
              .always(
                  () -> {
                    source.close();
                    return next();
                  });
        });
  }

  /** {@code for await (const item of items) body}. A loop that ends early closes the generator. */
  public <T extends @Nullable Object> Step<R> eachAwaited(
      AsyncIterator<T> source, Function<T, Step<R>> body) {
    AsyncIterator<T> items = source.start();
    return Step.<R>labellable(
        labels ->
            loop(
                () ->
                    await(
                        items.next(),
                        step ->
                            step.done()
                                ? breakLoop()
                                : block(() -> body.apply(step.item().get(0)))
                                    .onExit(
                                        exit ->
                                            exit.continues(labels)
                                                ? next()
                                                : items.closes()
                                                    ? await(items.close(), closed -> exit.step())
                                                    : exit.step()))));
  }

  public Step<R> breakLoop() {
    return new Exit.Break<R>(null).step();
  }

  public Step<R> breakLoop(String label) {
    return new Exit.Break<R>(label).step();
  }

  public Step<R> continueLoop() {
    return new Exit.Continue<R>(null).step();
  }

  public Step<R> continueLoop(String label) {
    return new Exit.Continue<R>(label).step();
  }

  private Step<R> repeat(
      List<String> labels, BooleanSupplier test, Runnable step, Supplier<Step<R>> body) {
    if (!test.getAsBoolean()) {
      return next();
    }
    return block(body)
        .onExit(
            exit -> {
              if (!exit.continues(labels)) {
                return exit instanceof Exit.Break<R> jump && jump.label() == null
                    ? next()
                    : exit.step();
              }
              step.run();
              return repeat(labels, test, step, body);
            });
  }

  /**
   * What is left to do. Each method wraps all that comes before it, so {@code
   * block(a).catching(b).always(c).then(d)} is {@code try a catch b finally c; d}.
   *
   * @param <R> the type of the function's result
   */
  public static final class Step<R extends @Nullable Object> {
    private final Trampoline.Action<R> action;

    /** Makes the statement again, for the labels that it has. */
    private final @Nullable Function<List<String>, Step<R>> withLabels;

    Step(Trampoline.Action<R> action) {
      this(action, null);
    }

    private Step(
        Trampoline.Action<R> action, @Nullable Function<List<String>, Step<R>> withLabels) {
      this.action = action;
      this.withLabels = withLabels;
    }

    private static <R extends @Nullable Object> Step<R> labellable(
        Function<List<String>, Step<R>> withLabels) {
      return new Step<R>(trampoline -> withLabels.apply(List.of()), withLabels);
    }

    /** Labels a loop. On any other step, only {@code breakLoop} can name the label. */
    public Step<R> labelled(String label) {
      Function<List<String>, Step<R>> inner = withLabels;
      return Step.<R>labellable(
          outer -> {
            List<String> labels = JsArrays.<String>concat(outer, List.of(label));
            Step<R> statement =
                inner == null ? this : new Step<R>(trampoline -> inner.apply(labels));
            return statement.onExit(
                exit ->
                    exit instanceof Exit.Break<R> jump && label.equals(jump.label())
                        ? new Exit.Normal<R>().step()
                        : exit.step());
          });
    }

    /** Goes on with {@code rest} if this ends normally. */
    public Step<R> then(Supplier<Step<R>> rest) {
      return onExit(exit -> exit instanceof Exit.Normal<R> ? rest.get() : exit.step());
    }

    /** This and the next four are the links of {@link Awaited}, without a value. */
    public <T extends @Nullable Object> Awaited<T, R> thenAwait(
        Supplier<CompletableFuture<T>> code) {
      return new Awaited<T, R>(rest -> then(() -> new Async<R>().<T>await(code.get(), rest)));
    }

    public Step<R> thenWaitFor(Supplier<CompletableFuture<?>> code) {
      return then(() -> new Async<R>().waitFor(code.get()));
    }

    public Step<R> thenReturn(Supplier<R> code) {
      return then(() -> new Async<R>().result(code.get()));
    }

    public Step<R> thenCompose(Supplier<CompletableFuture<? extends R>> code) {
      return then(() -> new Async<R>().resultOf(code.get()));
    }

    public Step<R> thenDo(Runnable code) {
      return then(
          () -> {
            code.run();
            return new Async<R>().next();
          });
    }

    /** A {@code catch} that ends the function with what the handler gives. */
    public Step<R> catchingReturn(Function<JsError, R> handler) {
      return catching(error -> new Async<R>().result(handler.apply(error)));
    }

    /** A {@code catch} that neither waits nor returns. */
    public Step<R> catchingDo(Consumer<JsError> handler) {
      return catching(error -> new Async<R>().next().thenDo(() -> handler.accept(error)));
    }

    /** A {@code finally} that neither waits nor returns. */
    public Step<R> alwaysDo(Runnable finalizer) {
      return always(() -> new Async<R>().next().thenDo(finalizer));
    }

    public Step<R> catching(Function<JsError, Step<R>> handler) {
      return onExit(
          exit ->
              exit instanceof Exit.Throw<R> failure
                      && failure.thrown() instanceof RuntimeException thrown
                  ? handler.apply(JsError.caught(thrown))
                  : exit.step());
    }

    /** {@code finally}: however this ends, that stands if the finalizer ends normally. */
    public Step<R> always(Supplier<Step<R>> finalizer) {
      return onExit(exit -> finalizer.get().then(() -> exit.step()));
    }

    private Step<R> onExit(Function<Exit<R>, Step<R>> sequel) {
      return new Step<R>(
          trampoline -> {
            trampoline.enter(sequel);
            return this;
          });
    }

    Trampoline.Action<R> action() {
      return action;
    }
  }
}
