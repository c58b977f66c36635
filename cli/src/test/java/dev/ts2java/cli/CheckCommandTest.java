package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final Run CLEAN = new Run(0, "", "Checked 1 file: no errors.\n");
  private static final String UNUSED = "// @ts-expect-error\nexport {};\n";
  private static final String MISSING_TYPES = "/// <reference types=\"gone\" />\n";

  @TempDir Path folder;

  @Test
  void sortsByFileAndPosition() throws IOException {
    Files.writeString(folder.resolve("a.ts"), MISSING_TYPES + UNUSED);
    Files.writeString(folder.resolve("b.ts"), UNUSED);

    assertThat(Run.in(folder, "check", "~/b.ts", "~/a.ts"))
        .isEqualTo(
            new Run(
                1,
                """
                ~/a.ts:1:23: warning TS2688: Cannot find type definition file for 'gone'. \
                Install its package if the input uses its types.
                  1 | /// <reference types="gone" />
                    |                       ^^^^
                ~/a.ts:2:1: error TS2578: Unused '@ts-expect-error' directive.
                  2 | // @ts-expect-error
                    | ^^^^^^^^^^^^^^^^^^^
                  help: Remove it. If tsc finds an error here that ts2java does not, use @ts-ignore.
                ~/b.ts:1:1: error TS2578: Unused '@ts-expect-error' directive.
                  1 | // @ts-expect-error
                    | ^^^^^^^^^^^^^^^^^^^
                  help: Remove it. If tsc finds an error here that ts2java does not, use @ts-ignore.
                """,
                "Checked 2 files: 2 errors, 1 warning.\n"));
  }

  @Test
  void showsSyntaxErrorsAloneAndNeverSuppressesThem() {
    assertThat(Run.on(UNUSED + "// @ts-ignore\nlet a = (1;", "check", "-"))
        .isEqualTo(
            new Run(
                1,
                """
                <stdin>:4:11: error TS1005: ')' expected.
                  4 | let a = (1;
                    |           ^
                """,
                "Checked 1 file: 1 error.\n"));
  }

  @Test
  void readsStandardInputAsTypeScriptOrTsx() {
    assertThat(Run.on("const a = <number>1;", "check", "-")).isEqualTo(CLEAN);
    assertThat(Run.on("const a = <b>{1}</b>;", "check", "--syntax-only", "-", "-"))
        .isEqualTo(new Run(0, "", "Checked the syntax of 1 file: no errors.\n"));
    assertThat(Run.on("const a = <b id='c' />;\nlet d = (1;", "check", "-").out())
        .isEqualTo(
            """
            <stdin>:2:11: error TS1005: ')' expected.
              2 | let d = (1;
                |           ^
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --format=text                         | 0 | 1 warning
          --off TS2688                          | 0 | no errors
          --off=TJ5001,ts2688                   | 0 | no errors
          --error TS2688                        | 1 | 1 error
          --error TS2688 --error TJ5001         | 1 | 1 error
          --off TS2688 --warn TS2688            | 0 | 1 warning
          --off TS2688 --error TS2688 --off TJ5001 | 1 | 1 error
          --error TS2688,TS1005 --off TS2688    | 0 | no errors
          """)
  void setsLevelsByCode(String flags, int status, String tally) {
    Run run = Run.on(MISSING_TYPES, ("check " + flags + " -").split(" ", -1));

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).isEqualTo("Checked 1 file: " + tally + ".\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --off=TJ501    | ts2java has no diagnostic 'TJ501'. Did you mean TJ5001?
          --error=5003   | ts2java has no diagnostic '5003'. Did you mean TJ5003?
          --off=TS1005   | TS1005 is an error, and stays one. To excuse one line, put // @ts-ignore above it.
          --warn=TS2307  | TS2307 is an error, and stays one. To excuse one line, put // @ts-ignore above it.
          --strict=maybe | Invalid value for option '--strict': 'maybe' is not a boolean
          """)
  void refusesWrongRules(String flag, String message) {
    assertThat(Run.on("", "check", flag, "-"))
        .isEqualTo(new Run(2, "", "ts2java: " + message + "\nTry 'ts2java check --help'.\n"));
  }

  @Test
  void colorsOnATerminalUnlessToldNotTo() {
    assertThat(onTerminal(Map.of("NO_COLOR", "")).replace('\033', '~'))
        .isEqualTo(
            """
            ~[1m<stdin>:1:1~[0m: ~[1;31merror TS2578~[0m: Unused '@ts-expect-error' directive.
              1 | // @ts-expect-error
                | ~[1;31m^^^^^^^^^^^^^^^^^^^~[0m
              ~[1;32mhelp~[0m: Remove it. If tsc finds an error here that ts2java does not, use @ts-ignore.
            """);
    assertThat(onTerminal(Map.of("NO_COLOR", "1"))).isEqualTo(Run.on(UNUSED, "check", "-").out());
  }

  private static String onTerminal(Map<String, String> variables) {
    return Run.of(UNUSED, true, variables, console -> Cli.run(console, "check", "-")).out();
  }
}
