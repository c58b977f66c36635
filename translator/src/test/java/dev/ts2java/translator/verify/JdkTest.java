package dev.ts2java.translator.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JdkTest {
  private static final int OWN = Runtime.version().feature();

  @Test
  void compilesForItsOwnRelease() {
    assertThat(Jdk.whyUnfitFor(OWN)).isNull();
  }

  @Test
  void namesBothVersionsWhereItIsTooOld() {
    assertThat(Jdk.whyUnfitFor(OWN + 4))
        .isEqualTo(
            "the output is for Java %s, and this is Java %s. Set JAVA_HOME to a JDK %s or later, or choose a lower 'release'.",
            OWN + 4, OWN, OWN + 4);
  }
}
