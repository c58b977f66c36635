package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The script's own logic, with stand-ins for Maven and Java. {@code .ci/run} tries the real ones.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String RAN =
      "~/my checkout/target/launcher/lib/*|dev.ts2java.cli.Main|a b|*|";
  private static final Run BUILT = new Run(0, RAN, "ts2java: building with Maven\nmvn\n");
  private static final Run NOT_BUILT = new Run(0, RAN, "");

  @TempDir Path temporary;
  private Path folder;
  private Path checkout;
  private String cache = "";

  @BeforeEach
  void layOut() throws IOException {
    folder = temporary.toRealPath();
    checkout = folder.resolve("my checkout");
    Files.createDirectories(checkout.resolve("cli/src/main"));
    Files.createDirectories(checkout.resolve(".mvn"));
    for (String name : new String[] {"pom.xml", "cli/pom.xml", "cli/src/main/A.java"}) {
      Files.writeString(checkout.resolve(name), "");
    }
    Files.copy(Path.of("../ts2java"), checkout.resolve("ts2java"), COPY_ATTRIBUTES);
    Path script = Path.of("distribution/src/bin/ts2java");
    Files.createDirectories(checkout.resolve(script).getParent());
    Files.copy(Path.of("..").resolve(script), checkout.resolve(script));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/ts2java"));
    tool("java", "while [ \"$1\" != -cp ]; do shift; done; shift; printf '%s|' \"$@\"");
    mvnThen("true");
  }

  @Test
  void buildsOnlyWhenMissingOrStale() throws Exception {
    assertThat(finish(start())).isEqualTo(BUILT);
    try (Stream<Path> all = Files.walk(checkout)) {
      for (Path path : all.toList()) {
        Files.setLastModifiedTime(path, FileTime.fromMillis(0));
      }
    }
    assertThat(finish(start())).isEqualTo(NOT_BUILT);
    Files.delete(checkout.resolve("cli/src/main/A.java"));
    assertThat(finish(start())).isEqualTo(BUILT);
  }

  @Test
  void buildsTheSourcesApartFromOtherBuilds() throws Exception {
    mvnThen("test -f cli/src/main/A.java");

    assertThat(finish(start())).isEqualTo(BUILT);
    assertThat(checkout.resolve("cli/target")).doesNotExist();
  }

  @Test
  void buildsOnceWhenTwoStartTogether() throws Exception {
    mvnThen("echo >>\"$JAVA_HOME/builds\"; sleep 1");
    Process first = start();
    Process second = start();

    assertThat(Stream.of(finish(first), finish(second)).map(Run::out)).containsExactly(RAN, RAN);
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);
  }

  @Test
  void takesOverTheLockOfADeadBuild() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Files.createDirectories(checkout.resolve("target"));
    Files.createSymbolicLink(
        checkout.resolve("target/launcher.lock"), Path.of(String.valueOf(dead.pid())));

    assertThat(finish(start())).isEqualTo(BUILT);
  }

  @Test
  void triesAgainAfterAFailedBuild() throws Exception {
    mvnThen("false");
    assertThat(finish(start()))
        .isEqualTo(
            new Run(
                3,
                "",
                BUILT.err() + "ts2java: the build failed; see above. It needs JDK 17 or later.\n"));
    mvnThen("true");
    assertThat(finish(start())).isEqualTo(BUILT);
  }

  @Test
  void archivesTheClassesAfterABuild() throws Exception {
    javaThatArchives();
    cache = folder.resolve("my cache").toString();

    assertThat(finish(start())).isEqualTo(new Run(0, "classes\n", BUILT.err()));
  }

  @Test
  void archivesTheClassesOnTheSecondRunAndOnlyThen() throws Exception {
    javaThatArchives();
    finish(start());
    cache = folder.resolve("my cache").toString();

    assertThat(finish(start()).out()).isEmpty();
    assertThat(finish(start())).isEqualTo(new Run(0, "classes\n", ""));
    assertThat(finish(start())).isEqualTo(new Run(0, "classes\n", ""));
    assertThat(Files.readAllLines(folder.resolve("rehearsals"))).hasSize(1);
    assertThat(folder.resolve("my cache").toFile().list()).hasSize(1);
  }

  @Test
  void runsWhereNoCacheCanBeMade() throws Exception {
    cache = checkout.resolve("pom.xml/cache").toString();

    assertThat(finish(start())).isEqualTo(BUILT);
    assertThat(finish(start())).isEqualTo(NOT_BUILT);
  }

  @Test
  void saysWhenJavaIsMissing() throws Exception {
    Files.delete(folder.resolve("bin/java"));

    assertThat(finish(start()))
        .isEqualTo(
            new Run(
                3,
                "",
                "ts2java: JAVA_HOME is '~', which has no bin/java. Point it at JDK 17 or later.\n"));
  }

  private void javaThatArchives() throws IOException {
    tool(
        "java",
        """
        for a; do
          case $a in
            -XX:DumpLoadedClassList=*) echo classes >"${a#*=}"; echo >>"$JAVA_HOME/rehearsals" ;;
            -XX:SharedClassListFile=*) list=${a#*=} ;;
            -XX:SharedArchiveFile=*) if [ "$list" ]; then cp "$list" "${a#*=}"; else cat "${a#*=}"; fi ;;
          esac
        done""");
  }

  private void mvnThen(String last) throws IOException {
    tool("mvn", "echo mvn; mkdir -p cli/target/lib; : >cli/target/ts2java-cli.jar; " + last);
  }

  private void tool(String name, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private Process start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("./link", "a b", "*").directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("TS2JAVA_CACHE", cache);
    return builder.start();
  }

  private Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err).relativeTo(folder);
  }
}
