package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The table of members in {@code docs/built-ins.md} is what the translator makes of one use of each
 * declared member. {@code -Dupdate} rewrites it.
 */
class BuiltInsPageTest {
  private static final Path PAGE = Path.of("..", "docs", "built-ins.md");
  private static final String HEAD = "| Of | Translated | For checking only |\n|---|---|---|\n";

  @Test
  void listsEachDeclaredMember(@TempDir Path folder) throws IOException {
    List<BuiltInUses.Use> uses = BuiltInUses.all();
    Set<Integer> refused = refusedAmong(uses, folder);
    StringBuilder table = new StringBuilder(HEAD);
    for (String owner : uses.stream().map(BuiltInUses.Use::owner).distinct().toList()) {
      table.append("| ").append(owner);
      for (boolean isRefused : List.of(false, true)) {
        table
            .append(" | ")
            .append(
                IntStream.range(0, uses.size())
                    .filter(
                        i -> uses.get(i).owner().equals(owner) && refused.contains(i) == isRefused)
                    .mapToObj(i -> uses.get(i).member())
                    .sorted()
                    .map(it -> "`" + it + "`")
                    .collect(Collectors.joining(" ")));
      }
      table.append(" |\n");
    }
    String page = Files.readString(PAGE);
    String actual = page.substring(0, page.indexOf(HEAD)) + table;
    if (Boolean.getBoolean("update")) {
      Files.writeString(PAGE, actual);
    }
    assertThat(PAGE).as("the page, which -Dupdate rewrites").hasContent(actual);
  }

  /** Each use has a line of its own. It translates again until nothing hides another refusal. */
  private static Set<Integer> refusedAmong(List<BuiltInUses.Use> uses, Path folder)
      throws IOException {
    Set<Integer> refused = new HashSet<>();
    Path source = folder.resolve("main.ts");
    while (true) {
      Files.write(
          source,
          IntStream.range(0, uses.size())
              .mapToObj(i -> refused.contains(i) ? "" : uses.get(i).asFunction("use" + i))
              .toList());
      List<Diagnostic> errors =
          Ts2Java.translate(
                  Options.builder(List.of(source), folder.resolve("java"), "uses").build())
              .diagnostics()
              .stream()
              .filter(it -> it.severity() == Diagnostic.Severity.ERROR)
              .toList();
      if (errors.isEmpty()) {
        return refused;
      }
      assertThat(errors)
          .filteredOn(it -> !it.code().equals("TJ3201"))
          .as("uses that are no valid TypeScript")
          .isEmpty();
      assertThat(
              refused.addAll(
                  errors.stream().map(it -> it.location().orElseThrow().line() - 1).toList()))
          .isTrue();
    }
  }
}
