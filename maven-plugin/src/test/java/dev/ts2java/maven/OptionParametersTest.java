package dev.ts2java.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Option;
import java.lang.reflect.Field;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OptionParametersTest {
  @Test
  void areTheOptions() {
    assertThat(Stream.of(OptionParameters.class.getDeclaredFields()).map(Field::getName))
        .containsExactlyInAnyOrderElementsOf(Stream.of(Option.values()).map(Option::key).toList());
  }
}
