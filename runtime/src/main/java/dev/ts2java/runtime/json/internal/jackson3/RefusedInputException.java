package dev.ts2java.runtime.json.internal.jackson3;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.exc.MismatchedInputException;

/** Jackson's exception for input that does not fit, with each problem apart. */
final class RefusedInputException extends MismatchedInputException implements Refusal {
  private static final long serialVersionUID = 1;

  private final transient @Nullable List<Mismatch.Line> problems;

  RefusedInputException(@Nullable JsonParser parser, Class<?> type, Mismatch placed) {
    super(parser, placed.report(), type);
    this.problems = placed.lines();
  }

  @Override
  public List<Mismatch.Line> problems() {
    return problems == null ? List.of() : problems;
  }
}
