package dev.ts2java.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
  @TempDir Path folder;

  @BeforeEach
  void followLinks() throws IOException {
    folder = folder.toRealPath();
    write("options.json", "{ \"version\": 1 }");
  }

  @Test
  void areAllThatATranslationReads() throws IOException {
    write("src/a.ts", "export * from '../web/b'; export * from 'money';");
    write("src/notes.txt", "");
    write("src/tsconfig.json", "{ \"extends\": \"../base.json\" }");
    write("base.json", "{}");
    write("web/b.ts", "export interface B {}");
    write("web/unused.ts", "");
    write("node_modules/money/package.json", "{ \"types\": \"m.d.ts\" }");
    write("node_modules/money/m.d.ts", "export interface Money {}");

    assertThat(sources())
        .containsExactly(
            "base.json",
            "node_modules/money/m.d.ts",
            "node_modules/money/package.json",
            "options.json",
            "src/a.ts",
            "src/tsconfig.json",
            "web/b.ts");
  }

  @Test
  void followChangesDespiteTheCache() throws IOException {
    write("src/a.ts", "export * from '../web/b';");
    assertThat(sources()).containsExactly("options.json", "src/a.ts");

    write("web/b.ts", "export interface B {}");
    assertThat(sources()).containsExactly("options.json", "src/a.ts", "web/b.ts");
    assertThat(sources()).containsExactly("options.json", "src/a.ts", "web/b.ts");

    write("src/a.ts", "interface {");
    write("src/c.ts", "");
    assertThat(sources()).containsExactly("options.json", "src/a.ts", "src/c.ts");
  }

  private List<String> sources() {
    Options options =
        Options.builder(List.of(folder.resolve("src")), folder.resolve("out"), "p")
            .configFile(folder.resolve("options.json"))
            .cacheFolder(folder.resolve("cache"))
            .build();
    return Ts2Java.sources(options).stream()
        .filter(it -> it.startsWith(folder))
        .map(it -> folder.relativize(it).toString())
        .toList();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }
}
