package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Names that are not ASCII. A shell makes them, so that this JVM's own locale does not count. */
@EnabledOnOs(OS.LINUX)
class FileNamesTest {
  @TempDir Path folder;

  @Test
  void accentsGiveTheSameJavaComposedOrApart() throws Exception {
    assertThat(
            shell(
                "C.UTF-8",
                """
        mkdir nfc nfd nfc/çay nfd/c\u0327ay
        for it in nfc/çay/été.ts nfd/c\u0327ay/e\u0301te\u0301.ts; do
          echo 'export const first = (all?: string[]) => all![0]' >$it
        done
        for it in nfc nfd; do "$@" translate $it -o $it.out -p a --layout=folders 2>/dev/null; done
        diff -r nfc.out/a nfd.out/a && ls nfd.out/a/çay
        """))
        .contains("Été.java\n")
        .doesNotContain("Only in", "differ");
  }

  @Test
  void withoutALauncherTheCLocaleIsNamed() throws Exception {
    String remedy = " Run Java under a UTF-8 locale, such as LC_ALL=C.UTF-8.";

    assertThat(
            shell(
                    "C",
                    """
        echo 'export interface A {}' >é.ts
        echo 'export * from "./é"' >index.ts
        "$@" translate . -o out -p a
        """)
                .lines()
                .filter(it -> it.contains("error ")))
        .containsExactlyInAnyOrder(
            "error TJ2021: Cannot decode the name of '~/\uFFFD\uFFFD.ts'." + remedy,
            "index.ts:1:15: error TJ2004: This path has a character that file names cannot have here."
                + remedy);
  }

  @Test
  void aNameInACodePageIsRefused() throws Exception {
    assertThat(
            shell(
                "C.UTF-8",
                """
        echo 'export const a = 1' >"$(printf 'caf\\351.ts')"
        "$@" translate . -o out -p a
        """))
        .startsWith(
            "error TJ2021: Cannot decode the name of '~/caf\uFFFD.ts'. Rename the file in UTF-8.\n");
  }

  /** What a script prints, in which {@code "$@"} is the tool. */
  private String shell(String locale, String script) throws IOException {
    Files.writeString(folder.resolve("script"), script);
    ProcessBuilder shell =
        Run.inShell(". ./script").directory(folder.toFile()).redirectErrorStream(true);
    shell.environment().put("LC_ALL", locale);
    return new String(shell.start().getInputStream().readAllBytes(), UTF_8)
        .replace(folder.toString(), "~");
  }
}
