package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModel() throws IOException {
    Files.writeString(
        folder.resolve("a.ts"),
        """
      export interface User { id: string; phone?: string | null; nickname?: string }
      export type Member = User;
      export interface Shop { phone: string }
      """);
  }

  @Test
  void aSymbolPicksWhatItStartsOrElseIsAPartOf() {
    assertThat(symbols("--symbol", "User.phone")).containsExactly("User.phone");
    assertThat(symbols("--symbol", "User"))
        .containsExactly("User.id", "User.phone", "User.nickname");
    assertThat(symbols("--symbol", "phone")).containsExactly("User.phone", "Shop.phone");
    assertThat(symbols("--symbol", "Member.id", "--symbol", "Shop"))
        .containsExactly("User.id", "Shop.phone");
  }

  @Test
  void anUnknownSymbolGetsTheNearest() {
    assertThat(explain("--symbol", "User.phon"))
        .isEqualTo(
            new Run(
                1,
                "",
                "error TJ6003: The option 'symbol' names 'User.phon', which the inputs do not have. Did you mean 'User.phone'?\n"));
  }

  @Test
  void followsTheOptionsOfATranslation() throws IOException {
    Files.writeString(folder.resolve("c.json"), "{\"version\": 1, \"optionals\": \"nullable\"}");

    assertThat(explain("--config", "~/c.json", "--rename", "User.nickname=alias").out())
        .contains("  Java        @Nullable String alias()\n", "  Rule        optional-as-null\n");
    assertThat(explain("--no-strict-null-checks", "--symbol", "User.id").out())
        .contains("  Admits      undefined, null or a value\n", "  Rule        inferred\n");
  }

  @Test
  void explainsWhatIsLeftOfABrokenFragment() {
    Run run = Run.on("interface A { b?: Missing; c: string | null }\nlet = ;\n", "explain", "-");

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains(
            "A.b  property at <stdin>:1:15\n",
            "  Rule        undecided\n",
            "@Nullable String c()\n",
            "error at <stdin>:2:");
  }

  @Test
  void failsWhereNothingCanBeExplained() {
    Run missing = Run.in(folder, "explain", "~/a.ts", "~/b.ts", "-o", "~/out.txt");
    Run broken = Run.on("interface {", "explain", "-");

    assertThat(List.of(missing.status(), broken.status())).containsExactly(1, 1);
    assertThat(missing.err()).contains("~/b.ts");
    assertThat(broken.err()).startsWith("<stdin>:1:");
    assertThat(broken.out()).isEmpty();
    assertThat(folder.resolve("out.txt")).doesNotExist();
  }

  @Test
  void aTerminalGetsNoControlCharacterFromTheSource() {
    assertThat(Run.on("interface A { \"\u001b[2J\": string }", "explain", "-").out())
        .contains("A.\\u001b[2J")
        .doesNotContain("\u001b");
  }

  @Test
  void writesToAFile() {
    assertThat(explain("--format", "markdown", "-o", "~/new/a.md"))
        .isEqualTo(new Run(0, "", "Wrote ~/new/a.md.\n"));
    assertThat(folder.resolve("new/a.md"))
        .content()
        .isEqualTo(explain("--format", "markdown").out().replace("~", folder.toString()));
  }

  @Test
  void refusesAnOutputThatIsAFolderOrTheSource() {
    assertThat(explain("-o", "~").status()).isEqualTo(1);
    assertThat(explain("-o", "~").err()).startsWith("ts2java: Cannot write '~': ");
    assertThat(explain("-o", "~/a.ts"))
        .isEqualTo(
            new Run(
                2,
                "",
                "ts2java: -o names the file for the explanation, and '~/a.ts' is TypeScript.\n"));
  }

  private Run explain(String... flags) {
    return Run.in(
        folder,
        Stream.concat(Stream.of("explain", "~/a.ts"), Stream.of(flags)).toArray(String[]::new));
  }

  private List<String> symbols(String... flags) {
    return explain(flags)
        .out()
        .lines()
        .filter(it -> it.contains("  property at "))
        .map(it -> it.substring(0, it.indexOf(' ')))
        .toList();
  }
}
