package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Span;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One thing that a run has to say. */
public final class Diagnostic {
  /** How much it matters. Only an error fails a run. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  private final dev.ts2java.frontend.diagnostics.Diagnostic reported;

  private Diagnostic(dev.ts2java.frontend.diagnostics.Diagnostic reported) {
    this.reported = reported;
  }

  static List<Diagnostic> errorsFirst(Diagnostics diagnostics) {
    return diagnostics.all().stream()
        .map(Diagnostic::new)
        .sorted(Comparator.comparing(Diagnostic::severity))
        .toList();
  }

  /** How much it matters. */
  public Severity severity() {
    return switch (reported.severity()) {
      case ERROR -> Severity.ERROR;
      case WARNING -> Severity.WARNING;
      case NOTE -> Severity.NOTE;
    };
  }

  /**
   * A code that never changes: tsc's where it has one ({@code TS1005}), else ours ({@code TJ2001}).
   */
  public String code() {
    return reported.problem().code();
  }

  /** What is the matter, for people to read; the wording may change. */
  public String message() {
    return reported.message();
  }

  /** Its place, unless it is about no place in a file. */
  public Optional<Location> location() {
    return Optional.ofNullable(reported.span()).map(Location::new);
  }

  /** The form {@code file:line:column: severity CODE: message}. */
  @Override
  public String toString() {
    return location().map(at -> at + ": ").orElse("")
        + severity().name().toLowerCase(Locale.ROOT)
        + " "
        + code()
        + ": "
        + message();
  }

  /** A range of text in a file. Columns and lengths count UTF-16 units. */
  public static final class Location {
    private final Span span;

    private Location(Span span) {
      this.span = span;
    }

    /** The file's absolute path. */
    public Path file() {
      return span.file().path();
    }

    /** The line on which the range starts, counted from 1. */
    public int line() {
      return span.line();
    }

    /** The column at which the range starts, counted from 1. */
    public int column() {
      return span.column();
    }

    /** The length of the range, which may go on past its first line. */
    public int length() {
      return span.end() - span.start();
    }

    /** The text of the line on which the range starts. */
    public String sourceLine() {
      return span.file().line(span.line());
    }

    @Override
    public String toString() {
      return file() + ":" + line() + ":" + column();
    }
  }
}
