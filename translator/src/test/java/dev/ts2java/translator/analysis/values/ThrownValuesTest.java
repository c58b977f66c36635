package dev.ts2java.translator.analysis.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThrownValuesTest {
  @TempDir Path folder;

  private List<String> holders(String... texts) throws IOException {
    Analysed code = new Analysed(folder, texts);
    return code.variablesThat(code.facts::mayHoldThrownValue);
  }

  @Test
  void reachesOnlyTheNearestCatchAroundTheThrow() throws IOException {
    assertThat(
            holders(
                """
            function text() { throw "x"; }
            function error() { throw new Error("x"); }
            try { try { text(); } catch (inner) { console.log(inner); } } catch (outer) { console.log(outer); }
            try { error(); } catch (other) { console.log(other); }
            """))
        .containsExactlyInAnyOrder("inner");
  }

  @Test
  void followsWhatIsThrownAgain() throws IOException {
    assertThat(
            holders(
                """
            function fail(reason: unknown) { throw reason; }
            try { try { throw 1; } catch (first) { throw first; } } catch (again) { console.log(again); }
            try { try { JSON.parse("{"); } catch (error) { throw error; } } catch (still) { console.log(still); }
            try { fail("x"); } catch (untyped) { console.log(untyped); }
            """))
        .containsExactlyInAnyOrder("first", "again", "untyped");
  }

  @Test
  void followsRejections() throws IOException {
    assertThat(
            holders(
                """
            async function text(): Promise<number> { throw "x"; }
            async function run() {
              try { await text(); } catch (awaited) { console.log(awaited); }
              try { text().catch((handled) => console.log(handled)); } catch (unawaited) { console.log(unawaited); }
              new Promise<number>((_, reject) => reject(404)).then((n) => n + 1).catch((chained) => console.log(chained));
              Promise.reject(new Error("x")).catch((error) => console.log(error));
            }
            run();
            """))
        .containsExactlyInAnyOrder("awaited", "handled", "chained");
  }

  @Test
  void followsWhatIsThrownIntoAGenerator() throws IOException {
    assertThat(
            holders(
                """
            function* steps() { try { yield 1; } catch (sent) { console.log(sent); } }
            const started = steps();
            started.next();
            started.throw("stop");
            """))
        .containsExactlyInAnyOrder("sent");
  }
}
