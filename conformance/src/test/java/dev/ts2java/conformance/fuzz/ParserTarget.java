package dev.ts2java.conformance.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.file.Path;
import java.util.List;

/** Any text gives a tree and diagnostics, whose places are all inside that text. */
public final class ParserTarget {
  private static final List<String> FILES = List.of("a.ts", "a.tsx", "a.d.ts");

  private ParserTarget() {}

  /** Jazzer's entry. */
  public static void fuzzerTestOneInput(byte[] input) {
    Findings.attempt(new String(input, UTF_8), ParserTarget::check);
  }

  static byte[] inputFor(String seed) {
    return seed.getBytes(UTF_8);
  }

  static void check(String text) {
    for (String name : FILES) {
      Diagnostics diagnostics = new Diagnostics();
      SyntaxTree tree = SyntaxParser.parse(new SourceFile(Path.of(name), text), diagnostics);
      diagnostics.all().forEach(it -> checkInside(it.span(), it.problem().name()));
      Parts.of(tree).forEach(it -> checkInside(it.span(), it.getClass().getSimpleName()));
    }
  }

  private static void checkInside(Span span, String owner) {
    if (span.start() < 0 || span.start() > span.end() || span.end() > span.file().text().length()) {
      throw new AssertionError("outside the text: " + owner);
    }
  }
}
