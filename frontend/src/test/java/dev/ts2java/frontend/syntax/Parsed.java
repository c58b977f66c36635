package dev.ts2java.frontend.syntax;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that parsing one text gave. */
record Parsed(SyntaxTree tree, List<Diagnostic> errors) {
  static Parsed of(String fileName, String text) {
    Diagnostics diagnostics = new Diagnostics();
    SyntaxTree tree = SyntaxParser.parse(new SourceFile(Path.of(fileName), text), diagnostics);
    return new Parsed(tree, diagnostics.all());
  }

  /** The errors as {@code line:column+length code message}, and then the statements. */
  String printed() {
    return Stream.concat(
            errors.stream().map(Parsed::print), tree.statements().stream().map(TreePrinter::print))
        .collect(Collectors.joining(" "));
  }

  private static String print(Diagnostic error) {
    Span span = error.span();
    return "%s:%s+%s %s %s"
        .formatted(
            span.line(),
            span.column(),
            span.end() - span.start(),
            error.problem().code(),
            error.message());
  }
}
