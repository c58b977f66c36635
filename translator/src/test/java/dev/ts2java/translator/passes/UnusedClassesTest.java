package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedClassesTest {
  @TempDir Path folder;

  private List<String> filesOf(String source) throws IOException {
    Ts2Java.translate(
        Options.builder(
                List.of(Files.writeString(folder.resolve("main.ts"), source)),
                folder.resolve("out"),
                "p")
            .build());
    try (Stream<Path> files = Files.list(folder.resolve("out/p"))) {
      return files.map(it -> it.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void leavesOutTheTypeOfALiteralThatIsOnlyRead() throws IOException {
    assertThat(filesOf("export const zeros = Array.from({ length: 3 }, () => 0);"))
        .containsExactly("Main.java", "package-info.java");
  }

  @Test
  void keepsOneThatAFieldHas() throws IOException {
    assertThat(filesOf("export const size = { length: 3 };"))
        .containsExactly("Main.java", "Size.java", "package-info.java");
  }
}
