package dev.ts2java.translator.analysis.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PresenceTest {
  @TempDir Path folder;

  @Test
  void keepsKeysOnlyWhereAnUndefinedCanBeSeen() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Listed { a?: number }
            interface Unseen { b?: number }
            interface Filled { c?: number }
            export function f(n?: number) {
              const listed: Listed = { a: n }, unseen: Unseen = { b: n }, filled: Filled = { c: 1 };
              return Object.keys(listed).length + Object.keys(filled).length + (unseen.b ?? 0);
            }
            """);
    assertThat(facts.namesThat(facts.types.keepingKeys(Set.of())::contains))
        .containsExactly("Listed");
  }

  @Test
  void followsPrintingAndSpreads() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Source { a?: number }
            interface Copy { a?: number; b: number }
            export function f(source: Source) { source.a = undefined; const copy: Copy = { ...source, b: 1 }; console.log([copy]); }
            """);
    assertThat(facts.namesThat(facts.types.keepingKeys(Set.of())::contains))
        .containsExactlyInAnyOrder("Source", "Copy");
  }

  @Test
  void looksThroughAnyOnlyInConnectedModules() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Near { a?: number }
            export const near: Near = { a: undefined };
            export const show = (it: unknown) => console.log(it);
            """,
            """
            interface Apart { b?: number }
            export const apart: Apart = { b: undefined };
            """);
    assertThat(facts.namesThat(facts.types.keepingKeys(Set.of())::contains))
        .containsExactly("Near");
  }

  @Test
  void letsASpreadFillARequiredPropertyWithUndefined() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Options { size: number; name: string }
            const merge = (base: Options, given: Partial<Options>): Options => ({ ...base, ...given });
            console.log(merge({ size: 1, name: "" }, { size: undefined }).size);
            """);
    assertThat(facts.types.mayHoldUndefined(facts.id("Options"), "size")).isTrue();
    assertThat(facts.types.mayHoldUndefined(facts.id("Options"), "name")).isFalse();
  }
}
