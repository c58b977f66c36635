package dev.ts2java.runtime.js;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the steps of one call of an async function or a generator, with its open statements on the
 * heap.
 */
final class Trampoline<R extends @Nullable Object> {
  private final Consumer<Exit<R>> ended;
  private final BiConsumer<R, Function<Resumption, Async.Step<R>>> yielded;
  private final Deque<Function<Exit<R>, Async.Step<R>>> open = new ArrayDeque<>();

  /** What a step does. */
  interface Action<R extends @Nullable Object> {
    /** Returns the next step, or null if the function now waits or has ended. */
    Async.@Nullable Step<R> perform(Trampoline<R> trampoline);
  }

  Trampoline(Consumer<Exit<R>> ended, BiConsumer<R, Function<Resumption, Async.Step<R>>> yielded) {
    this.ended = ended;
    this.yielded = yielded;
  }

  /** That of an async function, which settles its promise. */
  static <R extends @Nullable Object> Trampoline<R> settling(Promise<R> promise) {
    return new Trampoline<R>(
        exit -> Trampoline.<R>settle(promise, exit),
        (item, rest) -> {
          throw new IllegalStateException("only a generator yields");
        });
  }

  /** Hands an item over, with what follows it. */
  void hand(R item, Function<Resumption, Async.Step<R>> rest) {
    yielded.accept(item, rest);
  }

  void resume(Supplier<Async.Step<R>> code) {
    Async.Step<R> step = new Async.Step<R>(trampoline -> code.get());
    while (step != null) {
      try {
        step = step.action().perform(this);
      } catch (RuntimeException | Error thrown) {
        step = new Exit.Throw<R>(thrown).step();
      }
    }
  }

  /** Opens a statement, whose sequel decides what follows when it ends. */
  void enter(Function<Exit<R>, Async.Step<R>> sequel) {
    open.push(sequel);
  }

  /** Ends the innermost statement, or else the function. */
  Async.@Nullable Step<R> leave(Exit<R> exit) {
    if (!open.isEmpty()) {
      return open.pop().apply(exit);
    }
    ended.accept(exit);
    return null;
  }

  private static <R extends @Nullable Object> void settle(Promise<R> promise, Exit<R> exit) {
    if (exit instanceof Exit.Return<R> result) {
      result.resolve().accept(promise);
    } else if (exit instanceof Exit.Throw<R> failure) {
      promise.settle(Outcome.<R>rejected(failure.thrown()));
    } else if (exit instanceof Exit.Normal<R>) {
      promise.settle(Outcome.<R>ofVoid());
    } else {
      throw new IllegalStateException(exit + " has no loop around it");
    }
  }
}
