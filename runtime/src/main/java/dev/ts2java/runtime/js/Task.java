package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A call of blocking code that can wait while its caller goes on: a coroutine. It has a thread only
 * for its stack. The thread that resumes it stays in its {@link Turn} meanwhile, and does for it
 * whatever concerns the event loop and the locks. So the two never run at once, and no other call
 * gets in between them.
 */
final class Task {
  private static final ThreadLocal<@Nullable Task> CURRENT = new ThreadLocal<>();
  private static final Executor THREADS = threads();

  // Each hand-over passes through one of these, which makes the other fields visible.
  private final Semaphore running = new Semaphore(0);
  private final Semaphore serving = new Semaphore(0);

  /** The locks that it has taken, the innermost last. */
  private final List<ModuleLock> locks = new ArrayList<>();

  /** What it asks of the loop's thread; null when it has stopped. */
  private @Nullable Runnable request;

  /** What it has stopped for; null at its end. */
  private @Nullable CompletableFuture<?> awaited;

  private Task() {}

  /** Virtual threads where Java has them. */
  private static Executor threads() {
    try {
      return Runtime.version().feature() >= 21
              && Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(Task.class)
                  instanceof Executor virtual
          ? virtual
          : Daemons.WORKERS;
    } catch (ReflectiveOperationException missing) {
      throw new LinkageError("this Java has no virtual threads", missing);
    }
  }

  /** The task of this thread, unless Java code in it has entered another event loop. */
  static @Nullable Task current() {
    Task task = CURRENT.get();
    return task == null || Turn.isOnThisThread() ? null : task;
  }

  /** Runs code that throws nothing, until it ends or first waits. This needs a turn. */
  static void start(Runnable code) {
    Task task = new Task();
    THREADS.execute(
        () -> {
          task.running.acquireUninterruptibly();
          CURRENT.set(task);
          try {
            code.run();
          } finally {
            CURRENT.remove();
            task.stopFor(null);
          }
        });
    task.resume();
  }

  /** Computes a value on the thread of the event loop, which is this one outside a task. */
  static <T extends @Nullable Object> T onLoop(Supplier<T> work) {
    Task task = current();
    if (task == null) {
      return work.get();
    }
    List<Outcome<T>> outcome = new ArrayList<>(1);
    task.request = () -> outcome.add(Outcome.<T>ofRunning(work));
    task.serving.release();
    task.running.acquireUninterruptibly();
    return outcome.get(0).get();
  }

  /** Whether this thread is initialising a class, whose code no other thread can run meanwhile. */
  static boolean isLoadingClass() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
  }

  /** As {@link #onLoop}, without a value. */
  static void runOnLoop(Runnable work) {
    boolean unused =
        Task.<Boolean>onLoop(
            () -> {
              work.run();
              return true;
            });
  }

  void lock(ModuleLock lock) {
    runOnLoop(lock::lock);
    locks.add(lock);
  }

  void unlock() {
    runOnLoop(locks.remove(locks.size() - 1)::unlock);
  }

  /** Lets others run until a future has settled. */
  void waitFor(CompletableFuture<?> future) {
    stopFor(future);
    running.acquireUninterruptibly();
  }

  /** Takes this thread out of the event loop, which goes on, until it runs what this returns. */
  Runnable stepAside() {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    stopFor(done);
    CURRENT.remove();
    return () -> {
      CURRENT.set(this);
      // The thread that completes it may be the one to resume this task.
      Daemons.WORKERS.execute(() -> done.complete(true));
      running.acquireUninterruptibly();
    };
  }

  private void stopFor(@Nullable CompletableFuture<?> future) {
    request = null;
    awaited = future;
    serving.release();
  }

  private void resume() {
    locks.forEach(ModuleLock::lock);
    for (Runnable asked = proceed(); asked != null; asked = proceed()) {
      asked.run();
    }
    CompletableFuture<?> future = awaited;
    for (int i = locks.size() - 1; i >= 0; i--) {
      locks.get(i).unlock();
    }
    if (future != null) {
      Promise.<@Nullable Object>of(Promise.<@Nullable Object>widen(future))
          .react(outcome -> resume());
    }
  }

  private @Nullable Runnable proceed() {
    running.release();
    serving.acquireUninterruptibly();
    return request;
  }
}
