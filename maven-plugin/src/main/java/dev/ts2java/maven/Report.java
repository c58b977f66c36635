package dev.ts2java.maven;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Result;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Tells of a run in Maven's log, with places in the form that IDEs know from its compiler. */
final class Report {
  private final Log log;

  Report(Log log) {
    this.log = log;
  }

  void conclude(Result result, Options options) throws MojoFailureException {
    require(result.succeeded(), result.diagnostics());
    if (result.skipped()) {
      log.info("Nothing has changed.");
      return;
    }
    log.info(
        result.javaFiles()
            + " Java files in "
            + options.outputFolder()
            + " ("
            + result.changedFiles()
            + " changed)"
            + (options.isOn(Option.VERIFY) ? ", verified." : "."));
  }

  /** Logs the diagnostics of a run, and fails the build unless that has succeeded. */
  void require(boolean succeeded, List<Diagnostic> diagnostics) throws MojoFailureException {
    if (!succeeded) {
      throw failure(diagnostics);
    }
    diagnostics.forEach(this::print);
  }

  /** Logs all diagnostics. The exception repeats the first, since Maven prints it last. */
  MojoFailureException failure(List<Diagnostic> diagnostics) {
    diagnostics.forEach(this::print);
    List<Diagnostic> errors =
        diagnostics.stream().filter(it -> it.severity() == Diagnostic.Severity.ERROR).toList();
    return new MojoFailureException(
        headline(errors.get(0))
            + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more above)" : ""));
  }

  private void print(Diagnostic diagnostic) {
    Consumer<String> out =
        switch (diagnostic.severity()) {
          case ERROR -> log::error;
          case WARNING -> log::warn;
          case NOTE -> log::info;
        };
    out.accept(headline(diagnostic));
    diagnostic.notes().forEach(note -> out.accept("  " + place(note.location()) + note.message()));
    diagnostic.help().ifPresent(help -> out.accept("  help: " + help));
  }

  private static String headline(Diagnostic diagnostic) {
    return place(diagnostic.location()) + diagnostic.code() + ": " + diagnostic.message();
  }

  private static String place(Optional<Diagnostic.Location> location) {
    return location.map(at -> at.file() + ":[" + at.line() + "," + at.column() + "] ").orElse("");
  }
}
