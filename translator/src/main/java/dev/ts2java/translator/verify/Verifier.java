package dev.ts2java.translator.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.emit.GeneratedCode;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/**
 * Runs javac and the Nullness Checker on generated code. That takes a child JVM: the Checker needs
 * javac's internals opened at start-up, and a long run wants the JIT that a short one turns off.
 */
public final class Verifier {
  private static final List<String> JAVAC_PACKAGES =
      List.of(
          "api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util");

  /** Without the stub, the Checker rejects Objects.requireNonNull of a nullable value. */
  private static final List<String> NULLNESS_CHECKER =
      List.of(
          "-processor",
          "org.checkerframework.checker.nullness.NullnessChecker",
          "-Astubs=permit-nullness-assertion-exception.astub",
          "-AstubNoWarnIfNotFound");

  private final Map<String, Map<String, Span>> originsByPath = new HashMap<>();
  private final Diagnostics diagnostics;
  private final List<String> untagged = new ArrayList<>();
  private boolean concluded;

  private Verifier(GeneratedCode code, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    code.sources().forEach(source -> originsByPath.put(source.path(), source.origins()));
  }

  /** Reports each finding; {@code progress} hears how many files have been checked so far. */
  public static void verify(GeneratedCode code, IntConsumer progress, Diagnostics diagnostics) {
    verify(code, List.of(), progress, diagnostics);
  }

  /** The same for code that names classes of the user's, which need not be compiled yet. */
  public static void verify(
      GeneratedCode code,
      Collection<String> foreignClasses,
      IntConsumer progress,
      Diagnostics diagnostics) {
    start(code, foreignClasses, NULLNESS_CHECKER, progress, diagnostics);
  }

  /** The same with javac alone. */
  public static void compile(
      GeneratedCode code,
      Collection<String> foreignClasses,
      IntConsumer progress,
      Diagnostics diagnostics) {
    start(code, foreignClasses, List.of("-proc:none"), progress, diagnostics);
  }

  private static void start(
      GeneratedCode code,
      Collection<String> foreignClasses,
      List<String> processing,
      IntConsumer progress,
      Diagnostics diagnostics) {
    List<Path> checker = Jars.ofChecker();
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      diagnostics.report(
          Problem.CANNOT_VERIFY.at(null, "this Java has no compiler. Set JAVA_HOME to a JDK."));
    } else if (checker.isEmpty()) {
      diagnostics.report(
          Problem.CANNOT_VERIFY.at(null, "org.checkerframework:checker is not on the class path."));
    } else if (!code.sources().isEmpty()) {
      try {
        List<GeneratedCode.Source> sources = new ArrayList<>(code.sources());
        sources.addAll(StandIns.of(foreignClasses, code.bound()));
        new Verifier(code, diagnostics)
            .run(
                command(checker, processing),
                sources,
                done -> progress.accept(Math.min(done, code.sources().size())));
      } catch (IOException failure) {
        diagnostics.report(Problem.CANNOT_VERIFY.at(null, String.valueOf(failure.getMessage())));
      }
    }
  }

  private static List<String> command(List<Path> checker, List<String> processing) {
    List<Path> libraries = new ArrayList<>(Jars.ofGeneratedCode());
    libraries.add(Jars.ofValidation());
    List<Path> tools = new ArrayList<>(List.of(Jars.own()));
    tools.addAll(checker);
    tools.addAll(libraries);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String name : JAVAC_PACKAGES) {
      command.add("--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    }
    command.addAll(List.of("-Xss64m", "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m"));
    command.addAll(List.of("-Duser.language=en", "-cp", pathList(tools)));
    command.add(CheckerProcess.class.getName());
    command.addAll(List.of("--release", "17", "-Xmaxerrs", "1000", "-cp", pathList(libraries)));
    command.addAll(processing);
    return command;
  }

  private void run(List<String> command, List<GeneratedCode.Source> sources, IntConsumer progress)
      throws IOException {
    progress.accept(0);
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (BufferedReader replies = child.inputReader(UTF_8)) {
      send(sources, child);
      for (String line = replies.readLine(); line != null; line = replies.readLine()) {
        receive(line, progress);
      }
    } finally {
      child.destroy();
    }
    if (!concluded) {
      diagnostics.report(Problem.CANNOT_VERIFY.at(null, whyStopped()));
    }
  }

  private void send(List<GeneratedCode.Source> sources, Process child) {
    try (Writer requests = child.outputWriter(UTF_8)) {
      for (GeneratedCode.Source source : sources) {
        requests.write(Wire.SOURCE.line(List.of(source.path(), source.text())) + "\n");
      }
    } catch (IOException childGone) {
      child.destroy(); // It must not pass a part of the code for the whole.
      untagged.add("it did not take its input");
    }
  }

  private void receive(String line, IntConsumer progress) {
    if (Wire.PROGRESS.tags(line)) {
      progress.accept(Integer.parseInt(Wire.fields(line).get(0)));
    } else if (Wire.ERROR.tags(line)) {
      report(Problem.VERIFICATION_FINDING, Wire.fields(line));
    } else if (Wire.WARNING.tags(line)) {
      report(Problem.VERIFICATION_WARNING, Wire.fields(line));
    } else if (Wire.DONE.tags(line)) {
      concluded = Boolean.parseBoolean(Wire.fields(line).get(0)) || diagnostics.hasErrors();
    } else if (!line.isBlank() && !line.startsWith("\t")) {
      untagged.add(line.strip());
    }
  }

  private void report(Problem problem, List<String> fields) {
    String path = fields.get(0);
    Map<String, Span> origins = originsByPath.getOrDefault(path, Map.of());
    Span origin =
        Stream.concat(
                Stream.of(GeneratedCode.Source.line(Long.parseLong(fields.get(1)))),
                fields.stream().skip(3))
            .map(origins::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    String message =
        fields.get(2).lines().map(String::strip).collect(joining("; ")).replaceAll(" +", " ");
    diagnostics.report(problem.at(origin, path + ":" + fields.get(1), message));
  }

  private String whyStopped() {
    if (untagged.stream().anyMatch(line -> line.contains("OutOfMemoryError"))) {
      return "javac ran out of memory. Give Java more, as with TS2JAVA_OPTS=-Xmx4g.";
    }
    return "javac stopped early"
        + untagged.stream().limit(5).map(line -> "; " + line).collect(joining());
  }

  private static String pathList(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }
}
