package dev.ts2java.frontend.schema;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;

/**
 * A part of a schema that cannot be read. {@code what} starts a sentence, and the way out is one.
 */
public final class SchemaRefusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED = 50;

  private final transient Span span;
  private final String what;
  private final String wayOut;

  public SchemaRefusal(Span span, String what, String wayOut) {
    super(what, null, false, false);
    this.span = span;
    this.what = what;
    this.wayOut = wayOut;
  }

  /** The code at a place in quotes, on one line and cut short. */
  public static String quoted(Span span) {
    String text = span.plainText().replaceAll("\\s+", " ");
    return "'" + (text.length() > QUOTED ? text.substring(0, QUOTED - 3) + "..." : text) + "'";
  }

  /** An error, or for a run that keeps going, a warning that the rule is left out. */
  public Diagnostic said(boolean keepsGoing) {
    return (keepsGoing ? Problem.RULE_LEFT_OUT : Problem.RULE_UNTRANSLATABLE)
        .at(span, what, wayOut);
  }
}
