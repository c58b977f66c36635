package dev.ts2java.translator.analysis.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntegerRangesTest {
  @TempDir Path folder;

  private List<String> ranges(String... texts) throws IOException {
    Analysed code = new Analysed(folder, texts);
    return code.variables.stream()
        .filter(it -> code.facts.rangeOf(it) != Range.DOUBLE)
        .map(it -> it.name() + " " + code.facts.rangeOf(it))
        .toList();
  }

  @Test
  void countsBetweenSmallValues() throws IOException {
    assertThat(
            ranges(
                """
            export function sum(all: number[], limit: number) {
              let total = 0;
              for (let up = 0; up < all.length; up++) total += all[up];
              for (let down = all.length - 1; down >= 0; down -= 2) total += down;
              for (let open = 0; open < limit; open++) total += open;
              for (let half = 0; half < 9; half += 0.5) total += half;
              return total;
            }
            """))
        .containsExactlyInAnyOrder("up SMALL", "down SMALL");
  }

  @Test
  void widensAlongAChainOfAssignments() throws IOException {
    assertThat(
            ranges(
                """
            export function pick(all: number[], seed: number) {
              let a = 0, b = 0, c = 0, x = 0, y = 0;
              a = b; b = c; c = seed | 0;
              x = y; y = seed / 2;
              return all[a] + all[b] + all[c] + all[x] + all[y];
            }
            """))
        .containsExactlyInAnyOrder("a INT32", "b INT32", "c INT32");
  }

  @Test
  void knowsWhatBitsGive() throws IOException {
    assertThat(
            ranges(
                """
            export function bits(n: number) {
              const masked = n & 255, shifted = n >>> 1, unsigned = n >>> 0, sum = shifted + shifted, zero = 0 * -1;
              return [masked | 1, shifted | 1, unsigned | 1, sum | 1, zero | 1];
            }
            """))
        .containsExactlyInAnyOrder("masked SMALL", "shifted INT32");
  }
}
