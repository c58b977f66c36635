package dev.ts2java.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "tr, translate",
    "translate --la, --layout",
    "translate --layout fo, folders",
    "check --format sa, sarif",
    "translate mo, model.ts"
  })
  void bashCompletes(String typed, String offered) throws Exception {
    Files.writeString(folder.resolve("model.ts"), "");
    Files.writeString(folder.resolve("script"), Run.in(folder, "completion").out());
    String commands =
        """
        source ./script
        COMP_LINE="ts2java $0"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        $(complete -p ts2java | sed 's/.*-F \\([^ ]*\\).*/\\1/') 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;

    Process bash =
        new ProcessBuilder("bash", "-c", commands, typed).directory(folder.toFile()).start();

    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualTo(offered + "\n");
  }
}
