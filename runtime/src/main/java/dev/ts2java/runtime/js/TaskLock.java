package dev.ts2java.runtime.js;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A {@link ModuleLock} for code that may run in one of the {@link Tasks}. */
public final class TaskLock {
  private final ModuleLock lock;

  private TaskLock(ModuleLock lock) {
    this.lock = lock;
  }

  /** Returns the one lock of the state in a class, which this does not initialise. */
  public static TaskLock of(Class<?> home) {
    return new TaskLock(ModuleLock.of(home));
  }

  public void lock() {
    Task task = Task.current();
    if (task == null) {
      lock.lock();
    } else {
      task.lock(lock);
    }
  }

  /** Computes a value under the lock, where no statement can stand. */
  public <T extends @Nullable Object> T get(Supplier<T> value) {
    lock();
    try {
      return value.get();
    } finally {
      unlock();
    }
  }

  public void unlock() {
    Task task = Task.current();
    if (task == null) {
      lock.unlock();
    } else {
      task.unlock();
    }
  }
}
