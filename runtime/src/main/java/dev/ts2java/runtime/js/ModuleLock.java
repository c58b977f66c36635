package dev.ts2java.runtime.js;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Guards the changing state of some modules, as Node's single thread does. It is reentrant.
 *
 * <pre>{@code
 * LOCK.lock();
 * try {
 *   return ++counter;
 * } finally {
 *   LOCK.unlock();
 * }
 * }</pre>
 *
 * <p>What is started under it holds it again when it goes on: the rest of an async function or a
 * generator, a promise's callback, and a timer. It is not held while these wait.
 */
public final class ModuleLock {
  private static final ClassValue<ModuleLock> BY_HOME =
      new ClassValue<>() {
        @Override
        protected ModuleLock computeValue(Class<?> home) {
          return new ModuleLock();
        }
      };

  private final Agenda agenda = Agenda.forCalls();

  private ModuleLock() {}

  /** Returns the one lock of the state in a class, which this does not initialise. */
  public static ModuleLock of(Class<?> home) {
    return BY_HOME.get(home);
  }

  public void lock() {
    Turn.enter(agenda);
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

  /** The outermost call first runs the microtasks that have been queued under the lock. */
  public void unlock() {
    Turn.leave();
  }
}
