package dev.ts2java.gradle;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Diagnostic.Severity;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import java.util.List;
import java.util.StringJoiner;
import org.gradle.api.GradleException;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.logging.Logger;

/** Tells of a run in Gradle's log. */
final class Report {
  private final Logger log;

  Report(Logger log) {
    this.log = log;
  }

  void conclude(Result result, Options options) {
    if (!result.succeeded()) {
      throw failure(result.diagnostics());
    }
    result.diagnostics().forEach(this::print);
    log.info(
        "{} Java files in {} ({} changed).",
        result.javaFiles(),
        options.outputFolder(),
        result.changedFiles());
  }

  /** Logs all diagnostics. The exception repeats the first error, since Gradle prints it last. */
  GradleException failure(List<Diagnostic> diagnostics) {
    diagnostics.forEach(this::print);
    List<Diagnostic> errors =
        diagnostics.stream().filter(it -> it.severity() == Severity.ERROR).toList();
    return new GradleException(
        errors.get(0) + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more above)" : ""));
  }

  private void print(Diagnostic diagnostic) {
    StringJoiner lines = new StringJoiner("\n  ").add(diagnostic.toString());
    for (Diagnostic.Note note : diagnostic.notes()) {
      lines.add(note.location().map(at -> at + ": ").orElse("") + note.message());
    }
    diagnostic.help().ifPresent(help -> lines.add("help: " + help));
    LogLevel level =
        switch (diagnostic.severity()) {
          case ERROR -> LogLevel.ERROR;
          case WARNING -> LogLevel.WARN;
          case NOTE -> LogLevel.LIFECYCLE;
        };
    log.log(level, lines.toString());
  }
}
