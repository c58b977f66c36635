package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.samples.Sampling;
import dev.ts2java.translator.output.InferredFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What came of inferring a type from JSON samples. */
public final class Inference {
  private final String name;
  private final @Nullable String typeScript;
  private final List<Diagnostic> diagnostics;

  private Inference(String name, @Nullable String typeScript, List<Diagnostic> diagnostics) {
    this.name = name;
    this.typeScript = typeScript;
    this.diagnostics = diagnostics;
  }

  static Inference of(InferOptions options) {
    Diagnostics diagnostics = new Diagnostics(options.rules.levels);
    String typeScript =
        new Sampling(options.rules.encoding, options.progress::read, diagnostics)
            .infer(options.samples, options.standardInput, options.name);
    return new Inference(
        options.name,
        diagnostics.hasErrors() ? null : typeScript,
        Diagnostic.errorsFirst(diagnostics));
  }

  /** A module that declares the type; none if there is an error. */
  public Optional<String> typeScript() {
    return Optional.ofNullable(typeScript);
  }

  /** The errors, and then the warnings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Saves the TypeScript as {@code NAME.ts} in the output folder, and translates it.
   *
   * @param options gets that file in place of its inputs, and {@code strictNullChecks}
   * @throws IllegalStateException if there is no TypeScript
   * @throws IllegalArgumentException if the options lack the output folder or the package
   */
  public Result translate(Options.Builder options) {
    if (typeScript == null) {
      throw new IllegalStateException("Nothing was inferred: " + diagnostics);
    }
    // The evidence for null must count, whatever a tsconfig.json above the folder says.
    options.set(Option.STRICT_NULL_CHECKS, true).inputs(List.of(Path.of("")));
    Diagnostics saving = new Diagnostics();
    Path file = InferredFile.save(typeScript, options.build().outputFolder(), name, saving);
    return file == null
        ? new Result(Diagnostic.errorsFirst(saving), 0, 0, 0, 0, false)
        : Ts2Java.translate(options.inputs(List.of(file)).build());
  }
}
