package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import org.jspecify.annotations.Nullable;

/** Has a value for any failure. */
public record FallbackNode(Node inner, Preset fallback) implements Node {
  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    int mark = run.mark();
    Object result = inner.parse(value, run);
    return run.checksOutput() ? result : orFallback(result, mark, run);
  }

  @Override
  public @Nullable Object read(Input in, Run run) {
    int mark = run.mark();
    return orFallback(inner.read(in, run), mark, run);
  }

  private @Nullable Object orFallback(@Nullable Object result, int mark, Run run) {
    if (run.mark() == mark) {
      return result;
    }
    Outcome outcome = new Outcome(result, run.cut(mark));
    return outcome.isAccepted() ? run.accept(outcome) : fallback.get();
  }

  @Override
  public Absence absence() {
    return inner.absence() == Absence.DEFAULTED ? Absence.DEFAULTED : Absence.ADMITTED;
  }

  @Override
  public Preset preset() {
    Preset own = inner.preset();
    return own == null ? fallback : own;
  }

  @Override
  public boolean transforms() {
    return true;
  }
}
