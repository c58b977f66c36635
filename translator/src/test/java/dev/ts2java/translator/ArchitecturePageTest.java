package dev.ts2java.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example in docs/architecture.md is what the debug switch prints. */
class ArchitecturePageTest {
  private static final Pattern SOURCE =
      Pattern.compile("(?s)## One function, step by step.*?```ts\n(.*?)```");
  private static final Pattern STEP =
      Pattern.compile("(?s)<!-- after (\\S+) -->\n```text\n(.*?)```");

  @TempDir Path folder;

  @Test
  void showsWhatEachStepGives() throws IOException {
    String page = Files.readString(Path.of("..", "docs", "architecture.md"));
    String source = SOURCE.matcher(page).results().findFirst().orElseThrow().group(1);
    assertThat(STEP.matcher(page).results())
        .hasSize(5)
        .allSatisfy(
            it ->
                assertThat(Dumps.printed(it.group(1), source, folder))
                    .contains(it.group(2).indent(4)));
  }

  @Test
  void anUnknownStepListsTheOthers() {
    assertThat(Dumps.printed("typo", "export const n = 1 + 1;", folder))
        .startsWith("ts2java.dump: there is no pass 'typo'. Name all or one of: lower, ")
        .contains("typing", "name-locals");
  }
}
