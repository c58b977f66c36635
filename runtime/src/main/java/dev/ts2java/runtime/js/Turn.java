package dev.ts2java.runtime.js;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of translated code and all the microtasks that follow from it. There is one at a time,
 * whatever the thread, and its lock guards all promises and timers.
 */
final class Turn {
  private static final ReentrantLock LOCK = new ReentrantLock();
  private static @Nullable Turn current;

  private final Agenda agenda;
  private final Queue<Runnable> microtasks = new ArrayDeque<>();
  private final List<Runnable> checks = new ArrayList<>();
  private final List<Runnable> afterwards = new ArrayList<>();

  private Turn(Agenda agenda) {
    this.agenda = agenda;
  }

  static boolean isOnThisThread() {
    return LOCK.isHeldByCurrentThread();
  }

  /** Runs code as part of this thread's turn, or else as a call from Java in a turn of its own. */
  static void take(Runnable code) {
    if (isOnThisThread()) {
      code.run();
    } else {
      Agenda.BACKGROUND.interject(code);
    }
  }

  /** Runs a whole turn. This thread must not be in one. */
  static void run(Agenda agenda, Runnable code) {
    Turn turn = new Turn(agenda);
    LOCK.lock();
    try {
      current = turn;
      turn.complete(code);
    } finally {
      current = null;
      LOCK.unlock();
      turn.afterwards.forEach(Runnable::run);
    }
  }

  private void complete(Runnable code) {
    if (agenda.isProgram()) {
      code.run();
      drain(Runnable::run);
      checks.forEach(Runnable::run);
      return;
    }
    // Other callers share the background, so a failure ends nothing but the code that failed.
    try {
      code.run();
    } finally {
      drain(Turn::runOrReport);
    }
  }

  private void drain(Consumer<Runnable> runner) {
    for (Runnable task = microtasks.poll(); task != null; task = microtasks.poll()) {
      runner.accept(task);
    }
  }

  /** Runs code that has no caller to throw to. */
  static void runOrReport(Runnable code) {
    try {
      code.run();
    } catch (RuntimeException | Error thrown) {
      Thread thread = Thread.currentThread();
      Thread.UncaughtExceptionHandler handler = thread.getUncaughtExceptionHandler();
      if (handler != null) {
        handler.uncaughtException(thread, thrown);
      }
    }
  }

  static Agenda agenda() {
    return current().agenda;
  }

  static void enqueue(Runnable microtask) {
    current().microtasks.add(microtask);
  }

  /** Adds a check that may end a program. Outside one, a rejection is the Java caller's to see. */
  static void afterMicrotasks(Runnable check) {
    if (agenda().isProgram()) {
      current().checks.add(check);
    }
  }

  /** Runs Java's code once this turn has released the lock. */
  static void afterwards(Runnable code) {
    current().afterwards.add(agenda().detached(code));
  }

  private static Turn current() {
    Turn turn = current;
    if (turn == null) {
      throw new IllegalStateException("No turn is running");
    }
    return turn;
  }
}
