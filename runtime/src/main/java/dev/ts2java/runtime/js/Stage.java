package dev.ts2java.runtime.js;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A promise, or a future that Java derives from one. Java code that translated code has called may
 * wait for it: that is like an {@code await}, so the event loop goes on, and no lock is held.
 */
class Stage<T extends @Nullable Object> extends CompletableFuture<T> {
  @Override
  public <U extends @Nullable Object> CompletableFuture<U> newIncompleteFuture() {
    return new Stage<U>();
  }

  @Override
  public T join() {
    Runnable resume = stepAside(Long.MAX_VALUE);
    try {
      return super.join();
    } finally {
      resume.run();
    }
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    Runnable resume = stepAside(Long.MAX_VALUE);
    try {
      return super.get();
    } finally {
      resume.run();
    }
  }

  @Override
  public T get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    long start = System.nanoTime();
    long nanos = Math.max(0, unit.toNanos(timeout));
    Runnable resume = stepAside(nanos);
    try {
      return super.get(nanos - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
    } finally {
      resume.run();
    }
  }

  /** Lets all run that this may depend on. Returns what to do after the wait. */
  private Runnable stepAside(long nanos) {
    Task task = isDone() ? null : Task.current();
    if (task != null) {
      return task.stepAside();
    } else if (isDone() || !Turn.isOnThisThread()) {
      return () -> {};
    }
    Turn.flush();
    if (isDone()) {
      return () -> {};
    }
    Agenda agenda = Turn.agenda();
    Runnable resume = Turn.pause();
    try {
      if (agenda.isProgram()) {
        drive(agenda, nanos);
      }
      return resume;
    } catch (RuntimeException | Error thrown) {
      resume.run();
      throw thrown;
    }
  }

  /** Only a program's own thread runs its loop. */
  private void drive(Agenda program, long nanos) {
    long start = System.nanoTime();
    var unused = whenComplete((value, failure) -> program.deliver(() -> {}));
    for (long left = nanos; !isDone() && left > 0; left = nanos - (System.nanoTime() - start)) {
      program.advance(left);
    }
  }
}
