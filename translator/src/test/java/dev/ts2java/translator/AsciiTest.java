package dev.ts2java.translator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsciiTest {
  private static final String SOURCE =
      """
      /** In C:\\über, and \\\\über. */
      export interface Box { größe: number; 𠮷: string }
      export function greet(box: Box): string {
        // Not \\ü.
        return `grüß \\\\ü 😀 ${box.größe}` + box.𠮷.replace(/\\ü/, "€");
      }
      """;

  @TempDir Path folder;

  @Test
  void compilesToTheSameClassesAsUtf8() throws IOException {
    Files.writeString(folder.resolve("words.ts"), SOURCE);

    Path plain = compiled(false, "UTF-8");
    Path escaped = compiled(true, "US-ASCII");

    assertThat(plain.resolve("Words.java")).content(UTF_8).contains("grüß");
    assertThat(escaped.resolve("Words.java")).content().contains("gr\\u00fc\\u00df");
    for (String name : List.of("Box.class", "Words.class")) {
      assertThat(escaped.resolve(name)).hasSameBinaryContentAs(plain.resolve(name));
    }
  }

  private Path compiled(boolean ascii, String encoding) throws IOException {
    Path out = folder.resolve(encoding);
    Result result =
        Ts2Java.translate(
            Options.builder(List.of(folder.resolve("words.ts")), out, "p")
                .set(Option.ASCII, ascii)
                .build());
    assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
    String jars =
        Ts2Java.classpath().stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", encoding, "-cp", jars));
    try (Stream<Path> files = Files.list(out.resolve("p"))) {
      files.forEach(it -> arguments.add(it.toString()));
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return out.resolve("p");
  }
}
