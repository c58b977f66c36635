package dev.ts2java.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps {@code docs/options.md} in step with the options. */
class OptionsPageTest {
  private static final Path PAGE = Path.of("../docs/options.md");

  @Test
  void listsEachOption() throws IOException {
    String table = Files.readString(PAGE).split("\n## ", 2)[0];

    for (Option option : Option.values()) {
      assertThat(table).contains("`" + option.key() + "`", option.isRule() ? "" : option.flag());
    }
  }

  @Test
  void showsAConfigFileThatWorks(@TempDir Path folder) throws IOException {
    String shown = Files.readString(PAGE).split("```(json)?\n", -1)[1];
    Files.writeString(
        Files.createDirectories(folder.resolve("src/api")).resolve("a.ts"),
        "export interface Order { total: number } export interface PayRequest {} export interface Other {}");

    Path config = Files.writeString(folder.resolve(Options.CONFIG_FILE), shown);
    Result result = Ts2Java.translate(Options.builder().configFile(config).build());

    assertThat(result.diagnostics()).isEmpty();
    assertThat(folder.resolve("generated/com/acme/api").toFile().list())
        .containsExactlyInAnyOrder("Order.java", "PayRequest.java", "package-info.java");
    assertThat(folder.resolve("generated/com/acme/api/Order.java"))
        .content()
        .contains("BigDecimal total");
  }
}
