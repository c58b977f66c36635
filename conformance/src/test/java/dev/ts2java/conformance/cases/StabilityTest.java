package dev.ts2java.conformance.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output depends on the input alone, and on as little of it as it can. */
class StabilityTest {
  /** Letters that change case differently in Turkish, and digits, which Arabic has its own of. */
  private static final String LOCALE_HAZARDS =
      """
      export namespace INVOICE {
        export interface item { ID: "idle" | "INIT" | "in-1.5"; issue_id?: 1.5 | 1000000; i: { i: 1 } }
      }
      """;

  private static final String MODEL =
      """
      export interface User { id: string; role: "admin" | "guest"; address?: { city: string } }
      export interface Admin extends User { role: "admin"; key: string | number }
      export type Event = { type: "joined"; user: User } | { type: "left"; at: [number, number] };
      """;

  /** Each run has a JVM of its own, since hash orders differ only between JVMs. */
  @Test
  void sameBytesInAnyLocaleFolderAndThreadCount(@TempDir Path temp) throws Exception {
    Map<String, String> inputs = new TreeMap<>(Map.of("hazards.ts", LOCALE_HAZARDS));
    for (Case it : Case.all()) {
      Map<String, String> files = Folders.read(it.folder());
      if (files.containsKey("model.ts") && !files.containsKey("tsconfig.json")) {
        inputs.put(it + ".ts", files.get("model.ts"));
      }
    }

    Map<String, String> english = translate(temp.resolve("a"), inputs, "en", "US", 1);

    assertThat(english).containsKey("p/invoice/Item.java");
    assertThat(translate(temp.resolve("b"), inputs, "tr", "TR", 4)).isEqualTo(english);
    assertThat(translate(temp.resolve("c/d"), inputs, "ar", "EG", 2)).isEqualTo(english);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export interface Aardvark { user: User; event: Event }",
        "export interface Shop { address: { city: string }; role: 'admin' | 'guest' }",
        "export interface Lock { key: string | number; at: [number, number] }",
        "export type Role = 'admin' | 'guest';",
        "export interface Place { city: string }",
        "export namespace Other { export interface User { name: string } }"
      })
  void addingATypeLeavesTheOtherFilesAsTheyAre(String added) {
    Translation before = Translation.of("stable", MODEL);

    for (String model : List.of(added + "\n" + MODEL, MODEL + added)) {
      Translation after = Translation.of("stable", model);
      assertThat(after.types()).containsAll(before.types()).hasSize(before.types().size() + 1);
      assertThat(after.sources()).containsAllEntriesOf(before.sources());
    }
  }

  private static Map<String, String> translate(
      Path folder, Map<String, String> inputs, String language, String country, int processors)
      throws IOException, InterruptedException {
    Folders.replace(folder.resolve("in"), inputs);
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:ActiveProcessorCount=" + processors,
                "-Duser.language=" + language,
                "-Duser.country=" + country,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "translate",
                folder.resolve("in").toString(),
                "--output=" + folder.resolve("out"),
                "--package=p")
            .redirectErrorStream(true)
            .start();
    String said = run.inputReader(StandardCharsets.UTF_8).lines().collect(joining("\n"));
    assertThat(run.waitFor()).as(said).isZero();
    return Folders.read(folder.resolve("out"));
  }
}
