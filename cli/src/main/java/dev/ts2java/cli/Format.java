package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The values of {@code --format}. */
enum Format {
  TEXT,
  JSON,
  SARIF,
  GITHUB;

  static final String DESCRIPTION = "'text' (the default), 'json', 'sarif' or 'github'.";

  /** Text goes where the command has it; what is for programs goes to {@code out}. */
  void print(List<Diagnostic> diagnostics, List<Path> inputs, TextReport text, PrintWriter out) {
    switch (this) {
      case TEXT -> text.print(diagnostics);
      case JSON -> JsonReport.print(diagnostics, out);
      case SARIF -> SarifReport.print(diagnostics, Places.subjectOf(inputs), out);
      case GITHUB -> diagnostics.forEach(it -> out.println(it.gitHubAnnotation()));
    }
    out.flush();
  }

  /** As it is typed, which is what a shell should offer. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
