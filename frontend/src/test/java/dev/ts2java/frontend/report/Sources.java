package dev.ts2java.frontend.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Programs and diagnostics that are made up, so that filters can be tested without a checker. */
final class Sources {
  private Sources() {}

  static SourceFile file(String path, String text) {
    return new SourceFile(Path.of(path), text);
  }

  /** The first file is the input. */
  static Program program(SourceFile... files) {
    Diagnostics errors = new Diagnostics();
    List<SyntaxTree> trees = Stream.of(files).map(it -> SyntaxParser.parse(it, errors)).toList();
    assertThat(errors.all()).isEmpty();
    return new Program(List.of(files[0]), trees, Map.of(), Program.Strictness.DEFAULT, List.of());
  }

  /** The problem, at each place where the file has this text. */
  static List<Diagnostic> at(SourceFile file, String text, Problem problem) {
    return Pattern.compile(text, Pattern.LITERAL)
        .matcher(file.text())
        .results()
        .map(it -> new Diagnostic(problem, new Span(file, it.start(), it.end()), "Said."))
        .toList();
  }

  static List<String> places(List<Diagnostic> diagnostics) {
    return diagnostics.stream().sorted(Diagnostic.BY_PLACE).map(Sources::place).toList();
  }

  private static String place(Diagnostic it) {
    Span span = it.span();
    return "%s:%s:%s %s %s"
        .formatted(span.file(), span.line(), span.column(), it.severity(), it.problem().code());
  }
}
