package dev.ts2java.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** An installed Gradle, with a home in target, so that its daemon serves these tests alone. */
final class Gradle {
  private static final Path TARGET = Path.of("target").toAbsolutePath();

  private final String command;
  private final Path home;

  Gradle(int major) {
    command = System.getenv("GRADLE_" + major);
    assertThat(command).as("GRADLE_%d, the command of Gradle %d", major, major).isNotBlank();
    home = TARGET.resolve("gradle-" + major);
  }

  /** What a build prints that succeeds. */
  String passes(Path project, String... arguments) throws Exception {
    return build(0, project, arguments);
  }

  String fails(Path project, String... arguments) throws Exception {
    return build(1, project, arguments);
  }

  void stop() throws Exception {
    run(0, TARGET, List.of("--stop"));
  }

  private String build(int status, Path project, String... arguments) throws Exception {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.addAll(
        List.of(
            "--configuration-cache",
            "--warning-mode=fail",
            "--console=plain",
            "-Dmaven.repo.local=" + TARGET.resolve("repository"),
            "-Dorg.gradle.daemon.idletimeout=120000",
            "-Dorg.gradle.jvmargs=-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
    return run(status, project, all);
  }

  private String run(int status, Path folder, List<String> arguments)
      throws IOException, InterruptedException {
    Path log = Files.createDirectories(home).resolve("last-build.log");
    List<String> line = new ArrayList<>(List.of(command));
    line.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("GRADLE_USER_HOME", home.toString());
    builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", line).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String said = Files.readString(log);
    assertThat(process.exitValue()).as("%s", said).isEqualTo(status);
    return said;
  }
}
