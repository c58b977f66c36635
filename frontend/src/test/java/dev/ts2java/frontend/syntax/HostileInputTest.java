package dev.ts2java.frontend.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Deep, long and damaged input ends in a tree or in diagnostics. */
class HostileInputTest {
  record Nest(String before, String open, String core, String close) {
    Parsed parse(int depth) throws Exception {
      return parse(depth, 16 << 20);
    }

    Parsed parse(int depth, int stackBytes) throws Exception {
      String file = open.equals("<a>") ? "a.tsx" : "a.ts";
      String text = before + open.repeat(depth) + core + close.repeat(depth) + "\nlet z";
      FutureTask<Parsed> task = new FutureTask<>(() -> Parsed.of(file, text));
      new Thread(null, task, "parser", stackBytes).start();
      return task.get();
    }
  }

  static Stream<Nest> nests() {
    return Stream.of(
        new Nest("", "(", "a", ")"),
        new Nest("", "[", "a", "]"),
        new Nest("", "{", "a", "}"),
        new Nest("", "!", "a", ""),
        new Nest("", "f(", "a", ")"),
        new Nest("", "new ", "A", ""),
        new Nest("", "`${", "a", "}`"),
        new Nest("", "<a>", "b", "</a>"),
        new Nest("", "(a = ", "b", ")"),
        new Nest("", "(a = ", "b", ") => c"),
        new Nest("", "(a) => ", "b", ""),
        new Nest("", "a ? (b): T => ", "c", " : d"),
        new Nest("", "({a: ", "b", "})"),
        new Nest("", "f<T>(() => {", "a", "})"),
        new Nest("", "if (a) b; else ", "c", ""),
        new Nest("", "namespace N {", "", "}"),
        new Nest("type T = ", "A<", "B", ">"),
        new Nest("type T = ", "{a: ", "B", "}"),
        new Nest("type T = ", "([", "B", "])"),
        new Nest("type T = ", "(a: ", "B", ") => C"),
        new Nest("type T = ", "A extends B ? C : ", "D", ""),
        new Nest("type T = ", "[infer U extends ", "B", "]"));
  }

  /** A trial parse that doubled the work at each level would never get through this. */
  @ParameterizedTest
  @MethodSource("nests")
  void deepNestingParses(Nest nest) throws Exception {
    Parsed parsed = nest.parse(500);
    assertThat(parsed.errors()).isEmpty();
    assertThat(parsed.tree().statements()).hasSize(2);
  }

  @ParameterizedTest
  @MethodSource("nests")
  void deeperNestingIsOneError(Nest nest) throws Exception {
    Parsed parsed = nest.parse(20_000);
    assertThat(parsed.errors()).map(Diagnostic::problem).containsExactly(Problem.NESTED_TOO_DEEPLY);
    assertThat(parsed.tree().statements().get(parsed.tree().statements().size() - 1).span().text())
        .isEqualTo("let z");
  }

  @Test
  void smallStackGivesTheSameError() throws Exception {
    assertThat(new Nest("", "(", "a", ")").parse(20_000, 256 << 10).errors())
        .map(Diagnostic::problem)
        .containsExactly(Problem.NESTED_TOO_DEEPLY);
  }

  static Stream<Nest> runs() {
    return Stream.of(
        new Nest("", "a + ", "b", ""),
        new Nest("", "a ** ", "b", ""),
        new Nest("", "a < b, ", "c", ""),
        new Nest("", "", "a", ".b()"),
        new Nest("type T = ", "A | ", "B", "[]"));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void longRunsAreNotNesting(Nest run) throws Exception {
    Parsed parsed = run.parse(20_000);
    assertThat(parsed.errors()).isEmpty();
    assertThat(parsed.tree().statements()).hasSize(2);
  }

  @Test
  void damagedCasesGiveDiagnosticsInsideTheirText() {
    List<SyntaxCasesTest.Case> cases = allCases();
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      SyntaxCasesTest.Case head = cases.get(random.nextInt(cases.size()));
      String tail =
          random.nextBoolean() ? head.source() : cases.get(random.nextInt(cases.size())).source();
      String source =
          head.source().substring(0, random.nextInt(head.source().length() + 1))
              + tail.substring(random.nextInt(tail.length() + 1));
      for (Diagnostic error : Parsed.of(head.file(), source).errors()) {
        assertThat(error.span().start()).as("%s", source).isBetween(0, error.span().end());
        assertThat(error.span().end()).as("%s", source).isLessThanOrEqualTo(source.length());
        assertThat(error.message()).as("%s", source).isNotEqualTo("'' expected.");
      }
    }
  }

  @Test
  void threadsDoNotDisturbEachOther() {
    List<SyntaxCasesTest.Case> cases = allCases();
    assertThat(
            cases.parallelStream().map(it -> Parsed.of(it.file(), it.source()).printed()).toList())
        .isEqualTo(cases.stream().map(SyntaxCasesTest.Case::expected).toList());
  }

  private static List<SyntaxCasesTest.Case> allCases() {
    return SyntaxCasesTest.FILES.stream()
        .flatMap(file -> SyntaxCasesTest.read(file).stream())
        .toList();
  }
}
