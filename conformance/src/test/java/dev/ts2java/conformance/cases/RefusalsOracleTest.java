package dev.ts2java.conformance.cases;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples of refusals that import a schema library. */
@Tag("oracle")
class RefusalsOracleTest {
  @BeforeAll
  static void update() throws IOException {
    if (Boolean.getBoolean("update")) {
      RefusalExample.update(true);
    }
  }

  static List<RefusalExample> examples() throws IOException {
    return RefusalExample.all().stream().filter(RefusalExample::needsPackages).toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void isRefusedInTheWordsOfItsKind(RefusalExample example) {
    RefusalsTest.assertRefused(example);
  }

  @Test
  void everyWayOutGivesJavaThatCompiles() throws IOException {
    RefusalsTest.assertMended("schemaRefusals", examples());
  }
}
