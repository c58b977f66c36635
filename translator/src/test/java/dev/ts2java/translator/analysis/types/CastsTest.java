package dev.ts2java.translator.analysis.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CastsTest {
  @TempDir Path folder;

  @Test
  void reifiesTheVariableThatALiteralIsCastTo() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            export class Table<Row, Key> { make(data: object, id: Key): Row { return { ...data, id } as Row; } }
            """);
    assertThat(facts.types.isReified(facts.id("Table"), "Row")).isTrue();
    assertThat(facts.types.isReified(facts.id("Table"), "Key")).isFalse();
  }

  @Test
  void findsTheLiteralsThatNoRecordCanStandFor() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Live { n: number }
            interface Still { m: number }
            export const live: Live = { get n() { return Date.now(); } };
            export const still: Still = { m: Date.now() };
            """);
    assertThat(facts.namesThat(facts.types.withBehaviour()::contains)).containsExactly("Live");
  }
}
