package dev.ts2java.runtime.js;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Timers in the order of a logical clock, on which code takes no time, so that the order is the
 * same on a busy machine. Each also has a real deadline, before which it does not fire.
 */
final class Timers {
  private static final AtomicLong LAST_ID = new AtomicLong();

  /** The agenda of each timer that has not been cancelled. */
  private static final Map<Double, Agenda> OWNERS = new ConcurrentHashMap<>();

  private final NavigableSet<Timer> queue =
      new TreeSet<>(Comparator.comparingLong(Timer::due).thenComparingLong(Timer::sequence));
  private final Map<Double, Timer> byId = new HashMap<>();
  private long sequence;
  private long now;
  private long realNow;

  /** Times are in nanoseconds. */
  private record Timer(
      double id,
      Runnable callback,
      long delay,
      boolean repeats,
      long due,
      long deadline,
      long sequence) {}

  double add(Agenda owner, Runnable callback, double ms, boolean repeats) {
    // Node's rule for a delay that is too short, too long or NaN.
    long delay = ms >= 1 && ms <= Integer.MAX_VALUE ? (long) ms : 1;
    double id = (double) LAST_ID.incrementAndGet();
    OWNERS.put(id, owner);
    schedule(id, callback, TimeUnit.MILLISECONDS.toNanos(delay), repeats);
    return id;
  }

  private void schedule(double id, Runnable callback, long delay, boolean repeats) {
    if (isEmpty()) {
      realNow = System.nanoTime();
    }
    Timer timer =
        new Timer(id, callback, delay, repeats, now + delay, System.nanoTime() + delay, sequence++);
    byId.put(id, timer);
    queue.add(timer);
  }

  /** Keeps a timer from firing, on any thread. Returns the agenda that still has to clear it. */
  static @Nullable Agenda cancel(double id) {
    return OWNERS.remove(id);
  }

  void clearAll() {
    byId.keySet().forEach(OWNERS::remove);
    byId.clear();
    queue.clear();
  }

  void clear(double id) {
    Timer timer = byId.remove(id);
    if (timer != null) {
      queue.remove(timer);
    }
  }

  boolean isEmpty() {
    return queue.isEmpty();
  }

  long nanosToNext() {
    return isEmpty() ? Long.MAX_VALUE : queue.first().deadline() - System.nanoTime();
  }

  /** Counts the real time that passed until an event from outside, which has no logical one. */
  void catchUp() {
    long real = System.nanoTime();
    now += real - realNow;
    realNow = real;
  }

  /** What is {@code first} runs once the timer has left the queue, since its callback may wait. */
  void fireNext(Runnable first) {
    Timer timer = queue.first();
    queue.remove(timer);
    now = Math.max(now, timer.due());
    realNow = System.nanoTime();
    try {
      first.run();
      if (OWNERS.containsKey(timer.id())) {
        timer.callback().run();
      }
    } finally {
      if (byId.remove(timer.id()) != null && timer.repeats()) {
        schedule(timer.id(), timer.callback(), timer.delay(), true);
      } else {
        OWNERS.remove(timer.id());
      }
    }
  }
}
