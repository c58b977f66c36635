package dev.ts2java.runtime.js;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time into an event loop. A thread comes to hold two only through Java code
 * in between, whose order no translation can know, so a circle of waiting threads is broken here.
 */
final class Gate extends AbstractQueuedSynchronizer {
  private static final long serialVersionUID = 1L;

  /** What each thread waits for that holds another gate meanwhile. */
  private static final Map<Thread, Gate> WANTED = new HashMap<>();

  private transient @Nullable Thread owner;

  void lock() {
    acquire(1);
  }

  boolean tryLock() {
    return tryAcquire(1);
  }

  void unlock() {
    release(1);
  }

  /** Makes another thread the owner, as often as this is locked; see {@link Deputy}. */
  void passTo(Thread other) {
    owner = other;
  }

  /** The state counts how often the owner has locked it. */
  @Override
  protected boolean tryAcquire(int times) {
    Thread own = Thread.currentThread();
    int held = getState();
    if (held == 0 && compareAndSetState(0, times)) {
      owner = own;
      return true;
    } else if (held != 0 && own.equals(owner)) {
      setState(held + times);
      return true;
    }
    return false;
  }

  @Override
  protected boolean tryRelease(int times) {
    int held = getState() - times;
    if (held == 0) {
      owner = null;
    }
    setState(held);
    return held == 0;
  }

  /** Locks this. The thread that would close a circle lets go of what it holds while it waits. */
  void lockBeside(Supplier<List<Gate>> holding) {
    if (tryLock()) {
      return;
    }
    List<Gate> held = holding.get();
    if (held.isEmpty()) {
      lock();
    } else if (announce()) {
      lock();
      synchronized (WANTED) {
        WANTED.remove(Thread.currentThread());
      }
    } else {
      held.forEach(Gate::unlock);
      lockAll(JsArrays.<Gate>concat(List.of(this), held));
    }
  }

  /** Notes that this thread waits here, unless the owner waits for this thread. */
  private boolean announce() {
    Thread own = Thread.currentThread();
    synchronized (WANTED) {
      Gate gate = this;
      for (int left = WANTED.size(); gate != null && left >= 0; left--) {
        Thread holder = gate.getState() == 0 ? null : gate.owner;
        if (own.equals(holder)) {
          return false;
        }
        gate = holder == null ? null : WANTED.get(holder);
      }
      WANTED.put(own, this);
      return true;
    }
  }

  /** Locks each as often as it is listed, and never waits while it holds one. */
  static void lockAll(List<Gate> gates) {
    int taken = 0;
    while (taken < gates.size()) {
      Gate next = gates.get(taken);
      if (next.tryLock()) {
        taken++;
      } else {
        gates.subList(0, taken).forEach(Gate::unlock);
        next.lock();
        taken = gates.get(0).equals(next) ? 1 : 0;
        if (taken == 0) {
          next.unlock();
        }
      }
    }
  }
}
