package dev.ts2java.translator.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.ts2java.translator.emit.GeneratedCode.Source;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs a {@link CheckerProcess} for each share. That takes a JVM of its own: the Checker needs
 * javac's internals opened at start-up, and a long run wants the JIT that a short one turns off.
 */
final class ChildJvms {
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

  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w*GC");

  private final List<Source> sources;
  private final boolean nullness;
  private final int release;
  private final Runnable fileChecked;

  /**
   * For the shares of these files.
   *
   * @param nullness whether the Checker runs, or javac alone
   */
  ChildJvms(List<Source> sources, boolean nullness, int release, Runnable fileChecked) {
    this.sources = sources;
    this.nullness = nullness;
    this.release = release;
    this.fileChecked = fileChecked;
  }

  /** For each share, all that its child says apart from progress, or why it could not be heard. */
  List<List<String>> run(List<Share> shares) {
    List<CompletableFuture<List<String>>> others =
        shares.stream()
            .skip(1)
            .map(share -> CompletableFuture.supplyAsync(() -> run(share), ChildJvms::start))
            .toList();
    List<List<String>> said = new ArrayList<>(List.of(run(shares.get(0))));
    others.forEach(other -> said.add(other.join()));
    return said;
  }

  private static void start(Runnable listener) {
    Thread thread = new Thread(listener, "ts2java");
    thread.setDaemon(true);
    thread.start();
  }

  private List<String> run(Share share) {
    List<String> said = new ArrayList<>();
    try {
      Process child = new ProcessBuilder(command(share)).redirectErrorStream(true).start();
      try (BufferedReader replies = child.inputReader(UTF_8)) {
        if (!send(share, child)) {
          said.add("it did not take its input");
        }
        for (String line = replies.readLine(); line != null; line = replies.readLine()) {
          if (Wire.PROGRESS.tags(line)) {
            fileChecked.run();
          } else {
            said.add(line);
          }
        }
      } finally {
        child.destroy();
      }
    } catch (IOException failure) {
      said.add(String.valueOf(failure.getMessage()));
    }
    return said;
  }

  private List<String> command(Share share) {
    List<Path> libraries = new ArrayList<>(Jars.ofGeneratedCode());
    libraries.add(Jars.ofValidation());
    List<Path> tools = new ArrayList<>(List.of(Jars.own()));
    tools.addAll(Jars.ofChecker());
    tools.addAll(libraries);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String name : JAVAC_PACKAGES) {
      command.add("--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    }
    if (share.isShort()) {
      command.add("-XX:TieredStopAtLevel=1");
    }
    if (!inheritsCollector()) {
      command.add("-XX:+UseSerialGC");
    }
    command.addAll(List.of("-Xss64m", "-Xmx" + (share.heap() >> 20) + "m"));
    command.addAll(List.of("-Duser.language=en", "-cp", pathList(tools)));
    command.add(CheckerProcess.class.getName());
    command.addAll(List.of("--release", String.valueOf(release)));
    command.addAll(List.of("-Xmaxerrs", "1000", "-Xprefer:source"));
    command.addAll(List.of("-cp", pathList(libraries)));
    command.addAll(nullness ? NULLNESS_CHECKER : List.of("-proc:none"));
    return command;
  }

  /** Java refuses to start with two. */
  private static boolean inheritsCollector() {
    return Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .anyMatch(name -> COLLECTOR.matcher(System.getenv().getOrDefault(name, "")).find());
  }

  private boolean send(Share share, Process child) {
    try (Writer requests = child.outputWriter(UTF_8)) {
      for (Source source : sources) {
        Wire tag = share.paths().contains(source.path()) ? Wire.SOURCE : Wire.CONTEXT;
        requests.write(tag.line(List.of(source.path(), source.text())) + "\n");
      }
      return true;
    } catch (IOException childGone) {
      child.destroy(); // It must not pass a part of the code for the whole.
      return false;
    }
  }

  private static String pathList(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }
}
