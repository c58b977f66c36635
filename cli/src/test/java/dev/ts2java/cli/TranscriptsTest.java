package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each paragraph of a file in {@code transcripts} is a title, the text of {@code a.ts}, any more
 * files after {@code === path}, a command after {@code $ }, and all that it prints. The folder of
 * the files is {@code ~}, and {@code a.ts} is also on standard input. An empty line of output is
 * {@code ⏎}. With {@code -Drewrite}, what is printed takes the place of what is expected; read the
 * difference before you commit it.
 */
class TranscriptsTest {
  private static final Path FOLDER = Path.of("src/test/transcripts");

  @TestFactory
  List<DynamicTest> transcripts(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        List<String> replayed = new ArrayList<>();
        for (String expected : Files.readString(file).strip().split("\n\n", -1)) {
          String actual = replay(expected, Files.createTempDirectory(scratch, "case"));
          replayed.add(actual);
          tests.add(
              dynamicTest(
                  file.getFileName() + " " + expected.lines().findFirst().orElseThrow(),
                  () -> assertThat(actual).isEqualTo(expected)));
        }
        if (Boolean.getBoolean("rewrite")) {
          Files.writeString(file, String.join("\n\n", replayed) + "\n");
        }
      }
    }
    return tests;
  }

  private static String replay(String transcript, Path folder) throws IOException {
    int prompt = transcript.indexOf("\n$ ");
    String command =
        transcript.substring(prompt + "\n$ ".length()).lines().findFirst().orElseThrow();
    String sources = "a.ts" + transcript.substring(transcript.indexOf('\n'), prompt);
    for (String source : sources.split("\n=== ", -1)) {
      String[] nameAndText = (source + "\n").split("\n", 2);
      Path file = folder.resolve(nameAndText[0]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, nameAndText[1]);
    }
    String[] arguments =
        Stream.of(command.split(" ", -1))
            .map(it -> it.replace("~", folder.toString()))
            .toArray(String[]::new);
    String input = Files.readString(folder.resolve("a.ts"));
    Run run =
        Run.of(input, false, Map.of(), console -> runWithProgramOutput(console, arguments))
            .relativeTo(folder);
    return "%s\n$ %s\n%s%sexit %d%s"
        .formatted(
            transcript.substring(0, prompt),
            command,
            run.out().replaceAll("(?<=\n)\n", "⏎\n"),
            run.err(),
            run.status(),
            Files.exists(folder.resolve("out")) ? ", and ~/out is written" : "");
  }

  /** A program that {@code run} starts prints to {@code System.out}, and not to the console. */
  static int runWithProgramOutput(Console console, String[] arguments) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      return Cli.run(console, arguments);
    } finally {
      System.setOut(original);
      console.out().print(printed.toString(UTF_8));
    }
  }
}
