package dev.ts2java.translator;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.emit.JavaEmitter;
import dev.ts2java.translator.output.OutputFolder;
import dev.ts2java.translator.plan.Planner;
import dev.ts2java.translator.verify.Jars;
import dev.ts2java.translator.verify.Verifier;
import java.nio.file.Path;
import java.util.List;

/**
 * Translates TypeScript to Java. What is wrong with the input comes back as diagnostics; an
 * exception is a fault of ts2java's.
 *
 * <pre>{@code
 * Result result =
 *     Ts2Java.translate(
 *         Options.builder(List.of(Path.of("model.ts")), Path.of("out"), "com.acme").build());
 * result.diagnostics().forEach(System.err::println);
 * }</pre>
 */
public final class Ts2Java {
  private Ts2Java() {}

  /**
   * Writes Java sources and {@code ts2java.json}, unless the input has errors. Verification comes
   * after writing, so that the Java which it finds fault with can be read.
   */
  public static Result translate(Options options) {
    return LargeStack.call(() -> pipeline(options, new Diagnostics()));
  }

  /** Reports the syntax errors of files, folders or tsconfig files; imports are not followed. */
  public static Result checkSyntax(List<Path> inputs) {
    Diagnostics diagnostics = new Diagnostics();
    return unwritten(ProgramLoader.checkSyntax(inputs, diagnostics), diagnostics);
  }

  /** The jars that generated code needs to compile and run, apart from Jackson's databind. */
  public static List<Path> classpath() {
    return Jars.ofGeneratedCode();
  }

  private static Result pipeline(Options options, Diagnostics diagnostics) {
    Program program = ProgramLoader.load(options.inputs, diagnostics);
    int read = program.files().size();
    if (diagnostics.hasErrors()) {
      return unwritten(read, diagnostics);
    }
    Model model = Frontend.model(program, options.typesOnly, diagnostics);
    if (diagnostics.hasErrors()) {
      return unwritten(read, diagnostics);
    }
    boolean nullable = options.optionals == Options.Optionals.NULLABLE;
    GeneratedCode code = JavaEmitter.emit(Planner.plan(model, options.packageName, nullable));
    int changed = OutputFolder.write(code, options.outputFolder, diagnostics);
    if (diagnostics.hasErrors()) {
      return unwritten(read, diagnostics);
    }
    int total = code.sources().size();
    if (options.verify) {
      Verifier.verify(code, done -> options.progress.verified(done, total), diagnostics);
    }
    return new Result(Diagnostic.errorsFirst(diagnostics), read, total, changed);
  }

  private static Result unwritten(int sourceFiles, Diagnostics diagnostics) {
    return new Result(Diagnostic.errorsFirst(diagnostics), sourceFiles, 0, 0);
  }
}
