package dev.ts2java.runtime.js;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Node's event loop: microtasks and timers. In one loop, callbacks and async functions run one at a
 * time, whatever the thread. A program has a loop, and so has each {@link ModuleLock} and each call
 * from {@link #begin} to {@link #end}. All other code shares one.
 *
 * <p>Java may also call an async function outside {@link #run}. Its microtasks then run before the
 * call returns, its timers on a daemon thread, and what follows one of Java's futures on the thread
 * that completes it, unless the loop is busy. A rejection is the caller's to see, and an exception
 * in a timer goes to the thread's handler for uncaught exceptions.
 */
public final class EventLoop {
  private EventLoop() {}

  /**
   * Runs a program on this thread, and then its microtasks and timers, until none is left and it
   * awaits no future of Java's. Inside another program it is simply a part of that one.
   *
   * <p>What would end Node's process is thrown, and the rest is dropped: an exception in the
   * program or a callback, or a rejection that has no handler once the microtasks have run.
   */
  public static void run(Runnable program) {
    if (Turn.isOnThisThread()) {
      program.run();
    } else {
      Agenda.runProgram(program);
    }
  }

  /**
   * Runs synchronous code that Java may have called, such as a module's initialiser, so that no
   * microtask or timer runs before it ends. It does not wait for timers.
   */
  public static void enter(Runnable code) {
    Turn.take(code);
  }

  /**
   * Runs the statements of a module that waits at its top level, and returns when they have ended.
   * They all run on this thread, since any other would block until the module's class is loaded.
   */
  public static void load(Supplier<CompletableFuture<@Nullable Void>> statements) {
    CompletableFuture<Outcome<? extends @Nullable Object>> end =
        new Stage<Outcome<? extends @Nullable Object>>();
    Runnable start =
        () ->
            Promise.<@Nullable Object>of(Promise.<@Nullable Object>widen(statements.get()))
                .observe(end::complete);
    if (Turn.isOnThisThread() && Turn.agenda().isProgram()) {
      start.run();
    } else {
      Agenda.runUntilDone(start, end);
    }
    end.join().get();
  }

  /**
   * Starts a call that shares no state with others, and so gets a loop of its own. Inside other
   * translated code it stays in that code's loop.
   */
  public static void begin() {
    Turn.enterAny();
  }

  /** Ends what {@link #begin} has started. The outermost call runs the microtasks. */
  public static void end() {
    Turn.leave();
  }

  public static double setTimeout(Runnable callback) {
    return setTimeout(callback, 0);
  }

  public static double setTimeout(Runnable callback, double ms) {
    return addTimer(callback, ms, false);
  }

  public static double setInterval(Runnable callback) {
    return setInterval(callback, 0);
  }

  public static double setInterval(Runnable callback, double ms) {
    return addTimer(callback, ms, true);
  }

  /** Cancels a timeout or an interval. An unknown id is ignored. */
  public static void clearTimeout(double id) {
    Agenda.clearTimer(id);
  }

  public static void queueMicrotask(Runnable callback) {
    Turn.take(() -> Turn.enqueue(Turn.atHome(callback)));
  }

  private static double addTimer(Runnable callback, double ms, boolean repeats) {
    Ref<Double> id = new Ref<>(0.0);
    Turn.take(() -> id.value = Turn.agenda().addTimer(Turn.atHome(callback), ms, repeats));
    return id.value;
  }
}
