package dev.ts2java.frontend.diagnostics;

import static dev.ts2java.frontend.diagnostics.Severity.ERROR;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue of diagnostics. A code is tsc's where tsc has one, and {@code TJ} with a number
 * otherwise; codes never change. Each {@code {n}} in a message stands for an argument.
 */
public enum Problem {
  // Syntax: our own codes are TJ1xxx.
  EXPECTED("TS1005", ERROR, "'{0}' expected."),

  // Files, configuration and modules: TJ2xxx.
  FILE_NOT_FOUND("TS6053", ERROR, "File '{0}' not found."),

  // Names and types: TJ3xxx.
  CIRCULAR_ALIAS("TS2456", ERROR, "Type alias '{0}' circularly references itself."),

  // Output and verification: TJ4xxx.
  CANNOT_WRITE("TJ4001", ERROR, "Cannot write '{0}': {1}.");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private final String code;
  private final Severity severity;
  private final String template;

  Problem(String code, Severity severity, String template) {
    this.code = code;
    this.severity = severity;
    this.template = template;
  }

  public String code() {
    return code;
  }

  public Severity severity() {
    return severity;
  }

  /** This problem at a place, or at none. */
  public Diagnostic at(@Nullable Span span, Object... arguments) {
    String message =
        PLACEHOLDER
            .matcher(template)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        String.valueOf(arguments[Integer.parseInt(found.group(1))])));
    return new Diagnostic(this, span, message);
  }
}
