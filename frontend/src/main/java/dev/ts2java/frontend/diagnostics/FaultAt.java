package dev.ts2java.frontend.diagnostics;

import java.util.List;

/** An unexpected exception, with the statement that was being translated. */
public final class FaultAt extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Span place;

  FaultAt(Span place, RuntimeException cause) {
    super(place.file() + ":" + place.line() + ":" + place.column() + ": " + cause, cause);
    this.place = place;
  }

  /**
   * The refusal, where the statement has a type error that was passed over. Translation rests on
   * types, so that is then the input's fault; otherwise it is ours, and this is thrown again.
   */
  public Diagnostic explainedBy(List<Diagnostic> checked) {
    for (Diagnostic it : checked) {
      Span span = it.span();
      if (it.isError() && span != null && place.contains(span)) {
        return Refusal.TYPE_ERROR.of(it.problem().code(), it.message()).said(span);
      }
    }
    throw this;
  }
}
