package dev.ts2java.frontend.report;

import static dev.ts2java.frontend.report.Sources.at;
import static dev.ts2java.frontend.report.Sources.file;
import static dev.ts2java.frontend.report.Sources.places;
import static dev.ts2java.frontend.report.Sources.program;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Levels;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Severity;
import dev.ts2java.frontend.diagnostics.SourceFile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReviewTest {
  private static final Problem ERROR = Problem.PROPERTY_NOT_FOUND;
  private static final Problem ADVICE = Problem.NEEDLESS_ASSERTION;

  private final SourceFile own = file("a.ts", "x; y;");
  private final SourceFile library = file("node_modules/p/b.ts", "x; x; y;\n// @ts-expect-error");
  private final Review review = new Review(program(own, library), Levels.DEFAULT);
  private final List<Diagnostic> inLibrary =
      both(at(library, "x; ", ERROR), at(library, "y", ADVICE));

  @Test
  void showsTheErrorsOfALibraryInACheck() {
    assertThat(places(review.ofCheck(inLibrary)))
        .containsExactly(
            "node_modules/p/b.ts:1:1 ERROR TS2339", "node_modules/p/b.ts:1:4 ERROR TS2339");
  }

  @Test
  void showsAllOfALibraryThatIsAnInput() {
    assertThat(places(new Review(program(library), Levels.DEFAULT).ofCheck(inLibrary)))
        .containsExactly(
            "node_modules/p/b.ts:1:1 ERROR TS2339",
            "node_modules/p/b.ts:1:4 ERROR TS2339",
            "node_modules/p/b.ts:1:7 WARNING TJ5001",
            "node_modules/p/b.ts:2:1 ERROR TS2578");
  }

  @Test
  void foldsTheErrorsOfALibraryInATranslation() {
    assertThat(review.allowsLowering(inLibrary)).isTrue();
    assertThat(review.ofTranslation(inLibrary, List.of()))
        .map(Diagnostic::message)
        .containsExactly(
            "This installed file is translated although it has 2 errors, the first here. TS2339: Said.");
  }

  @Test
  void dropsWhatIsSaidOfInstalledTypes() {
    List<Diagnostic> said = at(file("node_modules/@types/q/index.d.ts", "x"), "x", ERROR);

    assertThat(review.ofCheck(said)).isEmpty();
    assertThat(review.ofTranslation(said, List.of())).isEmpty();
  }

  @Test
  void stopsAtAnErrorOrAWarningThatIsMadeOne() {
    Review stricter = new Review(program(own), Levels.DEFAULT.with("TJ5001", Severity.ERROR));

    assertThat(review.allowsLowering(at(own, "x", ERROR))).isFalse();
    assertThat(review.allowsLowering(at(own, "x", ADVICE))).isTrue();
    assertThat(stricter.allowsLowering(at(own, "x", ADVICE))).isFalse();
  }

  @Test
  void showsEveryAssertionOnlyWhenAsked() {
    List<Diagnostic> said = at(own, "x", Problem.NON_NULL_ASSERTION);
    Levels asked = Levels.DEFAULT.with("TJ5003", Severity.WARNING);

    assertThat(review.ofCheck(said)).isEmpty();
    assertThat(new Review(program(own), asked).ofCheck(said)).isEqualTo(said);
  }

  @Test
  void letsLoweringSpeakForAPlace() {
    List<Diagnostic> checked =
        both(
            both(at(own, "x", Problem.KEY_NOT_FOUND), at(own, "x", ADVICE)),
            both(at(own, "y", Problem.KEY_NOT_FOUND), at(library, "y", ERROR)));
    List<Diagnostic> lowered =
        both(
            both(at(own, "x", Problem.UNKNOWN_TYPE), at(own, "y", Problem.KEY_NOT_FOUND)),
            at(library, "y", Problem.LIBRARY_TYPE_FAULT));

    assertThat(places(review.ofTranslation(checked, lowered)))
        .containsExactly(
            "a.ts:1:1 WARNING TJ5001",
            "a.ts:1:1 WARNING TJ3001",
            "a.ts:1:4 WARNING TJ3020",
            "node_modules/p/b.ts:1:7 WARNING TJ3010");
  }

  @Test
  void waitsForLoweringToMeetAnExpectation() {
    SourceFile file = file("a.ts", "// @ts-expect-error\ny;");
    Review expecting = new Review(program(file), Levels.DEFAULT);

    assertThat(expecting.allowsLowering(List.of())).isTrue();
    assertThat(expecting.ofTranslation(List.of(), at(file, "y", ERROR))).isEmpty();
    assertThat(places(expecting.ofTranslation(List.of(), List.of())))
        .containsExactly("a.ts:1:1 WARNING TS2578");
  }

  private static List<Diagnostic> both(List<Diagnostic> first, List<Diagnostic> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
