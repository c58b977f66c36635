package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.schema.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** Parses what a function makes of the input. */
public record PreprocessNode(Step.Action function, Node inner) implements Node {
  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    int mark = run.mark();
    Object prepared = run.checksOutput() ? value : function.apply(value, run, false);
    if (run.mark() > mark && !run.dialect().proceeds(Step.Role.PREPROCESSED, run.since(mark))) {
      return prepared;
    }
    return inner.parse(Values.bare(prepared), run);
  }

  @Override
  public Absence absence() {
    return Absence.ADMITTED;
  }

  @Override
  public boolean transforms() {
    return true;
  }
}
