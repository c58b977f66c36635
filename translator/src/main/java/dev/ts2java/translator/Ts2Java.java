package dev.ts2java.translator;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.frontend.program.Request;
import dev.ts2java.frontend.report.Review;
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
    return LargeStack.call(() -> pipeline(options, new Diagnostics(options.rules.levels)));
  }

  /**
   * Reports the syntax errors of the inputs or, if they have none, their type errors and advice.
   */
  public static Result check(CheckOptions options) {
    Diagnostics diagnostics = new Diagnostics(options.rules.levels);
    return options.syntaxOnly
        ? unwritten(ProgramLoader.checkSyntax(options.request, diagnostics), diagnostics)
        : LargeStack.call(() -> checkTypes(options, diagnostics));
  }

  /** Reports the syntax errors of files, folders or tsconfig files; imports are not followed. */
  public static Result checkSyntax(List<Path> inputs) {
    Diagnostics diagnostics = new Diagnostics();
    return unwritten(ProgramLoader.checkSyntax(new Request(inputs), diagnostics), diagnostics);
  }

  /** The jars that generated code needs to compile and run, apart from Jackson's databind. */
  public static List<Path> classpath() {
    return Jars.ofGeneratedCode();
  }

  private static Result checkTypes(CheckOptions options, Diagnostics diagnostics) {
    Program program = ProgramLoader.load(options.request, diagnostics);
    if (!diagnostics.hasErrors()) {
      new Review(program, options.rules.levels)
          .ofCheck(checked(program).all())
          .forEach(diagnostics::report);
    }
    return new Result(Diagnostic.byPlace(diagnostics), program.files().size(), 0, 0);
  }

  private static Result pipeline(Options options, Diagnostics diagnostics) {
    Request request = new Request(options.inputs, null, options.rules.switches);
    Program program = ProgramLoader.load(request, diagnostics);
    int read = program.files().size();
    if (diagnostics.hasErrors()) {
      return unwritten(read, diagnostics);
    }
    Review review = new Review(program, options.rules.levels);
    Diagnostics checked = checked(program);
    Diagnostics lowered = new Diagnostics();
    Model model =
        review.allowsLowering(checked.all())
            ? Frontend.model(program, options.typesOnly, lowered)
            : null;
    review.ofTranslation(checked.all(), lowered.all()).forEach(diagnostics::report);
    if (model == null || diagnostics.hasErrors()) {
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

  private static Diagnostics checked(Program program) {
    Diagnostics diagnostics = new Diagnostics();
    Frontend.check(program, diagnostics);
    return diagnostics;
  }

  private static Result unwritten(int sourceFiles, Diagnostics diagnostics) {
    return new Result(Diagnostic.errorsFirst(diagnostics), sourceFiles, 0, 0);
  }
}
