package dev.ts2java.translator.analysis.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DynamicUsesTest {
  @TempDir Path folder;

  @Test
  void readsGettersByNameOnlyInConnectedModules() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            export class Near { get n() { return 1; } }
            export const read = (it: any) => it.n;
            """,
            """
            export class Apart { get n() { return 1; } }
            export const read = (it: Apart) => it.n;
            """);
    assertThat(facts.types.isDynamicIn(facts.fileOf("Near"))).isTrue();
    assertThat(facts.types.isDynamicIn(facts.fileOf("Apart"))).isFalse();
  }
}
