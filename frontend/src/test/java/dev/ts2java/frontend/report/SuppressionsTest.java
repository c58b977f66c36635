package dev.ts2java.frontend.report;

import static dev.ts2java.frontend.report.Sources.at;
import static dev.ts2java.frontend.report.Sources.file;
import static dev.ts2java.frontend.report.Sources.places;
import static dev.ts2java.frontend.report.Sources.program;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Severity;
import dev.ts2java.frontend.diagnostics.SourceFile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each {@code x.length} stands for an error. The places that remain are those that tsc gives. */
class SuppressionsTest {
  private static final String LINES =
      """
      export const x: string | null = null as any;
      // @ts-ignore
      x.length;

      /// @ts-ignore trailing
      x.length;
      //// @ts-ignore
      x.length;
      //@ts-ignored
      x.length;
      // note @ts-ignore
      x.length;
      /* @ts-ignore */
      x.length;
      /** @ts-ignore */
      x.length;
      /*
       * @ts-ignore */
      x.length;
      /* @ts-ignore
       */
      x.length;
      /**
       * @ts-ignore
       */
      x.length;
      // @ts-ignore

        // other

      x.length;
      // @ts-ignore
      /* block */
      x.length;
      1; // @ts-ignore
      x.length;
      /* @ts-ignore */ x.length;
      x.length;
      "// @ts-ignore";
      x.length;
      `
      // @ts-ignore
      ${x.length}`;
      /[/*] @ts-ignore */;
      x.length;
      <a>
        {/* @ts-ignore */}
        {x.length}
        // @ts-ignore
        {x.length}
      </a>;
      // @ts-expect-error
      // @ts-expect-error two
      x.length;
         // @ts-expect-error unused
      1;
      /* a
         @ts-expect-error */
      1;
      // @TS-IGNORE
      x.length;
      `${
      // @ts-ignore
      x.length}`;
      /* @ts-expect-error */ // @ts-ignore
      1;
      /* @ts-ignore */ // @ts-expect-error
      1;
      // @ts-expect-error
      [1,
      x.length];
      <a // @ts-ignore
       b={x.length}/>;
      (
        // @ts-expect-error
        a: number = x.length,
      ) => a;
      1 /*! not one */   / 2; /** @ts-expect-error */
      `${1 /* @ts-expect-error */}
      ${x.length}`;
      // @ts-expect-error
      """;

  @Test
  void silencesTheNextLine() {
    assertThat(shown(LINES, Problem.PROPERTY_NOT_FOUND))
        .containsExactly(
            "a.tsx:8:1 ERROR TS2339",
            "a.tsx:12:1 ERROR TS2339",
            "a.tsx:22:1 ERROR TS2339",
            "a.tsx:26:1 ERROR TS2339",
            "a.tsx:34:1 ERROR TS2339",
            "a.tsx:37:18 ERROR TS2339",
            "a.tsx:40:1 ERROR TS2339",
            "a.tsx:43:3 ERROR TS2339",
            "a.tsx:45:1 ERROR TS2339",
            "a.tsx:50:4 ERROR TS2339",
            "a.tsx:52:1 ERROR TS2578",
            "a.tsx:55:4 ERROR TS2578",
            "a.tsx:58:1 ERROR TS2578",
            "a.tsx:61:1 ERROR TS2339",
            "a.tsx:67:18 ERROR TS2578",
            "a.tsx:69:1 ERROR TS2578",
            "a.tsx:71:1 ERROR TS2339",
            "a.tsx:78:25 ERROR TS2578",
            "a.tsx:81:1 ERROR TS2578");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// @ts-nocheck",
        "/// @ts-nocheck: why",
        "/* c */\n\n//@ts-nocheck",
        "// @TS-NOCHECK",
        "#!/bin/x\n// @ts-nocheck\n// @ts-expect-error\n1;"
      })
  void silencesAWholeFile(String head) {
    assertThat(shown(head + "\nx.length;", Problem.PROPERTY_NOT_FOUND)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/* @ts-nocheck */",
        "1; // @ts-nocheck",
        "// @ts-nocheck\n// @ts-check",
        "// @ts-nochecks",
        "// @ts-nocheck-x",
        "// x @ts-nocheck",
        "//// @ts-nocheck"
      })
  void takesNothingElseForThat(String head) {
    assertThat(shown(head + "\nx.length;", Problem.PROPERTY_NOT_FOUND)).hasSize(1);
  }

  @Test
  void silencesAdviceButDoesNotExpectIt() {
    assertThat(shown("// @ts-ignore\nx.length;", Problem.NEEDLESS_ASSERTION)).isEmpty();
    assertThat(shown("// @ts-expect-error\nx.length;", Problem.NEEDLESS_ASSERTION))
        .containsExactly("a.tsx:1:1 ERROR TS2578");
  }

  @ParameterizedTest
  @EnumSource(
      value = Problem.class,
      names = {
        "CODE_SKIPPED",
        "UNTRANSLATABLE",
        "TOO_DEEP",
        "UNION_TOO_LARGE",
        "TOO_LARGE_FOR_JAVA"
      },
      mode = EnumSource.Mode.EXCLUDE)
  void doubtsAnUnusedExpectationOnlyWhereTheCheckerCannotDecide(Problem problem) {
    String severity = problem.code().matches("TJ310[123]") ? "WARNING" : "ERROR";

    assertThat(shown("// @ts-expect-error\nx.length;", problem))
        .isEqualTo(
            problem.severity() == Severity.ERROR
                ? List.of()
                : List.of("a.tsx:1:1 " + severity + " TS2578"));
  }

  @Test
  void neverHidesThatCodeIsSkipped() {
    assertThat(shown("// @ts-nocheck\nx.length;", Problem.CODE_SKIPPED))
        .containsExactly("a.tsx:2:1 WARNING TJ3006");
  }

  @ParameterizedTest
  @EnumSource(names = {"UNTRANSLATABLE", "TOO_DEEP", "UNION_TOO_LARGE", "TOO_LARGE_FOR_JAVA"})
  void neverHidesWhatLeavesNoJava(Problem problem) {
    assertThat(shown("// @ts-ignore\nx.length;", problem))
        .containsExactly("a.tsx:2:1 ERROR " + problem.code());
  }

  private static List<String> shown(String text, Problem problem) {
    SourceFile file = file("a.tsx", text);
    Suppressions suppressions = new Suppressions(program(file));
    return places(
        Stream.concat(
                suppressions.filter(at(file, "x.length", problem)).stream(),
                suppressions.unused().stream())
            .toList());
  }
}
