package dev.ts2java.conformance.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.conformance.cases.OutputRelease;
import dev.ts2java.conformance.generator.Finding.Stage;
import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Takes a batch of programs through the stages, each program as far as its first finding. */
final class Trial {
  private final Path folder;
  private final JavaBatch java;

  /** Each batch replaces the one before it in the folder. */
  Trial(Path folder) {
    this.folder = folder.toAbsolutePath();
    java = new JavaBatch(this.folder.resolve("classes"));
  }

  /** The findings by the index of their program. */
  Map<Integer, Finding> run(List<Sample> samples, Stage last) throws IOException {
    clear();
    Map<Integer, Finding> findings = new TreeMap<>();
    Map<Integer, List<Path>> sources = new TreeMap<>();
    for (int index = 0; index < samples.size(); index++) {
      Path home = Files.createDirectories(folder.resolve(JavaBatch.packageOf(index)));
      Files.writeString(home.resolve("main.ts"), samples.get(index).source(), UTF_8);
      Optional<Finding> finding = translate(home);
      if (finding.isPresent()) {
        findings.put(index, finding.get());
      } else {
        try (Stream<Path> files = Files.walk(home)) {
          sources.put(index, files.filter(it -> it.toString().endsWith(".java")).sorted().toList());
        }
      }
    }
    sources.values().removeIf(List::isEmpty); // Shrinking may leave no code.
    if (last != Stage.TRANSLATION) {
      findings.putAll(java.compile(sources));
      sources.keySet().removeAll(findings.keySet());
    }
    if (last.compareTo(Stage.RUN) >= 0) {
      for (int index : sources.keySet()) {
        Execution.compare(folder.resolve("classes"), index, samples.get(index).expected())
            .ifPresent(it -> findings.put(index, it));
      }
      sources.keySet().removeAll(findings.keySet());
    }
    if (last == Stage.CHECKER && !sources.isEmpty()) {
      findings.putAll(JavaBatch.verify(sources));
    }
    return findings;
  }

  private static Optional<Finding> translate(Path home) {
    List<Path> inputs = List.of(home.resolve("main.ts"));
    Options options =
        Options.builder(inputs, home.resolve("java"), home.getFileName().toString())
            .set(Option.RELEASE, String.valueOf(OutputRelease.NUMBER))
            .build();
    try {
      return Ts2Java.translate(options).diagnostics().stream()
          .filter(it -> it.severity() == Diagnostic.Severity.ERROR)
          .findFirst()
          .map(it -> new Finding(Stage.TRANSLATION, causeOf(it), it.toString()));
    } catch (RuntimeException | AssertionError | StackOverflowError crash) {
      List<StackTraceElement> frames = Stream.of(crash.getStackTrace()).limit(8).toList();
      String cause = "crash " + frames.stream().limit(1).toList();
      return Optional.of(new Finding(Stage.TRANSLATION, cause, crash + " " + frames));
    }
  }

  /** The first word tells most refusals apart, and has none of the program's types. */
  private static String causeOf(Diagnostic error) {
    return error.code() + " " + error.message().replaceFirst("(?s)^((An? |The )?\\S+).*", "$1");
  }

  private void clear() throws IOException {
    List<Path> old = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
      files.sorted(Comparator.reverseOrder()).forEach(old::add);
    }
    for (Path file : old) {
      Files.delete(file);
    }
  }
}
