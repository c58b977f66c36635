package dev.ts2java.runtime.js;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of translated code and all the microtasks that follow from it. An {@link Agenda} has
 * one at a time, whatever the thread, and that guards its promises and timers.
 */
final class Turn {
  private static final ThreadLocal<@Nullable Turn> CURRENT = new ThreadLocal<>();

  private final Agenda agenda;

  /** The turn of another agenda, whose code has called into this one through Java. */
  private final @Nullable Turn outer;

  private final Queue<Runnable> microtasks = new ArrayDeque<>(0);
  private final List<Runnable> checks = new ArrayList<>();
  private final List<Runnable> afterwards = new ArrayList<>();

  /**
   * The agendas that a program has entered, the innermost last. It only holds their gates, and
   * keeps all its tasks in its own loop, for Node's order.
   */
  private final List<Agenda> entered = new ArrayList<>();

  /**
   * How often any other turn has entered its agenda again. That is only a count, so that a stack
   * overflow in a recursive function cannot leave the gate locked.
   */
  private int depth;

  private Turn(Agenda agenda, @Nullable Turn outer) {
    this.agenda = agenda;
    this.outer = outer;
  }

  static boolean isOnThisThread() {
    return CURRENT.get() != null;
  }

  static boolean isIn(Agenda agenda) {
    Turn turn = CURRENT.get();
    return turn != null && turn.agenda.equals(agenda);
  }

  /** Runs code as part of this thread's turn, or else in a turn of the shared agenda. */
  static void take(Runnable code) {
    if (isOnThisThread()) {
      code.run();
    } else {
      within(Agenda.SHARED, code);
    }
  }

  /** Runs code between {@link #enter} and {@link #leave}; without an agenda, just runs it. */
  static void within(@Nullable Agenda agenda, Runnable code) {
    if (agenda == null) {
      code.run();
      return;
    }
    enter(agenda);
    try {
      code.run();
    } finally {
      leave();
    }
  }

  /** Goes on in this thread's turn, or else begins one in an agenda that nothing else uses. */
  static void enterAny() {
    Turn turn = CURRENT.get();
    enter(turn == null ? Agenda.forCalls() : turn.agenda);
  }

  /** Waits until this thread is the only one in an agenda. */
  static void enter(Agenda agenda) {
    Turn turn = CURRENT.get();
    boolean inProgram = turn != null && turn.agenda.isProgram();
    if (turn != null && !inProgram && turn.agenda.equals(agenda)) {
      turn.depth++;
      return;
    }
    agenda.gate.lockBeside(Turn::gates);
    if (turn != null && inProgram) {
      turn.entered.add(agenda);
    } else {
      CURRENT.set(new Turn(agenda, turn));
      agenda.noteOutsideEvent();
    }
  }

  /** Undoes the last {@link #enter}. */
  static void leave() {
    Turn turn = CURRENT.get();
    if (turn == null) {
      throw new IllegalStateException("No turn is running");
    } else if (turn.depth > 0) {
      turn.depth--;
    } else if (turn.entered.isEmpty()) {
      turn.end();
    } else {
      turn.entered.remove(turn.entered.size() - 1).gate.unlock();
    }
  }

  /** Runs a whole turn, and unlocks the agenda's gate, which this thread has locked. */
  static void run(Agenda agenda, Runnable code) {
    Turn turn = new Turn(agenda, CURRENT.get());
    CURRENT.set(turn);
    try {
      if (agenda.isProgram()) {
        code.run();
        turn.drain(Runnable::run);
        turn.checks.forEach(Runnable::run);
      } else {
        runOrReport(code);
      }
    } finally {
      turn.end();
    }
  }

  private void end() {
    try {
      // Calls may share an agenda, so a failure there ends nothing but the code that failed.
      if (!agenda.isProgram()) {
        drain(Turn::runOrReport);
      }
    } finally {
      CURRENT.set(outer);
      agenda.gate.unlock();
      afterwards.forEach(Runnable::run);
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

  /** The gates that this thread holds, each as often as it has locked it. */
  private static List<Gate> gates() {
    List<Gate> held = new ArrayList<>();
    for (Turn turn = CURRENT.get(); turn != null; turn = turn.outer) {
      held.add(turn.agenda.gate);
      turn.entered.forEach(it -> held.add(it.gate));
    }
    return held;
  }

  /** Runs the microtasks of this thread's turns now, for Java code in them that waits. */
  static void flush() {
    Turn innermost = CURRENT.get();
    try {
      for (Turn turn = innermost; turn != null; turn = turn.outer) {
        CURRENT.set(turn);
        turn.drain(turn.agenda.isProgram() ? Runnable::run : Turn::runOrReport);
        while (!turn.afterwards.isEmpty()) {
          turn.afterwards.remove(0).run();
          turn.drain(turn.agenda.isProgram() ? Runnable::run : Turn::runOrReport);
        }
      }
    } finally {
      CURRENT.set(innermost);
    }
  }

  /** Takes this thread out of its turns, until it runs what this returns. */
  static Runnable pause() {
    Turn innermost = CURRENT.get();
    List<Gate> held = gates();
    CURRENT.set(null);
    held.forEach(Gate::unlock);
    return () -> {
      Gate.lockAll(held);
      CURRENT.set(innermost);
    };
  }

  static Agenda agenda() {
    return current().agenda;
  }

  /** What code that is started here has to enter when it goes on; null where that is nothing. */
  static @Nullable Agenda home() {
    Turn turn = CURRENT.get();
    if (turn == null || !turn.agenda.isProgram()) {
      return turn == null ? null : turn.agenda;
    }
    for (int i = turn.entered.size() - 1; i >= 0; i--) {
      if (!turn.entered.get(i).equals(turn.agenda)) {
        return turn.entered.get(i);
      }
    }
    return null;
  }

  /** Returns a task for this turn's agenda that holds the lock which is held now. */
  static Runnable atHome(Runnable task) {
    Agenda home = home();
    return home == null || isIn(home) ? task : () -> within(home, task);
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

  /** Runs Java's code once this turn has unlocked its gate. */
  static void afterwards(Runnable code) {
    current().afterwards.add(code);
  }

  private static Turn current() {
    Turn turn = CURRENT.get();
    if (turn == null) {
      throw new IllegalStateException("No turn is running");
    }
    return turn;
  }
}
