package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CliTest {
  @TempDir Path folder;

  @Test
  void showsSyntaxErrorsWithTheirSource() throws IOException {
    Files.writeString(folder.resolve("a.ts"), "interface A {\n\tid: string[;\n}\n");

    assertThat(Run.in(folder, "check", "--syntax-only", "~"))
        .isEqualTo(
            new Run(
                1,
                """
                ~/a.ts:2:13: error TS1005: ']' expected.
                  2 |     id: string[;
                    |                ^
                """,
                "Checked the syntax of 1 file: 1 error.\n"));
  }

  @Test
  void reportsAsJson() throws IOException {
    Files.writeString(folder.resolve("a.ts"), "\nlet a = (1;");

    assertThat(Run.in(folder, "check", "--syntax-only", "--format", "json", "~/gone.ts", "~/a.ts"))
        .isEqualTo(
            new Run(
                1,
                """
                [{"file":null,"line":null,"column":null,"endLine":null,"endColumn":null,\
                "severity":"error","code":"TS6053",\
                "message":"File '~/gone.ts' not found.","notes":[],"help":null},\
                {"file":"~/a.ts","line":2,"column":11,"endLine":2,"endColumn":12,\
                "severity":"error","code":"TS1005",\
                "message":"')' expected.","notes":[],"help":null}]
                """,
                "Checked the syntax of 1 file: 2 errors.\n"));
  }

  @Test
  void readsArgumentsFromAFile() throws IOException {
    Path bare = Files.writeString(folder.resolve("a #1.ts"), "");
    Files.writeString(folder.resolve("b \"2\".ts"), "");
    Files.writeString(
        folder.resolve("list"),
        "\uFEFF--format=json\r\n\r\n" + bare + "\n\"" + folder + "/b \\\"2\\\".ts\"");

    assertThat(Run.in(folder, "check", "--syntax-only", "@~/list"))
        .isEqualTo(new Run(0, "[]\n", "Checked the syntax of 2 files: no errors.\n"));
  }

  @Test
  void refusesWrongUsage() {
    assertThat(Run.in(folder, "check", "@~/gone"))
        .isEqualTo(new Run(2, "", "ts2java: Cannot read the argument file '~/gone'.\n"));
    assertThat(Run.in(folder, "check", "--syntax", "a.ts"))
        .isEqualTo(
            new Run(
                2,
                "",
                """
                ts2java: Unknown option '--syntax'. Did you mean '--syntax-only'?
                Try 'ts2java check --help'.
                """));
  }

  @Test
  void showsHelpWhenAskedOrGivenNoCommand() {
    Run help = Run.in(folder, "--help");

    assertThat(help.status()).isZero();
    assertThat(help.out()).startsWith("Usage: ts2java [-hV] COMMAND\n");
    assertThat(Run.in(folder)).isEqualTo(new Run(2, "", help.out()));
    assertThat(Run.in(folder, "check", "--help").out()).startsWith("Usage: ts2java check ");
    assertThat(Run.in(folder, "--version").out()).matches("ts2java \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void printsTheClassPathOfGeneratedCode() {
    List<String> entries =
        List.of(Run.in(folder, "classpath").out().strip().split(File.pathSeparator, -1));

    assertThat(entries).allMatch(entry -> Files.exists(Path.of(entry)));
    assertThat(String.join("\n", entries))
        .matches(".*runtime.*\n.*/jspecify-.*\n.*/checker-qual-.*\n.*/jackson-annotations-.*");
  }

  @Test
  void ownsUpToAFaultWithAStackTraceOnlyOnRequest() {
    IntSupplier faulty =
        () -> {
          throw new StackOverflowError();
        };
    String message =
        """
        ts2java: internal error: java.lang.StackOverflowError
        This is a fault in ts2java. Please report it, with the input and the stack trace that \
        TS2JAVA_DEBUG=1 prints.
        """;

    assertThat(Run.of(false, false, console -> Cli.guarded(console, faulty)))
        .isEqualTo(new Run(3, "", message));
    assertThat(Run.of(false, true, console -> Cli.guarded(console, faulty)).err())
        .startsWith(message + "java.lang.StackOverflowError\n\tat ");
  }
}
