package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.ts2java.frontend.evaluation.CaseFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the frontend's type cases expect is what tsc gives. */
@Tag("oracle")
class CasesOracleTest {
  static List<Path> caseFiles() throws IOException {
    return CaseFile.in(Path.of("../frontend/src/test/resources/dev/ts2java/frontend/evaluation"));
  }

  @ParameterizedTest
  @MethodSource("caseFiles")
  void tscAgrees(Path path, @TempDir Path folder) throws Exception {
    CaseFile file = CaseFile.unpack(Files.readString(path), folder);
    Map<String, String> printed = Tsc.describe("whole", file.files());
    assertSoftly(
        softly -> {
          softly.assertThat(file.cases()).isNotEmpty();
          for (CaseFile.Case it : file.cases()) {
            softly.assertThat(it.expected()).as(it.written()).isEqualTo(printed.get(it.alias()));
          }
        });
  }
}
