package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExcerptTest {
  @Test
  void marksARangeUpToTheEndOfItsLine() {
    assertThat(Excerpt.of(12, "let a = {", 5, 30))
        .containsExactly("  12 | let a = {", "     |     ^^^^^");
  }

  @Test
  void marksTheEndOfALine() {
    assertThat(Excerpt.of(1, "let", 4, 0)).containsExactly("  1 | let", "    |    ^");
  }

  @Test
  void allowsForTabsWideCharactersAndEscapes() {
    assertThat(Excerpt.of(1, "\t名😀\033x", 6, 1))
        .containsExactly("  1 |     名😀 x", "    |          ^");
  }

  @Test
  void cutsALongLineAroundTheRange() {
    assertThat(Excerpt.of(1, "a".repeat(500) + "XY" + "b".repeat(500), 501, 2))
        .containsExactly(
            "  1 | ..." + "a".repeat(40) + "XY" + "b".repeat(78) + "...",
            "    | " + " ".repeat(43) + "^^");
  }
}
