package dev.ts2java.frontend.report;

import static java.util.stream.Collectors.toSet;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Levels;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes one report of what the check and lowering say about a program. */
public final class Review {
  private final Program program;
  private final Levels levels;
  private final Set<SourceFile> inputs;
  private final Set<SourceFile> files;

  public Review(Program program, Levels levels) {
    this.program = program;
    this.levels = levels;
    this.inputs = Set.copyOf(program.inputs());
    this.files = program.files().stream().map(SyntaxTree::file).collect(toSet());
  }

  /** What a check by itself shows. */
  public List<Diagnostic> ofCheck(List<Diagnostic> checked) {
    Suppressions suppressions = new Suppressions(program);
    List<Diagnostic> shown = suppressions.filter(checked);
    shown.addAll(suppressions.unused());
    shown.removeIf(this::isInInstalledTypes);
    shown.removeIf(
        it -> it.isAdvice() && isIn(it, file -> file.isLibrary() && !inputs.contains(file)));
    return leveled(shown).toList();
  }

  /** Whether the check has found no error that stands, whatever lowering may find. */
  public boolean allowsLowering(List<Diagnostic> checked) {
    return ofTranslation(checked, List.of()).stream()
        .noneMatch(it -> it.isError() && it.problem() != Problem.IGNORED_EXPECTATION);
  }

  /** What a translation shows. */
  public List<Diagnostic> ofTranslation(List<Diagnostic> checked, List<Diagnostic> lowered) {
    Suppressions suppressions = new Suppressions(program);
    List<Diagnostic> ofLowering = suppressions.filter(lowered);
    List<Diagnostic> ofCheck = suppressions.filter(checked);
    suppressions.unused().stream().map(Review::asWarning).forEach(ofCheck::add);
    ofCheck.removeIf(this::isInInstalledTypes);
    ofCheck.removeIf(it -> it.isAdvice() && isIn(it, SourceFile::isLibrary));
    ofCheck.removeIf(replacedBy(ofLowering));
    List<Diagnostic> shown = excusingLibraries(leveled(ofCheck).toList());
    shown.addAll(
        InstalledRemarks.summedUp(ofLowering.stream().distinct().toList(), inputs, levels));
    return leveled(shown).distinct().toList();
  }

  /** tsc has checks that ts2java lacks, and a comment is no reason to leave code untranslated. */
  private static Diagnostic asWarning(Diagnostic unused) {
    return unused.isError() ? Problem.IGNORED_EXPECTATION.at(unused.span()) : unused;
  }

  /** Where both speak of one place, lowering says more: what it means for the Java. */
  private static Predicate<Diagnostic> replacedBy(List<Diagnostic> lowered) {
    Set<Span> places =
        lowered.stream()
            .filter(it -> it.problem() != Problem.CODE_SKIPPED)
            .map(Diagnostic::span)
            .filter(Objects::nonNull)
            .collect(toSet());
    return it ->
        places.contains(it.span())
            && !it.isAdvice()
            && (!it.isError() || isIn(it, SourceFile::isLibrary));
  }

  /** The user cannot correct an installed file, so all its errors become one warning. */
  private static List<Diagnostic> excusingLibraries(List<Diagnostic> diagnostics) {
    List<Diagnostic> shown = new ArrayList<>();
    Map<SourceFile, List<Diagnostic>> errors = new LinkedHashMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      Span span = diagnostic.span();
      if (diagnostic.isError() && span != null && span.file().isLibrary()) {
        errors.computeIfAbsent(span.file(), file -> new ArrayList<>()).add(diagnostic);
      } else {
        shown.add(diagnostic);
      }
    }
    for (List<Diagnostic> inFile : errors.values()) {
      Diagnostic first = Collections.min(inFile, Diagnostic.BY_PLACE);
      String count = inFile.size() == 1 ? "an error" : inFile.size() + " errors, the first";
      shown.add(
          Problem.LIBRARY_ERRORS.at(first.span(), count, first.problem().code(), first.message()));
    }
    return shown;
  }

  /** Whether it is in a file that only {@link Program#withInstalledTypes} brought in. */
  private boolean isInInstalledTypes(Diagnostic diagnostic) {
    return isIn(diagnostic, file -> file.isLibrary() && !files.contains(file));
  }

  private static boolean isIn(Diagnostic diagnostic, Predicate<SourceFile> kind) {
    Span span = diagnostic.span();
    return span != null && kind.test(span.file());
  }

  private Stream<Diagnostic> leveled(List<Diagnostic> diagnostics) {
    return diagnostics.stream().flatMap(it -> levels.apply(it).stream());
  }
}
