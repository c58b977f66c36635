package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a transcript cannot hold: bytes, sizes and a terminal. */
class InferCommandTest {
  private static final String GREETING =
      """
      // Inferred by ts2java from 1 sample.

      /** from 1 object */
      export interface Root {
        "grüß": string;
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsTheEncodingsOfTheOtherCommands(String charset, boolean marked) throws IOException {
    // The first character beyond ASCII comes late, and characters lie across the ends of blocks.
    String json = " ".repeat(100_001) + "{\"grüß\": \"" + "€a".repeat(50_000) + "\"}\r\n";
    Files.writeString(
        folder.resolve("a.json"), (marked ? "\uFEFF" : "") + json, Charset.forName(charset));

    assertThat(Run.in(folder, "infer", "~", "--encoding", "windows-1252"))
        .isEqualTo(new Run(0, GREETING, ""));
  }

  @Test
  void printsTheExampleOfTheManual() throws IOException {
    String[] blocks = Files.readString(Path.of("../docs/infer.md")).split("```\\w*\n", -1);

    assertThat(Run.on(blocks[1], "infer", "-", "--name", "User").out()).isEqualTo(blocks[5]);
  }

  @Test
  void showsAnInvalidByteAtItsPlace() throws IOException {
    Files.writeString(
        folder.resolve("a.jsonl"),
        "{\"a\": 1}\r\n".repeat(50_000) + "{\"a\": \"café\"}",
        Charset.forName("windows-1252"));

    assertThat(Run.in(folder, "infer", "~").err())
        .isEqualTo(
            """
            ~/a.jsonl:50001:11: error TJ2002: The file is not valid UTF-8 from here on. In windows-1252, this reads 'café'. \
            If that is right, pass --encoding windows-1252; if not, name the code page that it is in, or save it as UTF-8.
              50001 | {"a": "caf
                    |           ^
            """);
  }

  @Test
  void givesTheColumnInALineTooLongToKeep() {
    assertThat(Run.on("\n[" + "1,".repeat(500_000) + "x]", "infer", "-"))
        .isEqualTo(
            new Run(1, "", "<stdin>:2:1000002: error TJ2003: Invalid JSON: a value expected.\n"));
  }

  @Test
  void refusesWhatIsNestedDeeperThanTheJavaWouldRead() {
    assertThat(Run.on("[".repeat(100_000), "infer", "-").err())
        .startsWith(
            "<stdin>:1:501: error TJ2003: Invalid JSON: a value is too long or nested too deeply.\n");
  }

  @Test
  void drawsProgressOnATerminalOnly() throws IOException {
    String file =
        Files.writeString(folder.resolve("a.json"), " ".repeat(1_999_999) + "1").toString();

    assertThat(Run.of(true, false, console -> Cli.run(console, "infer", file)).err())
        .isEqualTo(
            "\r\033[KReading: [###############---------------] 52%, 1 of 2 MB"
                + "\r\033[KReading: [##############################] 100%, 2 of 2 MB\r\033[K");
    assertThat(Run.in(folder, "infer", file).err()).isEmpty();
  }

  @Test
  void findsTheTagAmongManyOtherWords() {
    Random random = new Random(1);
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      // Sorted by the tag, which so has one word for a long while.
      lines.append(
          "{\"token\": \"t%d\", \"city\": \"c%d\", \"level\": \"l%d\", %s}\n"
              .formatted(
                  i,
                  random.nextInt(40),
                  random.nextInt(9),
                  i < 2000 ? "\"form\": \"a\", \"x\": true" : "\"form\": \"b\", \"y\": true"));
    }

    assertThat(Run.on(lines.toString(), "infer", "-").out())
        .contains(
            "/** from 3000 objects, whose properties go with `form` */\nexport type Root = ARoot | BRoot;");
  }

  @Test
  void takesNoTagFromALogThatRepeatsTwoRecords() {
    String common = "\"a\": 1, \"b\": 1, \"c\": 1, \"d\": 1, \"e\": 1, \"f\": 1}\n";
    String two =
        "{\"branch\": \"main\", \"x\": 1, " + common + "{\"branch\": \"next\", \"y\": 1, " + common;

    assertThat(Run.on(two.repeat(50), "infer", "-").out())
        .contains("export interface Root {\n  branch: string;\n");
  }

  /** Each value has keys of its own at three levels, so that no summary of it is small. */
  @Test
  void keepsToASmallHeapWhateverTheVariety() throws IOException, InterruptedException {
    Random random = new Random(1);
    Path file = folder.resolve("a.json");
    try (PrintWriter json = new PrintWriter(file.toFile(), UTF_8)) {
      json.print("{\"rows\": [{}");
      for (int i = 0; i < 400_000; i++) {
        json.print(
            ",{\"a"
                + random.nextInt(900)
                + "\":{\"b"
                + random.nextInt(900)
                + "\":{\"c"
                + random.nextInt(900)
                + "\":1}}}");
      }
      json.print("]}");
    }
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx192m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "infer",
                file.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .endsWith("  rows: Record<string, Record<string, Record<string, number>>>[];\n}\n");
    assertThat(java.waitFor()).isZero();
  }
}
