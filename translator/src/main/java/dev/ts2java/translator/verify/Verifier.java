package dev.ts2java.translator.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.cache.CacheFile;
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
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  /** Below so many characters of Java, the full JIT costs more than it gives. */
  private static final int SHORT_RUN = 400_000;

  /**
   * What to verify, and how.
   *
   * @param foreignClasses those of the user's that the code names, which need not be compiled yet
   * @param nullness whether the Checker runs, or javac alone
   * @param cache where the last verification is noted, so that what it still proves is not repeated
   */
  public record Request(
      GeneratedCode code,
      Collection<String> foreignClasses,
      boolean nullness,
      @Nullable CacheFile cache) {
    public Request(GeneratedCode code) {
      this(code, List.of(), true, null);
    }
  }

  private final Map<String, Map<String, Span>> originsByPath = new HashMap<>();
  private final Diagnostics diagnostics;
  private final List<String> untagged = new ArrayList<>();
  private @Nullable Ledger ledger;
  private boolean passed;
  private boolean concluded;

  private Verifier(GeneratedCode code, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    code.sources().forEach(source -> originsByPath.put(source.path(), source.origins()));
  }

  /** Reports each finding; {@code progress} hears how many files need no more checking. */
  public static void verify(Request request, IntConsumer progress, Diagnostics diagnostics) {
    List<Path> checker = Jars.ofChecker();
    int total = request.code().sources().size();
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      diagnostics.report(
          Problem.CANNOT_VERIFY.at(null, "this Java has no compiler. Set JAVA_HOME to a JDK."));
    } else if (checker.isEmpty()) {
      diagnostics.report(
          Problem.CANNOT_VERIFY.at(null, "org.checkerframework:checker is not on the class path."));
    } else if (total > 0) {
      try {
        new Verifier(request.code(), diagnostics)
            .verify(request, checker, done -> progress.accept(Math.min(done, total)));
      } catch (IOException failure) {
        diagnostics.report(Problem.CANNOT_VERIFY.at(null, String.valueOf(failure.getMessage())));
      }
    }
  }

  private void verify(Request request, List<Path> checker, IntConsumer progress)
      throws IOException {
    List<GeneratedCode.Source> sources = new ArrayList<>(request.code().sources());
    sources.addAll(StandIns.of(request.foreignClasses(), request.code().bound()));
    CacheFile cache = request.cache();
    String heading = cache == null ? "" : heading(request.nullness());
    Ledger known = cache == null ? null : Ledger.read(cache, heading);
    ledger = known;
    Set<String> due =
        known == null
            ? sources.stream().map(GeneratedCode.Source::path).collect(toSet())
            : known.update(sources);
    int spared = sources.size() - due.size();
    progress.accept(spared);
    passed = due.isEmpty();
    if (!due.isEmpty()) {
      long size =
          sources.stream()
              .filter(it -> due.contains(it.path()))
              .mapToLong(it -> it.text().length())
              .sum();
      run(
          command(checker, request.nullness(), size < SHORT_RUN),
          sources,
          due,
          done -> progress.accept(spared + done));
    }
    if (passed && cache != null && known != null) {
      cache.write(heading, known::write);
    }
  }

  /** All but the code that a verdict depends on. */
  static String heading(boolean nullness) {
    return nullness + " " + Jars.ofChecker() + " " + Jars.identity();
  }

  private static List<String> command(List<Path> checker, boolean nullness, boolean isShort) {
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
    if (isShort) {
      command.add("-XX:TieredStopAtLevel=1");
    }
    command.addAll(List.of("-Xss64m", "-Xmx" + (Runtime.getRuntime().maxMemory() >> 20) + "m"));
    command.addAll(List.of("-Duser.language=en", "-cp", pathList(tools)));
    command.add(CheckerProcess.class.getName());
    command.addAll(List.of("--release", "17", "-Xmaxerrs", "1000", "-cp", pathList(libraries)));
    command.addAll(nullness ? NULLNESS_CHECKER : List.of("-proc:none"));
    return command;
  }

  private void run(
      List<String> command,
      List<GeneratedCode.Source> sources,
      Set<String> due,
      IntConsumer progress)
      throws IOException {
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (BufferedReader replies = child.inputReader(UTF_8)) {
      send(sources, due, child);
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

  private void send(List<GeneratedCode.Source> sources, Set<String> due, Process child) {
    try (Writer requests = child.outputWriter(UTF_8)) {
      for (GeneratedCode.Source source : sources) {
        Wire tag = due.contains(source.path()) ? Wire.SOURCE : Wire.CONTEXT;
        requests.write(tag.line(List.of(source.path(), source.text())) + "\n");
      }
    } catch (IOException childGone) {
      child.destroy(); // It must not pass a part of the code for the whole.
      untagged.add("it did not take its input");
    }
  }

  private void receive(String line, IntConsumer progress) {
    if (Wire.PROGRESS.tags(line)) {
      progress.accept(Integer.parseInt(Wire.fields(line).get(0)));
    } else if (Wire.USES.tags(line)) {
      List<String> fields = Wire.fields(line);
      if (ledger != null) {
        ledger.uses(fields.get(0), fields.subList(1, fields.size()));
      }
    } else if (Wire.ERROR.tags(line)) {
      report(Problem.VERIFICATION_FINDING, Wire.fields(line));
    } else if (Wire.WARNING.tags(line)) {
      report(Problem.VERIFICATION_WARNING, Wire.fields(line));
    } else if (Wire.DONE.tags(line)) {
      passed = Boolean.parseBoolean(Wire.fields(line).get(0));
      concluded = passed || diagnostics.hasErrors();
    } else if (!line.isBlank() && !line.startsWith("\t")) {
      untagged.add(line.strip());
    }
  }

  private void report(Problem problem, List<String> fields) {
    String path = fields.get(0);
    if (ledger != null) {
      ledger.doubt(path);
    }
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
