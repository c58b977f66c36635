package dev.ts2java.frontend.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the {@link CaseFile}s. The profile {@code oracle} shows that tsc agrees with each case. */
class TypeCasesTest {
  @TestFactory
  List<DynamicNode> cases(@TempDir Path folder) throws IOException {
    List<DynamicNode> files = new ArrayList<>();
    for (Path path : CaseFile.in(Path.of("src/test/resources/dev/ts2java/frontend/evaluation"))) {
      String name = path.getFileName().toString();
      CaseFile file = CaseFile.unpack(Files.readString(path), folder.resolve(name));
      Evaluation evaluation = file.evaluation();
      Map<String, String> printed = evaluation.wholeTypes();
      List<DynamicNode> tests = new ArrayList<>();
      tests.add(dynamicTest("is clean", () -> assertThat(evaluation.diagnostics()).isEmpty()));
      for (CaseFile.Case it : file.cases()) {
        tests.add(
            dynamicTest(
                it.written(),
                () ->
                    assertThat(printed.get(it.alias()))
                        .as("%s: %s", name, it.written())
                        .isEqualTo(it.expected())));
      }
      files.add(dynamicContainer(name, tests));
    }
    assertThat(files).isNotEmpty();
    return files;
  }
}
