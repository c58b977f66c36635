package dev.ts2java.conformance.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * Each Java block of {@code docs/mapping.md} is what the translator makes of the TypeScript block
 * above it, as {@code main.ts}. It holds the members of the module's class or, where its fence says
 * {@code java Name}, the classes that it names. The fence {@code ts strict-off} turns {@code
 * strict} off. {@code -Dupdate} rewrites the blocks.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MappingPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("(```ts( strict-off)?\n((?s:.*?))```\n\n```java(.*)\n)(?s:.*?)```\n");
  private static final int HEAD = 1;
  private static final int STRICT_OFF = 2;
  private static final int TYPESCRIPT = 3;
  private static final int CLASSES = 4;

  private final Programs programs = new Programs(name());
  private final Path file = Path.of("..", "docs", name() + ".md");
  private String page;

  String name() {
    return "mapping";
  }

  @BeforeAll
  void translateAll() throws IOException {
    page = Files.readString(file);
    examples().forEach(it -> programs.add(packageOf(it), inputsOf(it)));
  }

  private static Map<String, String> inputsOf(MatchResult example) {
    return example.group(STRICT_OFF) == null
        ? Map.of("main.ts", example.group(TYPESCRIPT))
        : Map.of("main.ts", example.group(TYPESCRIPT), "tsconfig.json", Programs.STRICT_OFF);
  }

  @Test
  void everyBlockBelongsToAnExample() {
    assertThat(page.lines().filter(line -> line.startsWith("```"))).hasSize(4 * examples().size());
  }

  @Test
  void showsWhatTheTranslatorWrites() throws IOException {
    String actual =
        EXAMPLE
            .matcher(page)
            .replaceAll(it -> Matcher.quoteReplacement(it.group(HEAD) + javaOf(it) + "```\n"));
    if (Boolean.getBoolean("update")) {
      Files.writeString(file, actual);
    }
    assertThat(file).as("the page, which -Dupdate rewrites").hasContent(actual);
  }

  @Test
  void passesTheNullnessChecker() {
    assertThat(programs.findings()).isEmpty();
  }

  private List<MatchResult> examples() {
    return EXAMPLE.matcher(page).results().toList();
  }

  /** Named after the example's line in the page. */
  private String packageOf(MatchResult example) {
    return name() + (page.substring(0, example.start()).lines().count() + 1);
  }

  private String javaOf(MatchResult example) {
    String packageName = packageOf(example);
    Map<String, String> sources = programs.sources(packageName);
    String names = example.group(CLASSES).strip();
    return names.isEmpty()
        ? members(declaration(sources, packageName + "/Main.java"))
        : Stream.of(names.split(" ", -1))
            .map(name -> declaration(sources, packageName + "/" + name + ".java"))
            .collect(joining("\n"));
  }

  private static String declaration(Map<String, String> sources, String path) {
    assertThat(sources).containsKey(path);
    return sources.get(path).replaceAll("(?m)^(// Generated|package|import) .*\n+", "");
  }

  private static String members(String module) {
    String body = module.substring(module.indexOf('\n') + 1, module.lastIndexOf('}'));
    return body.replace("  private Main() {}\n\n", "").replaceAll("(?m)^  ", "");
  }
}
