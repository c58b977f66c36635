package dev.ts2java.frontend.report;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Directive;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies {@code @ts-ignore}, {@code @ts-expect-error} and {@code @ts-nocheck}. */
final class Suppressions {
  /** To silence one of these would pass an output with parts missing. */
  private static final Set<Problem> LEAVES_NO_JAVA =
      Set.of(
          Problem.UNTRANSLATABLE,
          Problem.TOO_DEEP,
          Problem.UNION_TOO_LARGE,
          Problem.TOO_LARGE_FOR_JAVA);

  /** The warnings by which the checker says that it cannot decide. */
  private static final Set<String> UNDECIDED = Set.of("TJ3101", "TJ3102", "TJ3103");

  private record Line(SourceFile file, int number) {}

  private final Set<SourceFile> unchecked = new HashSet<>();
  private final Map<Line, Directive> byLine = new HashMap<>();
  private final List<Directive> expectations = new ArrayList<>();
  private final Set<Directive> used = new HashSet<>();
  private final Set<Directive> undecided = new HashSet<>();

  Suppressions(Program program) {
    Set<SourceFile> inputs = Set.copyOf(program.inputs());
    for (SyntaxTree tree : program.files()) {
      SourceFile file = tree.file();
      if (tree.directives().stream().anyMatch(it -> it.kind() == Directive.Kind.NO_CHECK)) {
        unchecked.add(file);
        continue;
      }
      for (Directive directive : tree.directives()) {
        // Of two on one line, the later counts.
        Directive earlier = byLine.put(new Line(file, directive.span().line()), directive);
        if (earlier != null) {
          used.add(earlier);
        }
        if (directive.kind() == Directive.Kind.EXPECT_ERROR
            && !file.skipsCheck()
            && (!file.isLibrary() || inputs.contains(file))) {
          expectations.add(directive);
        }
      }
    }
  }

  /** Those that no directive silences. */
  List<Diagnostic> filter(List<Diagnostic> diagnostics) {
    List<Diagnostic> kept = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (!silence(diagnostic)) {
        kept.add(diagnostic);
      }
    }
    return kept;
  }

  /** A diagnostic for each {@code @ts-expect-error} that has silenced no error so far. */
  List<Diagnostic> unused() {
    return expectations.stream().filter(it -> !used.contains(it)).map(this::unused).toList();
  }

  private Diagnostic unused(Directive directive) {
    return undecided.contains(directive)
        ? Problem.UNPROVED_EXPECTATION.at(directive.span())
        : Problem.UNUSED_EXPECTATION
            .at(directive.span())
            .withHelp(
                "Remove it. If tsc finds an error here that ts2java does not, use @ts-ignore.");
  }

  private boolean silence(Diagnostic diagnostic) {
    Span span = diagnostic.span();
    // That code is left out of the Java is said once for a whole file, and is no fault of a line.
    if (span == null
        || diagnostic.problem() == Problem.CODE_SKIPPED
        || LEAVES_NO_JAVA.contains(diagnostic.problem())) {
      return false;
    }
    Directive directive = above(span);
    if (directive == null) {
      return unchecked.contains(span.file());
    }
    if (diagnostic.isError()) {
      used.add(directive);
    } else if (UNDECIDED.contains(diagnostic.problem().code())) {
      undecided.add(directive);
    }
    return true;
  }

  /** The nearest directive above, with only blank lines and line comments between. */
  private @Nullable Directive above(Span span) {
    for (int number = span.line() - 1; number > 0; number--) {
      Directive directive = byLine.get(new Line(span.file(), number));
      if (directive != null) {
        return directive;
      }
      String text = span.file().line(number).strip();
      if (!text.isEmpty() && !text.startsWith("//")) {
        break;
      }
    }
    return null;
  }
}
