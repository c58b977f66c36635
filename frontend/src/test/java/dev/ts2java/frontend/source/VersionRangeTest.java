package dev.ts2java.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VersionRangeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "*",
        "6",
        "6.x",
        ">=4.2",
        "<=6.0",
        ">5",
        "^6.0.1",
        "5 - 6",
        ">6.0.3-rc",
        "<4 || ~6"
      })
  void includes(String range) {
    assertThat(VersionRange.includesOurs(range)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "<6", ">6.0", "<=5.9", "^5.1", "~6.1", "4 - 5", ">=5 <6", "latest"})
  void excludes(String range) {
    assertThat(VersionRange.includesOurs(range)).isFalse();
  }
}
