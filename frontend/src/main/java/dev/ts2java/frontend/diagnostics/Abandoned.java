package dev.ts2java.frontend.diagnostics;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives up the work on a construct, from a depth that does not know which one it is. */
public abstract class Abandoned extends RuntimeException {
  private static final long serialVersionUID = 1;

  private transient @Nullable Span span;

  protected Abandoned(String reason) {
    super(reason, null, false, false);
  }

  /** Runs work on a construct, and blames that unless a construct inside it has the blame. */
  public static <T> T at(Span place, Supplier<T> work) {
    try {
      return work.get();
    } catch (Abandoned abandoned) {
      abandoned.span = Objects.requireNonNullElse(abandoned.span, place);
      throw abandoned;
    }
  }

  /** The same for work without a result. */
  public static void during(Span place, Runnable work) {
    at(
        place,
        () -> {
          work.run();
          return place;
        });
  }

  protected final @Nullable Span blamed() {
    return span;
  }
}
