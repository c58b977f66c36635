package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Difference;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of difference is reported at its place, and not in the code that takes its way out. */
class DifferencesTest {
  /** The source has a « before the place, and takes the way out where one text replaces another. */
  record Example(Difference kind, String source, String written, String mended) {
    @Override
    public String toString() {
      return kind + " " + written;
    }
  }

  static Stream<Example> examples() {
    return Stream.of(
        new Example(
            Difference.READ_BEFORE_DECLARATION,
            "const f = () => g(); function g() { return N; } console.log(«f()); const N = 1; export {};",
            "console.log(f()); const N = 1;",
            "const N = 1; console.log(f());"),
        new Example(
            Difference.UNFINISHED_OBJECT,
            "class A { constructor() { «this.size(); } size() { return 1; } } export class B extends A { n = 5; size() { return this.n; } }",
            "constructor() { this.size(); }",
            ""),
        new Example(
            Difference.UNFINISHED_OBJECT,
            "const show = (it: A) => console.log(it.n); export class A { n: number; constructor() { show(«this); this.n = 1; } }",
            "show(this); this.n = 1;",
            "this.n = 1; show(this);"),
        new Example(
            Difference.METHODS_AS_KEYS,
            "const api = { run() {} }; export const keys = Object.keys(«api);",
            "run() {}",
            "run: () => {}"),
        new Example(
            Difference.DELETED_FIELD,
            "export class A { n?: number = 1; f() { delete «this.n; } } export const has = (it: A) => 'n' in it;",
            "'n' in it",
            "it.n !== undefined"),
        new Example(
            Difference.COPIED_TUPLE,
            "const a: [number, string] = [1, '']; const b: [number | null, string] = «a; export const same = Object.is(a, b);",
            "number | null",
            "number"),
        new Example(
            Difference.MISSING_STRINGS,
            "const join = (a: string, b: string) => «a + b; console.log(join(null, undefined));",
            "a + b",
            "(a ?? '') + b"),
        new Example(
            Difference.ARRAY_SPECIES,
            "export class Named extends «Array<number> { constructor(readonly name: string) { super(); } }",
            "constructor",
            "static get [Symbol.species]() { return Array; } constructor"),
        new Example(
            Difference.HOLE_IN_TUPLE,
            "export const row: [number, undefined, string] = «[1, , ''];",
            "1, ,",
            "1, undefined,"),
        new Example(
            Difference.DELETE_IN_ARRAY,
            "export function drop(items: string[]) { delete «items[0]; }",
            "delete items[0]",
            "items.splice(0, 1)"),
        new Example(
            Difference.AWAIT_IN_IMPORTED_MODULE,
            "export const port = «await Promise.resolve(80);",
            "await Promise.resolve(80)",
            "80"));
  }

  @Test
  void everyKindHasAnExample() {
    assertThat(examples().map(Example::kind).distinct())
        .containsExactlyInAnyOrder(Difference.values());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void isReportedAtItsPlaceUntilItIsMended(Example example) {
    String source = example.source().replace("«", "");
    assertThat(warningsOf(example.kind(), source))
        .containsExactly(
            "part.ts:1:%d: warning TJ3216: %s"
                .formatted(example.source().indexOf('«') + 1, example.kind().at(null).message()));
    assertThat(source).contains(example.written());
    assertThat(warningsOf(example.kind(), source.replace(example.written(), example.mended())))
        .isEmpty();
  }

  private static List<String> warningsOf(Difference kind, String source) {
    String options = kind == Difference.MISSING_STRINGS ? Programs.STRICT_OFF : "{}";
    Translation translation =
        Translation.of(
            "differences",
            Map.of("main.ts", "import './part';", "part.ts", source, "tsconfig.json", options),
            List.of());
    assertThat(translation.files())
        .as("the files, after %s", translation.diagnostics())
        .isNotEmpty();
    return translation.diagnostics().stream().filter(it -> it.contains("TJ3216")).toList();
  }
}
