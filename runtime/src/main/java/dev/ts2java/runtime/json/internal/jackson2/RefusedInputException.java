package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
