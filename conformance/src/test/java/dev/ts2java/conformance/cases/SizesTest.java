package dev.ts2java.conformance.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.ts2java.translator.CheckOptions;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits in {@code docs/sizes.md}. Without its guard, many of these inputs would never end. */
class SizesTest {
  private static final String DIGIT = "type D = 0|1|2|3|4|5|6|7|8|9;\n";
  private static final String CYCLE =
      "class A extends B { a() {} }\nclass B extends A { b() {} }\n";

  @TempDir Path folder;

  static Stream<Arguments> pastALimit() {
    return Stream.of(
        argumentSet("sum", "\nconst a = 1" + " + 1".repeat(2_000), "2:11: error TJ1001"),
        argumentSet("calls", "\n''" + ".trim()".repeat(1_000), "2:1: error TJ1001"),
        argumentSet(
            "arrays", "\ninterface A { a: 1" + "[]".repeat(1_000) + " }", "2:11: error TS2589"),
        argumentSet(
            "doubling alias",
            "type T0 = 1;" + each(60, "type T> = Map<T#, T#>;\n"),
            "9:6: error TS2589"),
        argumentSet(
            "doubling inference",
            "const p = <T>(a: T) => new Map([[a, a]]), a0 = 1;" + each(60, "const a> = p(a#);\n"),
            "9:12: error TS2589"),
        argumentSet(
            "doubling text",
            "\nenum E { a0 = 'x', " + each(60, "a> = a# + a#,") + " }",
            "2:6: error TS2589"),
        argumentSet(
            "branching type",
            "type A<T> = { v: T extends 1 ? 1 : 2; l: A<[T]>; r: A<T[]> };\nexport type X = A<1>;",
            "1:50: error TS2589"),
        argumentSet("template", DIGIT + "type A = `" + "${D}".repeat(9) + "`", "2:6: error TS2590"),
        argumentSet(
            "template in code",
            DIGIT + "const f = (a: D) => `" + "${a}".repeat(9) + "` as const",
            "2:1: error TS2590"),
        argumentSet(
            "product", "\ntype A = " + each(30, "& ({ a#: 1 } | { b#: 1 })"), "2:6: error TS2590"),
        argumentSet("cycle", CYCLE, "1:1: error TS2310"),
        argumentSet(
            "unchecked cycle", "// @ts-nocheck\n" + CYCLE + "new A().b();", "2:17: error TS2589"),
        argumentSet("values", "\ntype A = " + each(30_001, "| #"), "2:6: error TJ3030"),
        argumentSet("members", "\ntype A = " + each(2_001, "| { k: # }"), "2:6: error TJ3030"),
        argumentSet(
            "properties",
            "\ninterface A {" + each(3_001, "a#: string;") + "}",
            "2:11: error TJ3030"),
        argumentSet("items", "\ntype A = [" + "number,".repeat(128) + "]", "2:6: error TJ3030"),
        argumentSet(
            "supertypes",
            "interface A0 { a: 1 }" + each(101, "interface A> extends A# {}\n"),
            "101:11: error TJ3030"),
        argumentSet("string", "\nconsole.log('" + "é".repeat(32_768) + "')", "2:1: error TJ3030"),
        argumentSet("key", "\ninterface A { " + "a".repeat(65_536) + ": 1 }", "2:11: error TJ3030"),
        argumentSet(
            "awaits",
            "async function f() {\n" + "await 1;\n".repeat(81) + "}",
            "82:1: error TJ3201"));
  }

  @ParameterizedTest(name = "{argumentSetName}")
  @MethodSource("pastALimit")
  void translateRefusesAtThePlace(String source, String expected) {
    Translation translation = Translation.of("sizes", source);
    assertThat(translation.diagnostics())
        .first()
        .asString()
        .startsWith("model.ts:" + expected + ": ");
    assertThat(translation.files()).isEmpty();
  }

  static Stream<Arguments> pastALimitOfChecking() {
    return Stream.of(
        argumentSet("sum", "const a = 1" + " + 1".repeat(2_000), "TJ1001"),
        argumentSet(
            "text", "enum E { a0 = 'x', " + each(60, "a> = a# + a#,") + " } E.a60", "TJ3103"),
        argumentSet("template", DIGIT + "const a: `" + "${D}".repeat(9) + "` = ''", "TJ3103"),
        argumentSet("endless", "type L<T> = T extends 0 ? 0 : L<[T]>; const a: L<1> = 0", "TJ3103"),
        argumentSet("cycle", CYCLE, "TS2310"));
  }

  @ParameterizedTest(name = "{argumentSetName}")
  @MethodSource("pastALimitOfChecking")
  void checkSaysSoAtThePlace(String source, String code) throws IOException {
    Path file = Files.writeString(folder.resolve("a.ts"), source);
    assertThat(Ts2Java.check(CheckOptions.builder(List.of(file)).build()).diagnostics())
        .anyMatch(it -> it.code().equals(code) && it.location().isPresent());
  }

  static Stream<Arguments> withinTheLimits() {
    return Stream.of(
        argumentSet("items", "export type A = [" + "number,".repeat(127) + "]"),
        argumentSet("string", "console.log('" + "é".repeat(32_767) + "')"),
        argumentSet(
            "diamonds",
            "interface A0 { a: 1 } interface B0 { b: 1 }"
                + each(40, "interface A> extends A#, B# {} interface B> extends A#, B# {}")),
        argumentSet("backticks", "/** " + "`".repeat(1_000_000) + " */ interface A { a: 1 }"));
  }

  @ParameterizedTest(name = "{argumentSetName}")
  @MethodSource("withinTheLimits")
  void translates(String source) {
    Translation translation = Translation.of("sizes", source);
    assertThat(translation.diagnostics()).isEmpty();
    assertThat(translation.sources()).hasSizeGreaterThan(1);
  }

  @Test
  void longRunOfAwaitsCompilesAndVerifies() throws Exception {
    String waits = each(20, "const a# = await maybe(#); await rest(); total += a# ?? 0;\n");
    Programs programs = new Programs("awaits");
    programs.add(
        "awaits",
        """
        async function maybe(n: number): Promise<number | null> { return n % 2 ? n : null; }
        async function rest(): Promise<void> {}
        async function main() { let total = 0; WAITS console.log(total); }
        main();
        """
            .replace("WAITS", waits));
    assertThat(programs.output("awaits")).isEqualTo("100\n");
    assertThat(programs.findings()).isEmpty();
  }

  @Test
  void hugeFileIsRefusedByName() throws IOException {
    Path file = folder.resolve("a.ts");
    try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
      content.setLength((32 << 20) + 1);
    }
    assertThat(Ts2Java.checkSyntax(List.of(file)).diagnostics())
        .map(Object::toString)
        .containsExactly(
            "error TJ2030: File '"
                + file
                + "' is larger than 32 MB. Split it, or leave it out of the inputs.");
  }

  /**
   * Copies of a text, with a number for {@code #}, and the next one for a {@code >} after a letter.
   */
  private static String each(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replaceAll("(?<=\\p{L})>", "" + (i + 1)).replace("#", "" + i))
        .collect(joining());
  }
}
