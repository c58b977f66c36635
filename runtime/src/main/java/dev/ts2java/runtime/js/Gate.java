package dev.ts2java.runtime.js;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one thread at a time into an event loop. A thread comes to hold two only through Java code
 * in between, whose order no translation can know, so a circle of waiting threads is broken here.
 */
final class Gate extends ReentrantLock {
  private static final long serialVersionUID = 1L;

  /** What each thread waits for that holds another gate meanwhile. */
  private static final Map<Thread, Gate> WANTED = new HashMap<>();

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
        Thread owner = gate.getOwner();
        if (own.equals(owner)) {
          return false;
        }
        gate = owner == null ? null : WANTED.get(owner);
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
