package dev.ts2java.runtime.js;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Acts for a thread that is stuck in a Java callback, as if it had called {@code join}: runs its
 * microtasks, and opens its gates. The thread cannot be asked to lock them again when it wakes, so
 * the deputy does that for it before each piece of news that may wake it.
 */
final class Deputy {
  private static final long POLL_NANOS = 500_000;

  /** How many polls a thread that has been woken may take to show that. */
  private static final int POLLS_TO_WAKE = 100;

  private final Stay stay;
  private final Queue<Runnable> news = new ArrayDeque<>();
  private volatile boolean dismissed;
  private volatile boolean hasLeft;

  /** Whether the thread's turns and gates are in other hands than its own. */
  private volatile boolean inCharge;

  Deputy(Stay stay) {
    this.stay = stay;
  }

  boolean hasLeft() {
    return hasLeft;
  }

  /** Returns false where it comes too late. */
  synchronized boolean offer(Runnable piece) {
    return !hasLeft && news.add(piece);
  }

  private synchronized boolean hasNews() {
    return !news.isEmpty();
  }

  private synchronized @Nullable Runnable nextNews() {
    return news.poll();
  }

  /** The thread runs again, and waits here until it has its gates back. */
  void dismiss() {
    dismissed = true;
    while (inCharge) {
      LockSupport.parkNanos(this, POLL_NANOS);
    }
  }

  void serve() {
    try {
      while (takeCharge()) {
        for (int i = 0; i < POLLS_TO_WAKE && !dismissed && stay.isBlocked(); i++) {
          LockSupport.parkNanos(this, POLL_NANOS);
        }
      }
    } finally {
      synchronized (this) {
        hasLeft = true;
      }
      for (Runnable piece = nextNews(); piece != null; piece = nextNews()) {
        Turn.runOrReport(piece);
      }
    }
  }

  /** Acts until there is news, and hands back. Returns false where the thread is not stuck. */
  private boolean takeCharge() {
    // The thread sets its flag before it reads this one, so one of the two sees the other's.
    inCharge = true;
    try {
      Turn blocked = isNeeded() ? stay.turn : null;
      if (blocked == null) {
        return false;
      }
      List<Gate> gates = blocked.gates();
      gates.forEach(it -> it.passTo(Thread.currentThread()));
      try {
        act(blocked, gates);
      } finally {
        gates.forEach(it -> it.passTo(stay.thread));
      }
      return true;
    } finally {
      inCharge = false;
    }
  }

  private boolean isNeeded() {
    return !dismissed && stay.isStuck();
  }

  private void act(Turn blocked, List<Gate> gates) {
    inPlaceOf(blocked, () -> {});
    while (!hasNews() && isNeeded()) {
      gates.forEach(Gate::unlock);
      LockSupport.parkNanos(this, POLL_NANOS);
      Gate.lockAll(gates);
      // Only a program's own thread runs its loop.
      inPlaceOf(blocked, () -> Turn.agenda().advanceInTurn());
    }
    for (Runnable piece = nextNews(); piece != null; piece = nextNews()) {
      inPlaceOf(blocked, piece);
    }
  }

  /** What the code starts is the blocked thread's, which may be waiting for that too. */
  private void inPlaceOf(Turn blocked, Runnable code) {
    blocked.runInPlace(code).forEach(stay::add);
  }
}
