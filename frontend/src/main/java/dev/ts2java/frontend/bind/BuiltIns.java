package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;

/** Our own declarations of what JavaScript and TypeScript provide. */
final class BuiltIns {
  private static final SyntaxTree TREE = parse("built-ins.d.ts");

  private BuiltIns() {}

  static SyntaxTree tree() {
    return TREE;
  }

  private static SyntaxTree parse(String name) {
    try (InputStream in = Objects.requireNonNull(BuiltIns.class.getResourceAsStream(name), name)) {
      Diagnostics diagnostics = new Diagnostics();
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      SyntaxTree tree = SyntaxParser.parse(new SourceFile(Path.of(name), text), diagnostics);
      if (diagnostics.hasErrors()) {
        throw new IllegalStateException(name + " does not parse: " + diagnostics.all());
      }
      return tree;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
