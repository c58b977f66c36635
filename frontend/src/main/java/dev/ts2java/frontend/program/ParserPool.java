package dev.ts2java.frontend.program;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.source.SourceReader;
import dev.ts2java.frontend.syntax.ModuleDetection;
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
    return parse(path, ModuleDetection.BY_EXTENSION, false);
  }

  Future<Parsed> parse(Path path, ModuleDetection detection, boolean skipsCheck) {
    return threads().submit(() -> measured(parseNow(path, detection, skipsCheck)));
  }

  Future<Parsed> parse(Fragment fragment, ModuleDetection detection) {
    return threads().submit(() -> measured(fragment.parse(encoding, detection)));
  }

  /** Parses a file and lets go of its tree at once. */
  Future<List<Diagnostic>> check(Path path) {
    return threads()
        .submit(() -> parseNow(path, ModuleDetection.BY_EXTENSION, false).diagnostics());
  }

  private Parsed parseNow(Path path, ModuleDetection detection, boolean skipsCheck) {
    Diagnostics diagnostics = new Diagnostics();
    SourceFile file = SourceReader.read(path, encoding, diagnostics);
    SyntaxTree tree =
        file == null
            ? null
            : SyntaxParser.parse(skipsCheck ? file.skippingCheck() : file, detection, diagnostics);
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
