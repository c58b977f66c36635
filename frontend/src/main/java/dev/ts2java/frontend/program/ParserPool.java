package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.source.SourceReader;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Reads and parses files on all processors. Each keeps its diagnostics, to be put in order. */
final class ParserPool implements AutoCloseable {
  /** There is no tree where the file could not be read. */
  record Parsed(@Nullable SyntaxTree tree, List<Diagnostic> diagnostics) {}

  private final Charset encoding;
  private @Nullable ExecutorService threads;

  ParserPool(Charset encoding) {
    this.encoding = encoding;
  }

  Future<Parsed> parse(Path path) {
    return threads().submit(() -> measured(parseNow(path)));
  }

  Future<Parsed> parse(Fragment fragment) {
    return threads().submit(() -> measured(fragment.parse(encoding)));
  }

  /** Parses a file and lets go of its tree at once. */
  Future<List<Diagnostic>> check(Path path) {
    return threads().submit(() -> parseNow(path).diagnostics());
  }

  private Parsed parseNow(Path path) {
    Diagnostics diagnostics = new Diagnostics();
    SourceFile file = SourceReader.read(path, encoding, diagnostics);
    SyntaxTree tree = file == null ? null : SyntaxParser.parse(file, diagnostics);
    return new Parsed(tree, diagnostics.all());
  }

  private static Parsed measured(Parsed parsed) {
    if (parsed.tree() == null || !parsed.diagnostics().isEmpty()) {
      return parsed;
    }
    Diagnostics diagnostics = new Diagnostics();
    Nesting.check(parsed.tree(), diagnostics);
    return new Parsed(parsed.tree(), diagnostics.all());
  }

  private ExecutorService threads() {
    if (threads == null) {
      threads =
          Executors.newFixedThreadPool(
              Runtime.getRuntime().availableProcessors(), LargeStack::newThread);
    }
    return threads;
  }

  /** Ends its threads. Later work starts new ones. */
  @Override
  public void close() {
    if (threads != null) {
      threads.shutdownNow();
      threads = null;
    }
  }
}
