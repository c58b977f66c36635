package dev.ts2java.runtime.js;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Promises and timers for code in which an async function is a plain method. A call that is not
 * awaited at once becomes a task. Tasks take turns with their caller, as async functions do.
 *
 * <pre>{@code
 * CompletableFuture<Double> tea = Tasks.start(() -> price("tea"));
 * double milk = price("milk");
 * return Tasks.await(tea) + milk;
 * }</pre>
 */
public final class Tasks {
  private Tasks() {}

  /** Makes a call, and returns its promise as soon as it has ended or has to wait. */
  public static <T extends @Nullable Object> CompletableFuture<T> start(Supplier<T> call) {
    if (Task.isLoadingClass()) {
      // Another thread could not run that class's code before this one has loaded it.
      Outcome<T> outcome = Outcome.<T>ofRunning(call);
      return Promise.<T>start(promise -> promise.settle(outcome));
    }
    begin();
    try {
      return Promise.<T>start(
          promise -> Task.start(() -> promise.settle(Outcome.<T>ofRunning(call))));
    } finally {
      end();
    }
  }

  /** The same for a call without a result. */
  public static CompletableFuture<@Nullable Void> run(Runnable call) {
    return Tasks.<@Nullable Void>start(withoutResult(call));
  }

  /**
   * The same where nobody keeps the promise. An exception ends a program, as in Node, and elsewhere
   * goes to the thread's handler for uncaught exceptions.
   */
  public static void launch(Runnable call) {
    begin();
    try {
      CompletableFuture<@Nullable Void> promise = run(call);
      Task.runOnLoop(
          () -> {
            if (!Turn.agenda().isProgram()) {
              Promise.<@Nullable Void>of(promise).react(outcome -> outcome.get());
            }
          });
    } finally {
      end();
    }
  }

  /** Returns the value of a promise or throws its reason, and lets other tasks run meanwhile. */
  public static <T extends @Nullable Object> T await(CompletableFuture<T> promise) {
    Task task = Task.current();
    if (task == null && Turn.isOnThisThread()) {
      Turn.flush();
    }
    if (Task.isLoadingClass()) {
      if (Promise.<T>outcomeOf(promise) == null) {
        throw new IllegalStateException(
            "A module cannot wait for a promise while Java loads its class. Move that wait into a function, and call it after the import.");
      }
    } else if (task != null) {
      task.waitFor(promise);
      Outcome<? extends T> outcome = Promise.<T>outcomeOf(promise);
      if (outcome != null) {
        return outcome.get();
      }
    }
    try {
      return (Turn.isOnThisThread() ? Promise.<T>of(promise) : promise).join();
    } catch (CompletionException | CancellationException failure) {
      return Outcome.<T>rejected(failure).get();
    }
  }

  /** Makes a call, and in a task, lets others run before it goes on, as {@code await} does. */
  public static <T extends @Nullable Object> T awaitCall(Supplier<T> call) {
    try {
      return call.get();
    } finally {
      if (Task.current() != null) {
        pause();
      }
    }
  }

  /** The same for a call without a result. */
  public static void awaitRun(Runnable call) {
    Tasks.<@Nullable Void>awaitCall(withoutResult(call));
  }

  private static Supplier<@Nullable Void> withoutResult(Runnable call) {
    return () -> {
      call.run();
      return null;
    };
  }

  /** {@code await null}: lets the tasks run that are ready. */
  public static void pause() {
    if (Task.current() != null || Turn.isOnThisThread()) {
      Tasks.<@Nullable Void>await(Promises.resolve());
    }
  }

  /** Makes a call that gives a promise, and waits for that once the call has ended. */
  public static <T extends @Nullable Object> T follow(Supplier<CompletableFuture<T>> call) {
    return Tasks.<T>await(call.get());
  }

  /** Asks an async generator for a step, which only the thread of its event loop may do. */
  public static <T extends @Nullable Object> CompletableFuture<T> ask(
      Supplier<CompletableFuture<T>> request) {
    return Task.<CompletableFuture<T>>onLoop(request);
  }

  /** Runs Java code that blocks, while other tasks and calls go on. */
  public static <T extends @Nullable Object> T aside(Supplier<T> work) {
    Task task = Task.current();
    if ((task == null && !Turn.isOnThisThread()) || Task.isLoadingClass()) {
      return work.get();
    } else if (task == null) {
      Turn.flush();
    }
    Runnable resume = task == null ? Turn.pause() : task.stepAside();
    try {
      return work.get();
    } finally {
      resume.run();
    }
  }

  /** As {@link EventLoop#begin}. A task stays in the loop that has started it. */
  public static void begin() {
    if (Task.current() == null) {
      EventLoop.begin();
    }
  }

  public static void end() {
    if (Task.current() == null) {
      EventLoop.end();
    }
  }

  public static double setTimeout(Runnable callback) {
    return setTimeout(callback, 0);
  }

  public static double setTimeout(Runnable callback, double ms) {
    return Task.<Double>onLoop(() -> EventLoop.setTimeout(callback, ms));
  }

  public static double setInterval(Runnable callback) {
    return setInterval(callback, 0);
  }

  public static double setInterval(Runnable callback, double ms) {
    return Task.<Double>onLoop(() -> EventLoop.setInterval(callback, ms));
  }

  public static void clearTimeout(double id) {
    Task.runOnLoop(() -> EventLoop.clearTimeout(id));
  }

  public static void queueMicrotask(Runnable callback) {
    Task.runOnLoop(() -> EventLoop.queueMicrotask(callback));
  }
}
