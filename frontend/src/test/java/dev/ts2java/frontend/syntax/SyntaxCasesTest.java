package dev.ts2java.frontend.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/**
 * Each line of a case file is {@code source ==> errors and tree}, with ⏎ for a line break. The
 * file's name, less {@code .cases}, is the name that the source is parsed under.
 */
class SyntaxCasesTest {
  static final List<String> FILES =
      List.of(
          "tokens.ts",
          "expressions.ts",
          "statements.ts",
          "types.ts",
          "declarations.ts",
          "modules.ts",
          "jsx.tsx",
          "lenient.d.ts",
          "errors.ts",
          "recovery.ts");

  record Case(String file, String source, String expected) {}

  @TestFactory
  Stream<DynamicNode> cases() {
    return FILES.stream()
        .map(file -> dynamicContainer(file, read(file).stream().map(SyntaxCasesTest::test)));
  }

  private static DynamicNode test(Case it) {
    return dynamicTest(
        it.source(),
        () ->
            assertThat(Parsed.of(it.file(), it.source()).printed())
                .as("%s", it.source())
                .isEqualTo(it.expected()));
  }

  static List<Case> read(String file) {
    try (InputStream in = SyntaxCasesTest.class.getResourceAsStream(file + ".cases")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("## "))
          .map(line -> line.replace('⏎', '\n').split(" ==> ", 2))
          .map(halves -> new Case(file, halves[0], halves[1]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
