package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The output folder under processes that are killed, run out of room, or meet one another. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class InterruptedRunsTest {
  private static final List<String> REPAIRED =
      List.of("", "p", "p/Last.java", "p/package-info.java", "ts2java.json");

  @TempDir Path folder;

  @Test
  void repairsWhatAKilledRunLeft() throws Exception {
    Process run = start("", types("A", 3000));
    while (!Files.exists(folder.resolve("out/p/A0.java")) && run.isAlive()) {
      Thread.sleep(1);
    }
    run.destroyForcibly().waitFor();
    assertThat(tree()).contains("p/A0.java").doesNotContain("ts2java.json");

    assertThat(translateLast().status()).isZero();
    assertThat(tree()).isEqualTo(REPAIRED);
  }

  @Test
  void repairsWhatARunWithoutRoomLeft() throws Exception {
    String large =
        IntStream.range(0, 100).mapToObj(i -> "p" + i + ": string;").collect(Collectors.joining());
    Process run = start("ulimit -f 4;", "export interface A {} export interface B {" + large + "}");
    assertThat(new String(run.getErrorStream().readAllBytes(), UTF_8))
        .startsWith("error TJ4001: Cannot write '" + folder + "/out/p/B.java'");
    assertThat(run.waitFor()).isEqualTo(1);
    assertThat(tree()).contains("p/A.java").doesNotContain("p/B.java");

    assertThat(translateLast().status()).isZero();
    assertThat(tree()).isEqualTo(REPAIRED);
  }

  @Test
  void processesTakeTurns() throws Exception {
    List<Process> runs = new ArrayList<>();
    Path lock = Files.createDirectories(folder.resolve("out")).resolve(".ts2java.lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      for (String prefix : List.of("A", "B", "C")) {
        runs.add(start("", types(prefix, 200)));
      }
      assertThat(runs.get(0).waitFor(6, TimeUnit.SECONDS)).isFalse();
      assertThat(tree()).containsExactly("", ".ts2java.lock");
    }
    for (Process run : runs) {
      assertThat(run.waitFor()).isZero();
    }

    String manifest = Files.readString(folder.resolve("out/ts2java.json"));
    assertThat(tree())
        .hasSize(204)
        .filteredOn(it -> it.endsWith(".java"))
        .allMatch(manifest::contains);
  }

  private static String types(String prefix, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "export interface " + prefix + i + " {}\n")
        .collect(Collectors.joining());
  }

  private Run translateLast() throws IOException {
    Files.writeString(folder.resolve("last.ts"), "export interface Last {}");
    return Run.in(folder, "translate", "~/last.ts", "-o", "~/out", "-p", "p");
  }

  private Process start(String limits, String model) throws IOException {
    Path input = Files.writeString(Files.createTempFile(folder, "model", ".ts"), model);
    return Run.inShell(
            limits + "exec \"$@\"", "translate", input.toString(), "-o", folder + "/out", "-p", "p")
        .start();
  }

  private List<String> tree() throws IOException {
    Path out = folder.resolve("out");
    try (Stream<Path> all = Files.walk(out)) {
      return all.map(it -> out.relativize(it).toString()).sorted().toList();
    }
  }
}
