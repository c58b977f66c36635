package dev.ts2java.translator;

import static dev.ts2java.frontend.diagnostics.Diagnostic.BY_PLACE;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Span;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that a run has to say. */
public final class Diagnostic {
  /** How much it matters. Only an error fails a run. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  final dev.ts2java.frontend.diagnostics.Diagnostic reported;

  Diagnostic(dev.ts2java.frontend.diagnostics.Diagnostic reported) {
    this.reported = reported;
  }

  static List<Diagnostic> byPlace(Diagnostics diagnostics) {
    return diagnostics.all().stream().sorted(BY_PLACE).map(Diagnostic::new).toList();
  }

  static List<Diagnostic> errorsFirst(Diagnostics diagnostics) {
    return byPlace(diagnostics).stream()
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

  /** A few words for this kind of diagnostic, as for a list of rules; the wording may change. */
  public String title() {
    String name = reported.problem().name().replace('_', ' ');
    return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
  }

  /** What is the matter, for people to read; the wording may change. */
  public String message() {
    return reported.message();
  }

  /** Its place, unless it is about no place in a file. */
  public Optional<Location> location() {
    return Optional.ofNullable(reported.span()).map(Location::new);
  }

  /** What explains it, such as the place that a null comes from. */
  public List<Note> notes() {
    return reported.notes().stream().map(note -> new Note(note.span(), note.message())).toList();
  }

  /** The suggested fix, unless there is none or the message holds it. */
  public Optional<String> help() {
    return Optional.ofNullable(reported.help());
  }

  /** The line that makes GitHub Actions show it as an annotation. */
  public String gitHubAnnotation() {
    return GitHubAnnotation.of(this);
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

  /** A remark that belongs to a diagnostic. */
  public static final class Note {
    private final @Nullable Span span;
    private final String message;

    private Note(@Nullable Span span, String message) {
      this.span = span;
      this.message = message;
    }

    /** The remark, for people to read; the wording may change. */
    public String message() {
      return message;
    }

    /** The place that it is about, if any. */
    public Optional<Location> location() {
      return Optional.ofNullable(span).map(Location::new);
    }
  }

  /** A range of text in a file. Columns and lengths count UTF-16 units. */
  public static final class Location {
    private final Span span;

    Location(Span span) {
      this.span = span;
    }

    /** Whether it is in {@link CheckOptions.Builder#standardInput}, and so in no real file. */
    public boolean inStandardInput() {
      return span.file().isStandardInput();
    }

    /** The file's absolute path. */
    public Path file() {
      return span.file().path();
    }

    /**
     * The form {@code file:line:column}, which editors can follow. The file is named from the
     * working folder, where it is below that.
     */
    public String shortPlace() {
      return shortFile() + ":" + line() + ":" + column();
    }

    String shortFile() {
      Path here = Path.of("").toAbsolutePath();
      return inStandardInput() || !file().startsWith(here)
          ? span.file().toString()
          : here.relativize(file()).toString();
    }

    /** The line on which the range starts, counted from 1. */
    public int line() {
      return span.line();
    }

    /** The column at which the range starts, counted from 1. */
    public int column() {
      return span.column();
    }

    /** The line on which the range ends. */
    public int endLine() {
      return span.file().lineOf(end());
    }

    /** The column just after the range. */
    public int endColumn() {
      return span.file().columnOf(end());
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
      return span.file() + ":" + line() + ":" + column();
    }

    private int end() {
      return Math.min(span.end(), span.file().text().length());
    }
  }
}
