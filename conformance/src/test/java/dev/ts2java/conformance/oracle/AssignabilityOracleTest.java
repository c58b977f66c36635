package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.checks.Checked;
import dev.ts2java.conformance.checks.Mark;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each type and value around nothing goes into each such type where tsc lets it, only there. */
@Tag("oracle")
class AssignabilityOracleTest {
  private static final List<String> PLAIN =
      List.of(
          "null",
          "undefined",
          "void",
          "never",
          "unknown",
          "any",
          "{}",
          "object",
          "string",
          "null | undefined",
          "string | null",
          "string | undefined",
          "string | void",
          "string | null | undefined",
          "object | null",
          "{} | undefined",
          "{} | null | undefined");

  private static final List<String> OBJECTS =
      List.of(
          "{ a: string }",
          "{ a?: string }",
          "{ a: string | undefined }",
          "{ a?: string | undefined }",
          "{ a: string | null }",
          "{ a?: string | null }",
          "{ a?: undefined }",
          "{ a?: never }",
          "{ a: unknown }",
          "{ a?: unknown }");

  private static final List<String> FUNCTIONS =
      List.of(
          "() => void",
          "() => undefined",
          "() => string | null",
          "(a: string) => void",
          "(a?: string) => void",
          "(a: string | undefined) => void",
          "(a?: string | null) => void",
          "(a: void) => void");

  private static final List<String> VALUES =
      List.of("null", "undefined", "\"\"", "{}", "{ a: \"\" }", "{ a: null }", "{ a: undefined }");

  @ParameterizedTest(name = "strictNullChecks {0}, exactOptionalPropertyTypes {1}")
  @CsvSource({"true,false", "true,true", "false,false", "false,true"})
  void tscAgrees(boolean strictNulls, boolean exact, @TempDir Path theirs, @TempDir Path ours)
      throws Exception {
    List<String> lines = new ArrayList<>();
    lines.add(
        "// options: {\"strictNullChecks\": %s, \"exactOptionalPropertyTypes\": %s}"
            .formatted(strictNulls, exact));
    lines.addAll(matrix());
    Path file = Files.write(theirs.resolve("matrix.ts"), lines);

    List<Mark> errors = TscChecks.errors(List.of(file)).get(TscChecks.name(file));

    assertThat(errors).isNotEmpty();
    assertThat(Checked.of(file, ours).differencesFrom(errors)).isEmpty();
  }

  /** A line for each pair and each way in, since variables, arguments and writes differ in code. */
  private static List<String> matrix() {
    List<String> types = new ArrayList<>(PLAIN);
    types.addAll(OBJECTS);
    types.addAll(FUNCTIONS);
    List<String> lines = new ArrayList<>(List.of("export {};"));
    for (String target : types) {
      for (String source : types) {
        lines.add("(from: %s) => { const to: %s = from; };".formatted(source, target));
        lines.add("(from: %s, take: (to: %s) => void) => take(from);".formatted(source, target));
      }
      for (String value : VALUES) {
        lines.add("() => { const to: %s = %s; };".formatted(target, value));
        lines.add("(take: (to: %s) => void) => take(%s);".formatted(target, value));
      }
    }
    for (String source : PLAIN) {
      for (String target : OBJECTS) {
        lines.add("(from: %s, to: %s) => { to.a = from; };".formatted(source, target));
      }
      for (String target : PLAIN) {
        lines.add("(from: %s, take: (to?: %s) => void) => take(from);".formatted(source, target));
      }
      lines.add("(take: (to: %s) => void) => take();".formatted(source));
    }
    return lines;
  }
}
