package dev.ts2java.translator.analysis.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferencesTest {
  @TempDir Path folder;

  private List<String> starting(String... texts) throws IOException {
    Analysed code = new Analysed(folder, texts);
    return IntStream.range(0, code.model.modules().size())
        .filter(code.facts::startsEventLoop)
        .mapToObj(it -> code.model.modules().get(it).file().file().path().getFileName().toString())
        .toList();
  }

  @Test
  void startsTheEventLoopWhereAsynchronousCodeIsReached() throws IOException {
    assertThat(
            starting(
                """
            export class Later { run() { setTimeout(() => console.log(1)); } }
            export function now() { return 1; }
            export async function unused() {}
            """,
                """
            import { Later } from "./m0";
            new Later().run();
            """,
                """
            import { now } from "./m0";
            console.log(now());
            """))
        .containsExactlyInAnyOrder("m1.ts");
  }
}
