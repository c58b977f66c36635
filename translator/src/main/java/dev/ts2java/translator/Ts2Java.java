package dev.ts2java.translator;

import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.frontend.program.Request;
import dev.ts2java.frontend.report.Review;
import dev.ts2java.frontend.source.Disk;
import dev.ts2java.translator.cache.CacheFile;
import dev.ts2java.translator.cache.Footprint;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.emit.UnicodeEscapes;
import dev.ts2java.translator.output.OutputFolder;
import dev.ts2java.translator.run.Runner;
import dev.ts2java.translator.verify.Jars;
import dev.ts2java.translator.verify.Verifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
   * Starts to load, on another thread, what the first run would. A short process that calls this
   * before it does anything else ends sooner.
   */
  public static void prepare() {
    Thread loader = new Thread(Frontend::prepare, "ts2java");
    loader.setDaemon(true);
    loader.setUncaughtExceptionHandler((thread, metAgainByTheRun) -> {});
    loader.start();
  }

  /**
   * Writes Java sources and {@code ts2java.json}, unless the input has errors. Verification comes
   * after writing, so that the Java which it finds fault with can be read.
   */
  public static Result translate(Options options) {
    CacheFile entry = options.cached("run");
    return entry == null
        ? translate(options, null)
        : new Rerun(Ts2Java::translate).unlessCurrent(options, entry);
  }

  /**
   * Translates now, and again after each change to what that has read or written, until the thread
   * is interrupted.
   *
   * @param options is asked before each run, so that it can read a config file anew. The faults of
   *     a {@link ConfigFileException} come to the listener as a result.
   */
  public static void watch(Supplier<Options> options, Consumer<Result> listener)
      throws InterruptedException {
    new Rerun(Ts2Java::translate).watch(options, listener);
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

  /**
   * Translates a program with its code, compiles it and runs it in this process, where it prints to
   * {@link System#out}. An uncaught error is among the diagnostics.
   *
   * @param verify whether the Nullness Checker has to pass the Java first
   */
  public static Result run(Path file, Rules rules, boolean verify) {
    return run(file, rules, verify, Map.of(), List.of());
  }

  /**
   * The same for a program that calls Java of yours.
   *
   * @param bindings for a name that has no TypeScript source, the {@code CLASS.METHOD} to call
   * @param classPath the jars, and the folders of classes or Java sources, that have those classes
   * @throws IllegalArgumentException if a binding has an empty name or method
   */
  public static Result run(
      Path file, Rules rules, boolean verify, Map<String, String> bindings, List<Path> classPath) {
    Options.Builder builder = Options.builder(List.of(file), file, "program").rules(rules);
    bindings.forEach((name, method) -> builder.set(Option.BIND, name + "=" + method));
    return run(builder.verify(verify).build(), classPath);
  }

  /**
   * The same with any options. The program starts at the first input, and the output folder is not
   * touched.
   */
  public static Result run(Options options, List<Path> classPath) {
    return LargeStack.call(() -> execute(options, classPath));
  }

  /** Infers TypeScript declarations from JSON samples, which may be of any size. */
  public static Inference infer(InferOptions options) {
    return LargeStack.call(() -> Inference.of(options));
  }

  /**
   * Says what becomes of each null. Errors in the source are a part of the explanation; the result
   * has only those that leave nothing to explain.
   *
   * @param out gets the whole explanation at once, unless the result has an error
   */
  public static Result explain(ExplainOptions options, Consumer<String> out) {
    return LargeStack.call(() -> new Explaining(options).run(out));
  }

  /**
   * Compares two versions of a model, and says whom each change breaks. Their output folders are
   * neither read nor written.
   */
  public static Diff diff(Options before, Options after) {
    return LargeStack.call(() -> Diffing.between(before, after));
  }

  /**
   * Compares the inputs with what a Git branch, tag or commit has at their paths. Both versions are
   * translated with these options.
   */
  public static Diff diffAgainst(String gitRef, Options options) {
    return LargeStack.call(() -> Diffing.against(gitRef, options));
  }

  /**
   * The files that a translation may read, sorted: its inputs, all that they import, and its
   * tsconfig, package.json and config files. Faults in them are left for the translation to report.
   */
  public static List<Path> sources(Options options) {
    return LargeStack.call(() -> SourceScan.of(options));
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
    return new Result(Diagnostic.byPlace(diagnostics), program.files().size(), 0, 0, 0, false);
  }

  private static Result translate(Options options, @Nullable Footprint footprint) {
    return LargeStack.call(
        () -> pipeline(options, footprint, new Diagnostics(options.rules.levels)));
  }

  private static Result pipeline(
      Options options, @Nullable Footprint footprint, Diagnostics diagnostics) {
    Disk.Observer observer = footprint == null ? Disk.Observer.NONE : footprint::asked;
    Attempt<GeneratedCode> attempt = generate(options, observer, diagnostics);
    Program program = attempt.program();
    int read = program.files().size();
    GeneratedCode code = attempt.result();
    Diagnostics writing = new Diagnostics(options.rules.levels);
    int changed = code == null ? 0 : output(code, options, footprint, writing);
    writing.all().forEach(diagnostics::report);
    if (code == null || writing.hasErrors()) {
      return new Result(Diagnostic.errorsFirst(diagnostics), read, 0, changed, 0, false);
    }
    if (options.isOn(Option.VERIFY)) {
      verify(program, code, options, diagnostics);
    }
    return new Result(
        Diagnostic.errorsFirst(diagnostics),
        read,
        code.sources().size(),
        changed,
        code.checks(),
        program.strictness().strictNullChecks());
  }

  private static int output(
      GeneratedCode code, Options options, @Nullable Footprint footprint, Diagnostics diagnostics) {
    OutputFolder output = new OutputFolder(code, options.outputFolder(), diagnostics);
    int changed = options.isOn(Option.CHECK) ? output.check() : output.write();
    if (footprint != null) {
      output.noteIn(footprint);
    }
    return changed;
  }

  /** It has no result where errors leave nothing to write. */
  private static Attempt<GeneratedCode> generate(
      Options options, Disk.Observer observer, Diagnostics diagnostics) {
    return Attempt.following(
        options.rules.request(options.inputs, null, observer),
        options.rules,
        diagnostics,
        (program, said) -> said.hasErrors() ? null : generate(program, options, said));
  }

  private static @Nullable GeneratedCode generate(
      Program program, Options options, Diagnostics diagnostics) {
    GeneratedCode code = new Generation(program, options).run(diagnostics);
    return code != null && options.isOn(Option.ASCII) ? UnicodeEscapes.in(code) : code;
  }

  /** Without null checks the Java claims nothing about null, and so is only compiled. */
  private static void verify(
      Program program, GeneratedCode code, Options options, Diagnostics diagnostics) {
    Verifier.verify(
        new Verifier.Request(
            code,
            options.pairs(Option.MAPPINGS).values(),
            program.strictness().strictNullChecks(),
            options.release(),
            options.cached("verified")),
        done -> options.progress.verified(done, code.sources().size()),
        diagnostics);
  }

  private static Result execute(Options options, List<Path> classPath) {
    Diagnostics diagnostics = new Diagnostics(options.rules.levels);
    Diagnostics said = new Diagnostics(options.rules.levels);
    Attempt<GeneratedCode> attempt = generate(options, Disk.Observer.NONE, said);
    // Without bound Java, no second thread can call the program.
    said.all().stream()
        .filter(it -> it.problem() != Problem.TAKES_LOCK || !options.pairs(Option.BIND).isEmpty())
        .forEach(diagnostics::report);
    Program program = attempt.program();
    GeneratedCode code = attempt.result();
    if (code != null && options.isOn(Option.VERIFY)) {
      verify(program, code, options, diagnostics);
    }
    if (code != null && !diagnostics.hasErrors()) {
      Runner.run(code, options.release(), program.inputs().get(0).path(), classPath, diagnostics);
    }
    return unwritten(program.files().size(), diagnostics);
  }

  private static Diagnostics checked(Program program) {
    Diagnostics diagnostics = new Diagnostics();
    Frontend.check(program, diagnostics);
    return diagnostics;
  }

  private static Result unwritten(int sourceFiles, Diagnostics diagnostics) {
    return new Result(Diagnostic.errorsFirst(diagnostics), sourceFiles, 0, 0, 0, false);
  }
}
