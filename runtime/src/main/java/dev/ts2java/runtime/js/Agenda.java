package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.IdentityHashMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What is left to wait for, timers and Java's futures, and the loop that gives each its turn. */
final class Agenda {
  /** Serves calls from Java, with a daemon thread for as long as there are timers. */
  static final Agenda BACKGROUND = new Agenda(false);

  private static final ExecutorService CALLBACKS =
      Executors.newCachedThreadPool(code -> daemon(code, "ts2java-callbacks"));

  private final boolean isProgram;
  private final Timers timers = new Timers();
  private final IdentityHashMap<Object, Object> mirrors = new IdentityHashMap<>();
  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
  private @Nullable Thread driver;

  private Agenda(boolean isProgram) {
    this.isProgram = isProgram;
  }

  static void runProgram(Runnable program) {
    Agenda agenda = new Agenda(true);
    Turn.run(agenda, program);
    agenda.drive();
  }

  boolean isProgram() {
    return isProgram;
  }

  /** Gives a turn to something that happened outside. */
  void interject(Runnable event) {
    Turn.run(
        this,
        () -> {
          timers.catchUp();
          event.run();
        });
  }

  double addTimer(Runnable callback, double ms, boolean repeats) {
    double id = timers.add(isProgram ? callback : () -> Turn.runOrReport(callback), ms, repeats);
    if (!isProgram && driver == null) {
      Thread thread = daemon(this::drive, "ts2java-timers");
      driver = thread;
      thread.start();
    }
    wake();
    return id;
  }

  /** Returns Java's callback in a form that cannot hold up the background's timers by blocking. */
  Runnable detached(Runnable callback) {
    return Thread.currentThread().equals(driver) ? () -> CALLBACKS.execute(callback) : callback;
  }

  private static Thread daemon(Runnable code, String name) {
    Thread thread = new Thread(code, name);
    thread.setDaemon(true);
    return thread;
  }

  void clearTimer(double id) {
    timers.clear(id);
    wake();
  }

  /** Has the background thread look again at how long to wait. A program's thread is awake. */
  private void wake() {
    if (driver != null && events.isEmpty() && !Thread.currentThread().equals(driver)) {
      events.add(() -> {});
    }
  }

  /**
   * Returns the promise that follows a future of Java's: one for each, to keep reactions in order.
   */
  <T extends @Nullable Object> Promise<T> mirror(CompletableFuture<T> future) {
    Object known = mirrors.get(future);
    if (known != null) {
      return Unchecked.<Promise<T>>cast(known);
    }
    Promise<T> mirror = new Promise<T>();
    mirrors.put(future, mirror);
    Runnable settle =
        () -> {
          mirrors.remove(future);
          Outcome<? extends T> outcome = Promise.<T>outcomeOf(future);
          if (outcome != null) {
            mirror.settle(outcome);
          }
        };
    var unused = future.whenComplete((value, failure) -> deliver(settle));
    return mirror;
  }

  private void deliver(Runnable event) {
    if (Turn.isOnThisThread() && Turn.agenda().equals(this)) {
      event.run();
    } else if (isProgram) {
      events.add(event);
    } else {
      Turn.take(event);
    }
  }

  private void drive() {
    Ref<Long> wait = new Ref<>(0L);
    while (wait.value >= 0) {
      Runnable event = nextEvent(wait.value);
      if (event != null) {
        interject(event);
      }
      Turn.run(this, () -> wait.value = advance());
    }
  }

  /**
   * Fires a timer if one is due. Returns the nanoseconds to wait next, or -1 if nothing is left.
   */
  private long advance() {
    if (timers.isEmpty() && (!isProgram || mirrors.isEmpty())) {
      driver = null;
      return -1;
    }
    long wait = timers.nanosToNext();
    if (wait > 0) {
      return wait;
    }
    timers.fireNext();
    return 0;
  }

  private @Nullable Runnable nextEvent(long nanos) {
    try {
      return events.poll(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      if (!isProgram) {
        // Callers still wait for these timers.
        return null;
      }
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The program was interrupted while it waited", interrupted);
    }
  }
}
