package dev.ts2java.translator.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.emit.GeneratedCode.Source;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShareTest {
  private static final long GIGABYTE = 1L << 30;

  @ParameterizedTest(name = "{0} files of {1} characters, {2} processors, {3} GB: {4}")
  @CsvSource({
    "10, 1000, 16, 16, 1",
    "10, 10000, 4, 16, 2",
    "10, 40000, 4, 16, 4",
    "100, 30000, 2, 16, 2",
    "100, 30000, 16, 3, 3",
    "100, 30000, 1, 16, 1",
    "1, 3000000, 16, 16, 1"
  })
  void givesEachFileToOneJvmAndKeepsWithinTheHeap(
      int files, int size, int processors, int gigabytes, int jvms) {
    List<Source> sources = IntStream.range(0, files).mapToObj(i -> file("f" + i, size)).toList();

    List<Share> shares = Share.of(sources, processors, gigabytes * GIGABYTE);

    assertThat(shares).hasSize(jvms);
    assertThat(shares)
        .flatMap(Share::paths)
        .containsExactlyInAnyOrderElementsOf(sources.stream().map(Source::path).toList());
    assertThat(shares.stream().mapToLong(Share::heap).sum()).isEqualTo(gigabytes * GIGABYTE);
  }

  @Test
  void weighsALargeFileAgainstSeveralSmallOnes() {
    List<Source> sources = List.of(file("a", 400_000), file("b", 400_000), file("c", 700_000));

    assertThat(Share.of(sources, 2, 4 * GIGABYTE))
        .map(Share::paths)
        .containsExactly(Set.of("c"), Set.of("a", "b"));
  }

  private static Source file(String path, int size) {
    return new Source(path, " ".repeat(size), Map.of());
  }
}
