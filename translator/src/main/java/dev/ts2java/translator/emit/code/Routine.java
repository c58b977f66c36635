package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What holds for the whole of the function or lambda that is being written. */
final class Routine {
  /** What its {@code return} statements give; null for nothing. */
  final @Nullable JavaType result;

  /** Whether it gives the truth of what it returns. */
  final boolean tests;

  /** Its last statement. */
  final @Nullable Stmt last;

  /** The name of its {@code Async}, where it waits. */
  @Nullable String async;

  /** How many steps that wait are open around the place at hand, each as a lambda. */
  int waits;

  /** What it yields, where it is a generator. */
  @Nullable JavaType item;

  /** The path that its contract is about, as long as each way out has proved it to be not null. */
  @Nullable String proved;

  /** The loops and labelled blocks around the place at hand, innermost first. */
  final Deque<Loops.Open> open = new ArrayDeque<>();

  Routine(@Nullable JavaType result, boolean tests, List<Stmt> body) {
    this.result = result;
    this.tests = tests;
    this.last = body.isEmpty() ? null : body.get(body.size() - 1);
  }

  /** Notes a way out, with what is known there. */
  void leave(Set<String> known) {
    proved = known.contains(proved) ? proved : null;
  }
}
