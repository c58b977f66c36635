package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslateCommandTest {
  private static final String TRANSLATED = "Translated 1 TypeScript file to 2 Java files in ~/out";

  @TempDir Path folder;

  @BeforeEach
  void writeModel() throws IOException {
    Files.writeString(folder.resolve("user.ts"), "export interface User { nickname?: string }");
  }

  @Test
  void writesOnlyWhatChanges() {
    assertThat(translate()).isEqualTo(new Run(0, "", TRANSLATED + " (2 changed).\n"));
    assertThat(folder.resolve("out/acme/User.java"))
        .content()
        .contains("Optional<String> nickname");
    assertThat(translate()).isEqualTo(new Run(0, "", TRANSLATED + " (0 changed).\n"));
    assertThat(translate("--optionals=nullable"))
        .isEqualTo(new Run(0, "", TRANSLATED + " (1 changed).\n"));
    assertThat(folder.resolve("out/acme/User.java"))
        .content()
        .contains("@Nullable String nickname");
  }

  @Test
  void checksCommittedOutput() throws IOException {
    translate();
    assertThat(translate("--check"))
        .isEqualTo(new Run(0, "", "Found 2 Java files in ~/out up to date.\n"));

    Files.writeString(folder.resolve("user.ts"), "export interface User { nickname: string }");
    assertThat(translate("--check"))
        .isEqualTo(
            new Run(
                1,
                "",
                """
        error TJ4005: '~/out/acme/User.java' is out of date. Translate again without 'check'.
        Check failed: 1 error.
        """));
    assertThat(folder.resolve("out/acme/User.java")).content().contains("Optional<String>");
  }

  @Test
  void showsTheProgressOfVerificationOnATerminal() {
    String[] arguments = {
      "translate", folder.toString(), "-o", folder + "/out", "-p", "acme", "--verify"
    };

    Run run = Run.of(true, false, console -> Cli.run(console, arguments)).relativeTo(folder);

    assertThat(run.status()).isZero();
    assertThat(run.err().split("\r\033\\[K", -1))
        .containsExactly(
            "",
            "Verifying: 0 of 2 files",
            "Verifying: 1 of 2 files",
            "Verifying: 2 of 2 files",
            TRANSLATED + " (2 changed), verified.\n");
  }

  @Test
  void writesNothingWhenTheInputHasErrors() {
    assertThat(Run.in(folder, "translate", "~/user.ts", "~/gone.ts", "-o", "~/out", "-p", "acme"))
        .isEqualTo(
            new Run(
                1,
                "",
                "error TS6053: File '~/gone.ts' not found.\nTranslation failed: 1 error.\n"));
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void stopsAtAWarningThatIsMadeAnError() {
    assertThat(translate("--strict", "false", "--error", "TJ3008", "--format", "github"))
        .isEqualTo(
            new Run(
                1,
                "::error title=TJ3008::" + Problem.NULL_CHECKS_OFF.at(null).message() + "\n",
                "Translation failed: 1 error.\n"));
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void checksEvenWhenOnlyTypesAreTranslated() throws IOException {
    Files.writeString(folder.resolve("user.ts"), "// @ts-expect-error\nexport interface User {}");

    assertThat(translate("--types-only", "--error", "TS2578"))
        .isEqualTo(
            new Run(
                1,
                "",
                """
                ~/user.ts:1:1: error TS2578: ts2java finds no error for this '@ts-expect-error' directive, and translates its line as it stands. Remove the directive, or if tsc needs it, use @ts-ignore.
                  1 | // @ts-expect-error
                    | ^^^^^^^^^^^^^^^^^^^
                Translation failed: 1 error.
                """));
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void goesOnPastAnExpectedError() throws IOException {
    Files.writeString(
        folder.resolve("user.ts"),
        "// @ts-expect-error\nimport { Id } from './gone';\nexport interface User { id: Id }");

    assertThat(translate()).isEqualTo(new Run(0, "", TRANSLATED + " (2 changed).\n"));
  }

  @Test
  void refusesStandardInput() {
    assertThat(translate("-"))
        .isEqualTo(
            new Run(
                2,
                "",
                "ts2java: Only 'check' reads standard input. To translate it, save it as a .ts file.\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"my-app", "com.new.model", "com..acme", "1st", ""})
  void refusesABadPackageName(String name) {
    assertThat(Run.in(folder, "translate", "~", "-o", "~/out", "-p", name))
        .isEqualTo(
            new Run(
                2,
                "",
                "ts2java: '"
                    + name
                    + "' is not a Java package name. Join identifiers that are not keywords with"
                    + " dots, as in com.acme.model.\n"));
  }

  private Run translate(String... flags) {
    Stream<String> command = Stream.of("translate", "~/user.ts", "-o", "~/out", "-p", "acme");
    return Run.in(folder, Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
  }
}
