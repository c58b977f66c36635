package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Has tsc read our declarations in place of its own, and compares what a program can observe. */
@Tag("oracle")
class BuiltInsOracleTest {
  private static final Path DECLARATIONS =
      Path.of("../frontend/src/main/resources/dev/ts2java/frontend/bind").toAbsolutePath();

  private static JsonNode answer;

  @BeforeAll
  static void ask() throws IOException, InterruptedException {
    answer = Tsc.run("built-ins.mjs", List.of(DECLARATIONS.toString()));
  }

  @Test
  void haveNoErrors() {
    assertThat(answer.get("errors")).isEmpty();
  }

  @Test
  void lackNoNameOfEs2023() {
    assertThat(answer.get("required").asInt()).isGreaterThan(1_800);
    assertThat(answer.get("missing")).isEmpty();
  }

  /** Our typed arrays share one declaration, and tsc's three newest differ from its others. */
  @Test
  void haveTheSameOverloadsAndNullStates() {
    Stream<String> newest =
        Stream.of("Float16Array", "BigInt64Array", "BigUint64Array")
            .flatMap(it -> Stream.of("typeof " + it, it + "Constructor", it + ".toLocaleString"));
    Stream<String> big =
        Stream.of("BigInt64Array", "BigUint64Array")
            .flatMap(it -> Stream.of(it + ".reduce", it + ".reduceRight"));

    assertThat(Tsc.texts(answer.get("different")))
        .containsOnlyKeys(Stream.concat(newest, big).toList());
  }

  @Test
  void giveEachUseTheSameTypeAndErrors() {
    assertThat(Tsc.texts(answer.get("ours")))
        .hasSizeGreaterThan(150)
        .containsExactlyEntriesOf(Tsc.texts(answer.get("theirs")));
  }
}
