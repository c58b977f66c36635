package dev.ts2java.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guide shows the example, which {@link PluginIT} runs. */
class GuideTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "settings.gradle.kts",
        "build.gradle.kts",
        "src/main/typescript/order.ts",
        "src/main/java/app/Main.java"
      })
  void showsEachFileOfTheExample(String file) throws IOException {
    assertThat(Files.readString(Path.of("../docs/gradle.md")))
        .contains("`" + file + "`", Files.readString(Path.of("../examples/gradle", file)) + "```");
  }
}
