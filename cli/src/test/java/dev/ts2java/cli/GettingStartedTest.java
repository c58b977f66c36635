package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the first guide from an empty folder. */
class GettingStartedTest {
  /** A block of code, with the text since the one before it. */
  private static final Pattern BLOCK = Pattern.compile("(?s)(.*?)```(\\w+)\n(.*?)```");

  private static final Pattern FILE = Pattern.compile("`([\\w/]+\\.(?:ts|java))`");

  @TempDir Path folder;

  @Test
  void eachStepGivesWhatThePageShows() throws IOException {
    List<String> checked = new ArrayList<>();
    String printed = "";
    String page = Files.readString(Path.of("..", "docs", "start.md"));
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      String code = block.group(3);
      switch (block.group(2)) {
        case "ts" -> Files.writeString(fileNamedIn(block.group(1)), code);
        case "sh" -> printed = run(code.strip());
        case "text" -> assertThat(printed).isEqualTo(code);
        default ->
            assertThat(fileNamedIn(block.group(1))).content().containsIgnoringWhitespaces(code);
      }
      checked.add(block.group(2));
    }
    assertThat(checked).hasSize(page.split("```", -1).length / 2).contains("text", "java");
  }

  /** The last file that a text names. */
  private Path fileNamedIn(String text) {
    List<MatchResult> names = FILE.matcher(text).results().toList();
    return folder.resolve(names.get(names.size() - 1).group(1));
  }

  private String run(String command) {
    String[] arguments =
        Stream.of(command.split(" ", -1))
            .skip(1)
            .map(it -> it.endsWith(".ts") || it.equals("out") ? folder.resolve(it).toString() : it)
            .toArray(String[]::new);
    Run run =
        Run.of(false, false, console -> TranscriptsTest.runWithProgramOutput(console, arguments))
            .relativeTo(folder);
    return (run.out() + run.err()).replace("~/", "");
  }
}
