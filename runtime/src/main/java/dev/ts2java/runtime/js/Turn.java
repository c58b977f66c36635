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
  private final Stay stay;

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
    this.stay = outer == null ? new Stay() : outer.stay;
  }

  private static @Nullable Turn onThisThread() {
    Turn turn = CURRENT.get();
    if (turn != null) {
      turn.stay.resume();
    }
    return turn;
  }

  private static void become(Turn turn) {
    CURRENT.set(turn);
    turn.stay.turn = turn;
  }

  static boolean isOnThisThread() {
    return onThisThread() != null;
  }

  static boolean isIn(Agenda agenda) {
    Turn turn = onThisThread();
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
    Turn turn = onThisThread();
    enter(turn == null ? Agenda.forCalls() : turn.agenda);
  }

  /** Waits until this thread is the only one in an agenda. */
  static void enter(Agenda agenda) {
    Turn turn = onThisThread();
    boolean inProgram = turn != null && turn.agenda.isProgram();
    if (turn != null && !inProgram && turn.agenda.equals(agenda)) {
      turn.depth++;
      return;
    }
    agenda.gate.lockBeside(() -> turn == null ? List.of() : turn.gates());
    if (turn != null && inProgram) {
      turn.entered.add(agenda);
    } else {
      become(new Turn(agenda, turn));
      agenda.noteOutsideEvent();
    }
  }

  /** Undoes the last {@link #enter}. */
  static void leave() {
    Turn turn = onThisThread();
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
    Turn turn = new Turn(agenda, onThisThread());
    become(turn);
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
      stay.resume();
      CURRENT.set(outer);
      stay.turn = outer;
      if (outer == null) {
        stay.end();
      }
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

  /** The gates that its thread holds, each as often as it has locked it. */
  List<Gate> gates() {
    List<Gate> held = new ArrayList<>();
    for (Turn turn = this; turn != null; turn = turn.outer) {
      held.add(turn.agenda.gate);
      turn.entered.forEach(it -> held.add(it.gate));
    }
    return held;
  }

  /** Runs the microtasks of this thread's turns now, for Java code in them that waits. */
  static void flush() {
    Turn innermost = current();
    try {
      for (Turn turn = innermost; turn != null; turn = turn.outer) {
        become(turn);
        turn.drain(turn.agenda.isProgram() ? Runnable::run : Turn::runOrReport);
        while (!turn.afterwards.isEmpty()) {
          turn.afterwards.remove(0).run();
          turn.drain(turn.agenda.isProgram() ? Runnable::run : Turn::runOrReport);
        }
      }
    } finally {
      become(innermost);
    }
  }

  /** Takes this thread out of its turns, until it runs what this returns. */
  static Runnable pause() {
    Turn innermost = current();
    List<Gate> held = innermost.gates();
    CURRENT.set(null);
    innermost.stay.turn = null;
    held.forEach(Gate::unlock);
    return () -> {
      Gate.lockAll(held);
      become(innermost);
    };
  }

  /**
   * Runs code, and the tasks that are left in this turn and those around it, on a {@link Deputy}'s
   * thread, which has their gates. Returns the promises that this has made.
   */
  List<Promise<?>> runInPlace(Runnable code) {
    Turn copy = takenOver();
    become(copy);
    try {
      runOrReport(code);
      runOrReport(Turn::flush);
    } finally {
      copy.stay.resume();
      CURRENT.set(null);
      copy.stay.turn = null;
    }
    checks.addAll(copy.checks);
    return copy.stay.end();
  }

  private Turn takenOver() {
    Turn copy = new Turn(agenda, outer == null ? null : outer.takenOver());
    copy.entered.addAll(entered);
    copy.microtasks.addAll(microtasks);
    copy.afterwards.addAll(afterwards);
    microtasks.clear();
    afterwards.clear();
    return copy;
  }

  static Stay stay() {
    return current().stay;
  }

  static Agenda agenda() {
    return current().agenda;
  }

  /** What code that is started here has to enter when it goes on; null where that is nothing. */
  static @Nullable Agenda home() {
    Turn turn = onThisThread();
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
    Turn turn = onThisThread();
    if (turn == null) {
      throw new IllegalStateException("No turn is running");
    }
    return turn;
  }
}
