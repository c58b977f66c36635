package dev.ts2java.conformance.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The snippets and the table of {@code docs/nullability.md}. */
record NullabilityPage(String text) {
  private static final Pattern FENCED = Pattern.compile("(?s)```(\\w+)\n(.*?)```");

  private static final String JAVA_CLASS =
      """
      package %s; import java.util.*; import java.util.function.*; import org.jspecify.annotations.*; \
      import org.checkerframework.checker.nullness.qual.MonotonicNonNull; @NullMarked class Main { \
      %s}
      """;

  /** A heading and its snippets, each made a whole file that keeps the snippet's line numbers. */
  record Section(String title, Map<String, String> snippets) {
    String packageName() {
      return title.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    String typeScript() {
      return snippets.get("ts") + "export {};\n";
    }

    String java() {
      return JAVA_CLASS.formatted(packageName(), snippets.get("java"));
    }

    String kotlin() {
      return "package " + packageName() + "; " + snippets.get("kotlin");
    }

    String cSharp() {
      return snippets.get("csharp");
    }

    /** The numbers of the lines that end in {@code // error}. */
    List<Integer> marked(String language) {
      List<String> lines = snippets.get(language).lines().toList();
      return IntStream.rangeClosed(1, lines.size())
          .filter(it -> lines.get(it - 1).endsWith("// error"))
          .boxed()
          .toList();
    }
  }

  static NullabilityPage read() throws IOException {
    return new NullabilityPage(Files.readString(Path.of("../docs/nullability.md")));
  }

  List<Section> scenarios() {
    return sections().filter(it -> text.contains("\n### " + it.title() + "\n")).toList();
  }

  Section generatedClasses() {
    return sections()
        .filter(it -> it.title().startsWith("Generated classes"))
        .findFirst()
        .orElseThrow();
  }

  /** The rows of the outcomes: a scenario's title, and its cells. */
  List<String> outcomes() {
    return text.lines()
        .filter(it -> it.startsWith("| ["))
        .map(it -> it.replaceFirst("\\| \\[(.*?)]\\(.*?\\)( \\|.*) \\|", "$1$2"))
        .toList();
  }

  private Stream<Section> sections() {
    return Stream.of(text.split("\n#+ ", -1))
        .map(
            it ->
                new Section(
                    it.lines().findFirst().orElseThrow(),
                    FENCED
                        .matcher(it)
                        .results()
                        .collect(Collectors.toMap(code -> code.group(1), code -> code.group(2)))));
  }
}
