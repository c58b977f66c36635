package dev.ts2java.frontend.diagnostics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing said about the input. It has no span where it is about no place in a file.
 *
 * @param help the suggested fix, where the message does not hold it
 */
public record Diagnostic(
    Problem problem,
    Severity severity,
    @Nullable Span span,
    String message,
    List<Note> notes,
    @Nullable String help) {
  /** Something that explains it, such as the place that a null comes from. */
  public record Note(@Nullable Span span, String message) {}

  /** By file and position, after those that have no place. */
  public static final Comparator<Diagnostic> BY_PLACE =
      Comparator.comparing(Diagnostic::fileName)
          .thenComparingInt(it -> it.span == null ? 0 : it.span.start());

  public Diagnostic(Problem problem, @Nullable Span span, String message) {
    this(problem, problem.severity(), span, message, List.of(), null);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Whether it is about valid code that could be better. */
  public boolean isAdvice() {
    return problem.code().startsWith("TJ5");
  }

  /** With one more note, after those that it has. */
  public Diagnostic withNote(@Nullable Span span, String message) {
    List<Note> all = Stream.concat(notes.stream(), Stream.of(new Note(span, message))).toList();
    return new Diagnostic(problem, severity, this.span, this.message, all, help);
  }

  public Diagnostic withHelp(String help) {
    return new Diagnostic(problem, severity, span, message, notes, help);
  }

  public Diagnostic withSeverity(Severity severity) {
    return new Diagnostic(problem, severity, span, message, notes, help);
  }

  private String fileName() {
    return span == null ? "" : span.file().toString();
  }
}
