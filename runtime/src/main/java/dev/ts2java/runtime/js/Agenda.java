package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.IdentityHashMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * One event loop: what is left to wait for, timers and futures, and who gives each its turn. A
 * program has one, which its own thread drives. So has each {@link ModuleLock}, and each call from
 * Java that needs no lock; those have no thread of their own.
 */
final class Agenda {
  /** Serves code that has entered no other, such as what earlier releases have generated. */
  static final Agenda SHARED = forCalls();

  final Gate gate = new Gate();

  private final Timers timers = new Timers();
  private final IdentityHashMap<Object, Object> mirrors = new IdentityHashMap<>(2);
  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();

  /** Whether a worker is on its way to take the next event. */
  private final AtomicBoolean summoned = new AtomicBoolean();

  /** False once a program has ended, since Java code may still settle its promises. */
  private volatile boolean isProgram;

  private @Nullable Future<?> alarm;

  private Agenda(boolean isProgram) {
    this.isProgram = isProgram;
  }

  static Agenda forCalls() {
    return new Agenda(false);
  }

  static void runProgram(Runnable program) {
    Agenda agenda = new Agenda(true);
    try {
      agenda.turn(program);
      while (!agenda.timers.isEmpty() || !agenda.mirrors.isEmpty() || !agenda.events.isEmpty()) {
        agenda.advance(Long.MAX_VALUE);
      }
    } finally {
      agenda.timers.clearAll();
      agenda.mirrors.clear();
      agenda.isProgram = false;
    }
    agenda.summonIfNeeded();
  }

  boolean isProgram() {
    return isProgram;
  }

  private void turn(Runnable code) {
    gate.lock();
    Turn.run(this, code);
  }

  /** Gives a program's next event or timer its turn, if one comes within some nanoseconds. */
  void advance(long patience) {
    Runnable event;
    try {
      event = events.poll(Math.min(patience, timers.nanosToNext()), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The program was interrupted while it waited", interrupted);
    }
    if (event != null) {
      turn(event);
    }
    if (timers.nanosToNext() <= 0) {
      turn(() -> timers.fireNext(() -> {}));
    }
  }

  /** Does a program's next piece of work, if one is due, as part of the turn that is running. */
  void advanceInTurn() {
    Runnable event = isProgram ? events.poll() : null;
    if (event != null) {
      event.run();
    } else if (isProgram && timers.nanosToNext() <= 0) {
      timers.fireNext(() -> {});
    }
  }

  /**
   * Runs a program on this thread until a future is done. What is left of it goes on as after a
   * call from Java.
   */
  static void runUntilDone(Runnable start, CompletableFuture<?> done) {
    Agenda agenda = new Agenda(true);
    try {
      agenda.turn(start);
      while (!done.isDone()) {
        agenda.advance(Long.MAX_VALUE);
      }
    } finally {
      agenda.isProgram = false;
      agenda.turn(agenda::setAlarm);
    }
    agenda.summonIfNeeded();
  }

  /** Something has happened outside, at a time that the timers' logical clock does not know. */
  void noteOutsideEvent() {
    if (!timers.isEmpty()) {
      timers.catchUp();
    }
  }

  /** Runs an event here: at once if that means no waiting, and else as soon as it can. */
  void deliver(Runnable event) {
    if (Turn.isIn(this)) {
      event.run();
      return;
    }
    Runnable outside =
        () -> {
          noteOutsideEvent();
          event.run();
        };
    if (!isProgram && !Turn.isOnThisThread() && events.isEmpty() && gate.tryLock()) {
      Turn.run(this, outside);
    } else {
      post(outside);
    }
  }

  private void post(Runnable event) {
    events.add(event);
    summonIfNeeded();
  }

  private void summonIfNeeded() {
    if (!isProgram && !events.isEmpty() && summoned.compareAndSet(false, true)) {
      Daemons.WORKERS.execute(this::serve);
    }
  }

  /** A worker takes one event, since Java's code in it or after it may block that thread. */
  private void serve() {
    turn(
        () -> {
          Runnable event = events.poll();
          summoned.set(false);
          summonIfNeeded();
          if (event != null) {
            event.run();
          }
        });
  }

  double addTimer(Runnable callback, double ms, boolean repeats) {
    double id = timers.add(this, callback, ms, repeats);
    setAlarm();
    return id;
  }

  /** Any thread may clear any agenda's timer. */
  static void clearTimer(double id) {
    Agenda owner = Timers.cancel(id);
    if (owner != null) {
      owner.deliver(
          () -> {
            owner.timers.clear(id);
            owner.setAlarm();
          });
    }
  }

  /** A program's thread looks at the timers by itself. */
  private void setAlarm() {
    if (alarm != null) {
      alarm.cancel(false);
    }
    alarm =
        isProgram || timers.isEmpty()
            ? null
            : Daemons.after(timers.nanosToNext(), () -> post(this::ring));
  }

  private void ring() {
    try {
      if (timers.nanosToNext() <= 0) {
        timers.fireNext(this::setAlarm);
      }
    } finally {
      setAlarm();
    }
  }

  /**
   * Returns the promise that follows a future of Java's, or of another agenda: one for each, to
   * keep reactions in order.
   */
  <T extends @Nullable Object> Promise<T> mirror(CompletableFuture<T> future) {
    Object known = mirrors.get(future);
    if (known != null) {
      return Unchecked.<Promise<T>>cast(known);
    }
    Promise<T> mirror = new Promise<T>(this);
    mirrors.put(future, mirror);
    Runnable settle =
        () -> {
          Outcome<? extends T> outcome = Promise.<T>outcomeOf(future);
          if (mirrors.remove(future) != null && outcome != null) {
            mirror.settle(outcome);
          }
        };
    if (Promise.<T>outcomeOf(future) != null) {
      settle.run();
    } else {
      var unused = future.whenComplete((value, failure) -> deliver(settle));
    }
    return mirror;
  }
}
