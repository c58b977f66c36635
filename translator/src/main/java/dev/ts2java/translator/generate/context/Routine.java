package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What holds for the whole of the function or lambda at hand. */
public final class Routine {
  /**
   * A loop or a labelled block around the place at hand; one that {@code waits} is a step of the
   * runtime.
   */
  public record Open(@Nullable String label, boolean isLoop, boolean waits) {}

  /** What a plain method does with a promise that TypeScript has it return. */
  public enum Promised {
    AWAITED,
    /** It returns a promise of each value, which is awaited outside it. */
    HANDED_ON
  }

  /** Null unless it is a plain method that gives a promise in TypeScript. */
  public @Nullable Promised promised;

  /** Whether such a method is async, and so need not return a promise. */
  public boolean isAsync;

  /** What its {@code return} statements give; null for nothing. */
  public final @Nullable JavaType result;

  /** Whether it gives the truth of what it returns. */
  public final boolean tests;

  public final @Nullable Stmt last;

  /** Innermost first. */
  public final Deque<Open> open = new ArrayDeque<>();

  /** Whether the analysis has proved that all it returns are ints. */
  public boolean givesInt;

  /** Its {@code Async}, where it waits. */
  public @Nullable Local async;

  /** How many steps that wait are open around the place at hand, each as a lambda. */
  public int waits;

  /** What it yields, where it is a generator. */
  public @Nullable JavaType item;

  public Routine(@Nullable JavaType result, boolean tests, List<Stmt> body) {
    this.result = result;
    this.tests = tests;
    this.last = body.isEmpty() ? null : body.get(body.size() - 1);
  }

  public <T> T within(Open loop, Supplier<T> work) {
    open.push(loop);
    try {
      return work.get();
    } finally {
      open.pop();
    }
  }
}
