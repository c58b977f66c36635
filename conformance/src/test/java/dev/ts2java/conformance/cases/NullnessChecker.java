package dev.ts2java.conformance.cases;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.verify.Verifier;
import java.util.List;
import java.util.Map;

/** Runs what {@code --verify} runs on many translations at once, since it is slow to start. */
public final class NullnessChecker {
  private NullnessChecker() {}

  public static List<String> findings(Map<String, String> sources) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("There is nothing to verify.");
    }
    List<GeneratedCode.Source> files =
        sources.entrySet().stream()
            .map(file -> new GeneratedCode.Source(file.getKey(), file.getValue(), Map.of()))
            .toList();
    Diagnostics diagnostics = new Diagnostics();
    Verifier.verify(
        new Verifier.Request(
            new GeneratedCode(files, List.of(), List.of()),
            List.of(),
            true,
            OutputRelease.NUMBER,
            null),
        checked -> {},
        diagnostics);
    return diagnostics.all().stream().map(Diagnostic::message).toList();
  }
}
