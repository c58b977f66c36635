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

  private final transient @Nullable Mismatch failure;

  RefusedInputException(
      @Nullable JsonParser parser, Class<?> type, String message, Mismatch failure) {
    super(parser, message, type);
    this.failure = failure;
  }

  /** The outer steps are Jackson's own: a parser that replays tokens may be elsewhere by now. */
  @Override
  public List<Mismatch.Line> problems() {
    Mismatch placed = failure;
    if (placed == null) {
      return List.of();
    }
    List<Reference> path = getPath();
    for (int step = path.size() - placed.depth() - 1; step >= 0; step--) {
      String name = path.get(step).getFieldName();
      placed = name == null ? placed.under(path.get(step).getIndex()) : placed.under(name);
    }
    return placed.lines();
  }
}
