package dev.ts2java.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Module resolution and the selection of files, on the cases in {@code layouts.txt}. */
class LayoutsTest {
  private final Diagnostics diagnostics = new Diagnostics();

  static Stream<Named<List<String>>> layouts() throws IOException {
    try (InputStream in = LayoutsTest.class.getResourceAsStream("layouts.txt")) {
      return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("\n== "))
          .skip(1)
          .map(text -> text.strip().lines().toList())
          .map(lines -> Named.of(lines.get(0), lines.subList(1, lines.size())));
    }
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void answersAsTscDoes(List<String> lines, @TempDir Path folder) throws IOException {
    Path root = folder.toRealPath();
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    for (String line : lines) {
      String[] words = line.split(" ", 3);
      Path path = root.resolve(words[1]);
      Files.createDirectories(path.getParent());
      switch (words[0]) {
        case "+" -> Files.writeString(path, words.length > 2 ? words[2] : "");
        case "@" -> Files.createSymbolicLink(path, Path.of(words[2]));
        default -> {
          expected.add(line);
          actual.add(words[0] + " " + words[1] + " " + answer(root, words[0], path, words[2]));
        }
      }
    }
    assertThat(actual).isNotEmpty().isEqualTo(expected);
    assertThat(diagnostics.all()).isEmpty();
  }

  private String answer(Path root, String question, Path path, String rest) {
    Inputs inputs = new Inputs(List.of(path), new Disk(diagnostics), diagnostics);
    if (question.equals("files")) {
      return inputs.files().stream()
          .map(root::relativize)
          .map(Path::toString)
          .collect(joining(" "));
    }
    String specifier = rest.substring(0, rest.indexOf(' '));
    ModuleResolver resolver = inputs.withProjects().get(path).resolver();
    Path found =
        question.equals("types")
            ? resolver.referencedTypes(path, specifier)
            : resolver.module(path, specifier, question.equals("require"));
    return specifier + " " + (found == null ? "-" : root.relativize(found));
  }
}
