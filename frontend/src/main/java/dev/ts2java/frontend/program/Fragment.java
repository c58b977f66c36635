package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.source.SourceReader;
import dev.ts2java.frontend.syntax.ModuleDetection;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.charset.Charset;
import java.nio.file.Path;

/** Source from standard input, which counts as a file in some folder. */
public final class Fragment {
  private final byte[] content;
  private final Path folder;

  public Fragment(byte[] content, Path folder) {
    this.content = content.clone();
    this.folder = folder.toAbsolutePath().normalize();
  }

  Path path() {
    return folder.resolve("-.ts");
  }

  /** No name says whether it is TSX, so the reading that gets further without an error counts. */
  ParserPool.Parsed parse(Charset encoding, ModuleDetection detection) {
    ParserPool.Parsed plain = parseAs(path(), encoding, detection);
    if (plain.diagnostics().isEmpty()) {
      return plain;
    }
    ParserPool.Parsed jsx = parseAs(folder.resolve("-.tsx"), encoding, detection);
    return reach(jsx) > reach(plain) ? jsx : plain;
  }

  private ParserPool.Parsed parseAs(Path path, Charset encoding, ModuleDetection detection) {
    Diagnostics diagnostics = new Diagnostics();
    SourceFile file =
        SourceReader.decode(
            content, encoding, text -> SourceFile.standardInput(path, text), diagnostics);
    SyntaxTree tree = file == null ? null : SyntaxParser.parse(file, detection, diagnostics);
    return new ParserPool.Parsed(tree, diagnostics.all());
  }

  private static int reach(ParserPool.Parsed parsed) {
    int first = Integer.MAX_VALUE;
    for (Diagnostic error : parsed.diagnostics()) {
      Span span = error.span();
      first = Math.min(first, span == null ? 0 : span.start());
    }
    return first;
  }
}
