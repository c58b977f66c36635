package dev.ts2java.runtime.json.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Rfc3339Test {
  @ParameterizedTest
  @CsvSource({
    "2024-02-29t10:00:01z, 2024-02-29T10:00:01Z",
    "2024-02-29 10:00:01-00:30, 2024-02-29T10:00:01-00:30",
    "2024-02-29T10:00:01-00:00, 2024-02-29T10:00:01Z",
    "2024-02-29T10:00:01.123456789987+02:00, 2024-02-29T10:00:01.123456789+02:00",
    "2016-12-31T15:59:60-08:00, 2016-12-31T15:59:59-08:00",
    "2024-03-01T10:00:01+23:59, 2024-02-29T10:01:01Z"
  })
  void reads(String text, String value) {
    assertThat(Rfc3339.parse(text)).hasToString(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-02-29T10:00:00Z",
        "2024-01-01T10:00:60Z",
        "2024-01-01T10:00:00",
        "2024-01-01T10:00:00+24:00"
      })
  void refuses(String text) {
    assertThatThrownBy(() -> Rfc3339.parse(text)).isInstanceOf(DateTimeException.class);
  }
}
