package dev.ts2java.translator;

import dev.ts2java.frontend.diagnostics.Diagnostic.Note;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.translator.diff.Comparison;
import dev.ts2java.translator.diff.Finding;
import dev.ts2java.translator.diff.GitTree;
import dev.ts2java.translator.diff.Revision;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates two versions of a model in memory, and has them compared. */
final class Diffing {
  /** A version, unless it has errors, and all that was said of it. */
  private record Side(@Nullable Revision revision, Diagnostics said) {}

  private Diffing() {}

  static Diff between(Options before, Options after) {
    Supplier<Side> old = LargeStack.start(() -> translateOld(before));
    Side current = translate(after);
    return compare(old.get(), current, UnaryOperator.identity());
  }

  static Diff against(String ref, Options options) {
    Side current = translate(options);
    if (current.revision() == null) {
      return failed(current.said());
    }
    try (GitTree tree = GitTree.of(ref, options.inputs.get(0))) {
      List<Path> inputs = new ArrayList<>();
      for (Path input : options.inputs) {
        inputs.add(tree.copyOf(input));
      }
      // An input that has been added since has no old version.
      if (inputs.removeIf(it -> !Files.exists(it)) && inputs.isEmpty()) {
        throw new IOException(
            "it does not have '"
                + options.inputs.get(0)
                + "'. Only what is committed can be compared.");
      }
      Side old = translateOld(options.forInputs(inputs, name -> false));
      return compare(
          new Side(old.revision(), restored(old.said(), tree, ref)), current, tree::restored);
    } catch (IOException failure) {
      Diagnostics said = new Diagnostics();
      said.report(Problem.CANNOT_COMPARE.at(null, ref, String.valueOf(failure.getMessage())));
      return failed(said);
    }
  }

  /** An option may name a type or a property that only the new version has. */
  private static Side translateOld(Options options) {
    Side side = translate(options);
    List<String> unmatched =
        side.said().all().stream()
            .filter(it -> it.problem() == Problem.NOTHING_SELECTED)
            .map(it -> it.message())
            .toList();
    Options rest =
        options.forInputs(
            options.inputs,
            name -> unmatched.stream().anyMatch(it -> it.contains(" names '" + name + "',")));
    boolean dropsSome =
        Stream.of(Option.ROOTS, Option.MAPPINGS, Option.RENAMES)
            .anyMatch(it -> !rest.list(it).equals(options.list(it)));
    // Without any root, all types would be translated.
    return dropsSome && rest.isChanged(Option.ROOTS) == options.isChanged(Option.ROOTS)
        ? translateOld(rest)
        : side;
  }

  private static Side translate(Options options) {
    Diagnostics said = new Diagnostics(options.rules.levels);
    Program program = ProgramLoader.load(options.rules.request(options.inputs), said);
    Revision revision = said.hasErrors() ? null : Generation.toCompare(program, options, said);
    return new Side(said.hasErrors() ? null : revision, said);
  }

  private static Diff compare(Side old, Side current, UnaryOperator<Span> restore) {
    Revision before = old.revision();
    Revision after = current.revision();
    if (before == null || after == null) {
      current.said().all().forEach(old.said()::report);
      return failed(old.said());
    }
    List<Change> changes = new ArrayList<>();
    for (Finding finding : Comparison.between(before, after)) {
      Span now = finding.site().after();
      Span then = finding.site().before();
      changes.add(new Change(finding, now != null || then == null ? now : restore.apply(then)));
    }
    List<Diagnostic> warnings =
        Diagnostic.errorsFirst(current.said()).stream()
            .filter(it -> it.severity() == Diagnostic.Severity.WARNING && !it.reported.isAdvice())
            .toList();
    return new Diff(warnings, List.copyOf(changes));
  }

  private static Diff failed(Diagnostics said) {
    return new Diff(
        Diagnostic.errorsFirst(said).stream()
            .filter(it -> it.severity() == Diagnostic.Severity.ERROR)
            .toList(),
        List.of());
  }

  /** The temporary copy is gone by the time that they are read. */
  private static Diagnostics restored(Diagnostics said, GitTree tree, String ref) {
    Diagnostics restored = new Diagnostics();
    for (dev.ts2java.frontend.diagnostics.Diagnostic it : said.all()) {
      Span span = it.span();
      restored.report(
          new dev.ts2java.frontend.diagnostics.Diagnostic(
              it.problem(),
              it.severity(),
              span == null ? null : tree.restored(span),
              tree.restored(it.message()),
              List.of(new Note(null, "This is in the version at '" + ref + "'.")),
              it.help()));
    }
    return restored;
  }
}
