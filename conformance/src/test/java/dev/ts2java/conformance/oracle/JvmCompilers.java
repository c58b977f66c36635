package dev.ts2java.conformance.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Ts2Java;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** NullAway and the Kotlin compiler, each in a JVM of its own. Only the profile has their jars. */
final class JvmCompilers {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Pattern FINDING =
      Pattern.compile("(?m)^(.+\\.(?:java|kt)):(\\d+):(?:\\d+:)? (?:error|warning): \\[(\\w+)]");

  /** An error, with the tool's name for its kind. */
  record Finding(Path file, int line, String code) {}

  private JvmCompilers() {}

  /** Compiles Java, which must have no other fault than NullAway's findings. */
  static List<Finding> nullAway(List<Path> files, Path classes)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    for (String name : "api code comp file main model parser processing tree util".split(" ", -1)) {
      command.add("--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED");
    }
    command.addAll(
        List.of(
            "com.sun.tools.javac.Main", "-proc:none", "-encoding", "UTF-8", "-Xmaxwarns", "1000"));
    command.addAll(List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW"));
    command.add(
        "-Xplugin:ErrorProne -XepDisableAllChecks -Xep:NullAway:WARN -XepOpt:NullAway:OnlyNullMarked=true");
    command.addAll(
        List.of("-processorpath", CLASS_PATH, "-cp", CLASS_PATH, "-d", classes.toString()));
    return run(command, files, false);
  }

  /** Writes classes only if there is no error. */
  static List<Finding> kotlin(List<Path> files, Path javaClasses, Path classes)
      throws IOException, InterruptedException {
    String libraries =
        Stream.of(
                Ts2Java.classpath().stream().map(Path::toString),
                Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
                    .filter(it -> it.contains("kotlin-stdlib")),
                Stream.of(javaClasses.toString()))
            .flatMap(it -> it)
            .collect(joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(List.of("-cp", CLASS_PATH, "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler"));
    command.addAll(
        List.of("-no-stdlib", "-no-reflect", "-nowarn", "-Xrender-internal-diagnostic-names"));
    command.addAll(List.of("-jvm-target", "17", "-cp", libraries, "-d", classes.toString()));
    return run(command, files, true);
  }

  private static List<Finding> run(List<String> arguments, List<Path> files, boolean findingsFail)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.language=en"));
    command.addAll(arguments);
    files.forEach(file -> command.add(file.toString()));
    Process compiler = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(compiler.getInputStream().readAllBytes(), UTF_8);
    List<Finding> findings =
        FINDING
            .matcher(said)
            .results()
            .map(
                it ->
                    new Finding(
                        Path.of(it.group(1)).toAbsolutePath().normalize(),
                        Integer.parseInt(it.group(2)),
                        it.group(3)))
            .toList();
    assertThat(compiler.waitFor()).as(said).isEqualTo(findingsFail && !findings.isEmpty() ? 1 : 0);
    return findings;
  }
}
