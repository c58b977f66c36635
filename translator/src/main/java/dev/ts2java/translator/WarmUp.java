package dev.ts2java.translator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Dump;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.plan.ModelOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Translates a small sample while a large program is checked, which takes one processor alone. Java
 * then has loaded and linked the later phases by the time that the program needs them.
 */
final class WarmUp {
  /** A shorter program is lowered before the sample could be done. */
  private static final int LEAST_CHARACTERS = 100_000;

  private static final String SAMPLE = "warm-up.ts";
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  /** Returns at once. Nothing waits for the sample, and its Java is dropped. */
  static void beside(Program program) {
    long size = program.files().stream().mapToLong(it -> it.file().text().length()).sum();
    if (size >= LEAST_CHARACTERS
        && Runtime.getRuntime().availableProcessors() > 1
        && Dump.requested() == null
        && !STARTED.getAndSet(true)) {
      LargeStack.start(() -> translateSample(new Diagnostics()));
    }
  }

  static GeneratedCode translateSample(Diagnostics diagnostics) {
    SourceFile file = new SourceFile(Path.of(SAMPLE).toAbsolutePath(), sample());
    Program program =
        new Program(
            List.of(file),
            List.of(SyntaxParser.parse(file, diagnostics)),
            Map.of(),
            Program.Strictness.DEFAULT,
            List.of());
    Model model = Frontend.model(program, false, Selection.ALL, Porting.NONE, diagnostics);
    ModelOptions options =
        new ModelOptions(
            "sample",
            false,
            null,
            Map.of(),
            false,
            false,
            ModelOptions.Annotations.FOR_JACKSON,
            ModelOptions.Undeclared.IGNORE,
            false,
            17,
            false);
    return BackEnd.run(model, options, true, diagnostics).code();
  }

  private static String sample() {
    try (InputStream in = Objects.requireNonNull(WarmUp.class.getResourceAsStream(SAMPLE))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
