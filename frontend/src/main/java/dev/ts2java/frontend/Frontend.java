package dev.ts2java.frontend;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.BuiltIns;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.check.Checker;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.desugar.Desugaring;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.infer.NullInference;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.Buffers;
import dev.ts2java.frontend.lower.DateUses;
import dev.ts2java.frontend.lower.DynamicTypes;
import dev.ts2java.frontend.lower.LooseVariables;
import dev.ts2java.frontend.lower.Lowering;
import dev.ts2java.frontend.lower.Roots;
import dev.ts2java.frontend.lower.Selected;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.values.BufferUses;
import dev.ts2java.frontend.passes.Passes;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.schema.expand.Expanded;
import dev.ts2java.frontend.schema.expand.Expansion;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The frontend's phases after parsing, in order. */
public final class Frontend {
  private Frontend() {}

  /** Loads what any program needs. */
  public static void prepare() {
    BuiltIns.load();
  }

  /**
   * Reports the type errors of a program, and gives advice. Installed declarations of the platform
   * are large, so they are only read, for a second pass, where the first has missed them.
   */
  public static Typings check(Program program, Diagnostics diagnostics) {
    Diagnostics first = new Diagnostics();
    Names names = Binder.bindWithPlatform(program, first);
    Typings typings = Checker.check(filesToCheck(program), names, program.strictness(), first);
    boolean lacksTypes = names.reachedPlatform() || typings.metUnknownNames();
    Program fuller = lacksTypes ? program.withInstalledTypes(diagnostics).orElse(null) : null;
    Diagnostics last = first;
    if (fuller != null) {
      last = new Diagnostics();
      typings =
          Checker.check(
              filesToCheck(program),
              Binder.bindWithPlatform(fuller, last),
              program.strictness(),
              last);
    }
    report(last, program, program.strictness(), diagnostics);
    checkUnderOtherOptions(program, fuller == null ? program : fuller, diagnostics);
    return typings;
  }

  /** The files of each project whose strictness is not the program's, as {@code tsc -b} does. */
  private static void checkUnderOtherOptions(
      Program program, Program bound, Diagnostics diagnostics) {
    Map<Program.Strictness, List<SyntaxTree>> groups = new LinkedHashMap<>();
    for (SyntaxTree tree : filesToCheck(program)) {
      groups.computeIfAbsent(program.strictnessOf(tree.file()), key -> new ArrayList<>()).add(tree);
    }
    groups.remove(program.strictness());
    groups.forEach(
        (strictness, files) -> {
          Diagnostics found = new Diagnostics();
          Checker.check(files, Binder.bindWithPlatform(bound, found), strictness, found);
          report(found, program, strictness, diagnostics);
        });
  }

  /** Passes on what a check has said of the files that are checked with its strictness. */
  private static void report(
      Diagnostics found, Program program, Program.Strictness strictness, Diagnostics diagnostics) {
    for (Diagnostic it : found.all()) {
      Span span = it.span();
      if (span == null
          ? strictness.equals(program.strictness())
          : !span.file().skipsCheck() && strictness.equals(program.strictnessOf(span.file()))) {
        diagnostics.report(it);
      }
    }
  }

  /** The declaration files of installed packages are trusted, as are those under skipLibCheck. */
  private static List<SyntaxTree> filesToCheck(Program program) {
    return program.files().stream().filter(it -> !it.ambient() || !it.file().isTrusted()).toList();
  }

  /**
   * The types that the inputs declare or re-export, and those that they reach.
   *
   * @param typesOnly whether code is left out on purpose, and so without a warning
   */
  public static Model model(
      Program written,
      boolean typesOnly,
      Selection selection,
      Porting porting,
      Diagnostics diagnostics) {
    return model(written, typesOnly, selection, porting, new SharedCheck(), diagnostics);
  }

  /** The same, and on the way what {@link #check} would say, where that can be told. */
  public static Model model(
      Program written,
      boolean typesOnly,
      Selection selection,
      Porting porting,
      SharedCheck shared,
      Diagnostics diagnostics) {
    try {
      return modelOf(written, typesOnly, selection, porting, shared, diagnostics);
    } finally {
      shared.abandon();
    }
  }

  /** Whether the check and a translation type the same files under the same options. */
  private static boolean isTypedAsChecked(Program program) {
    return program.strictness().strictNullChecks()
        && program.platform().isEmpty()
        && program.files().stream().allMatch(it -> isTypedAsChecked(it, program));
  }

  private static boolean isTypedAsChecked(SyntaxTree tree, Program program) {
    return !tree.ambient()
        && !tree.file().skipsCheck()
        && program.strictnessOf(tree.file()).equals(program.strictness());
  }

  private static Model modelOf(
      Program written,
      boolean typesOnly,
      Selection selection,
      Porting porting,
      SharedCheck shared,
      Diagnostics diagnostics) {
    if (!isTypedAsChecked(written)) {
      shared.abandon();
    }
    if (!written.strictness().strictNullChecks()) {
      diagnostics.report(Problem.NULL_CHECKS_OFF.at(null));
    }
    Expanded expanded;
    try {
      expanded = Expansion.expand(written, typesOnly, selection, porting, diagnostics);
      boolean withCode =
          !expanded.constants().isEmpty() || (!typesOnly && hasCode(expanded.program()));
      expanded = withCode && !typesOnly ? Desugaring.run(expanded, porting) : expanded;
      if (expanded.program().expanded()) {
        shared.abandon();
      }
      if (withCode) {
        return Passes.run(withCode(expanded, selection, porting, shared, diagnostics))
            .withImports(expanded.program().imports());
      }
    } catch (LimitReached limit) {
      diagnostics.report(limit.at(new Span(written.inputs().get(0), 0, 0)));
      return Model.EMPTY;
    } catch (Untranslatable beforeAnyStatement) {
      diagnostics.report(beforeAnyStatement.said(new Span(written.inputs().get(0), 0, 0)));
      return Model.EMPTY;
    }
    Program program = expanded.program();
    Names names = Binder.bind(program, diagnostics);
    Types types = Checker.typesOf(names, program.strictness().withNullChecks(), diagnostics);
    Roots roots = Roots.of(program, names);
    return Lowering.ofTypes(types, selected(expanded, selection, types, diagnostics), diagnostics)
        .lower(roots, typesOnly, lowered -> List.of());
  }

  private static Selected selected(
      Expanded expanded, Selection selection, Types types, Diagnostics diagnostics) {
    Selected selected = new Selected(selection, expanded.program(), types, diagnostics);
    expanded.unread().forEach(selected.unread()::add);
    return selected;
  }

  /** Whether the inputs, or the modules that they load, have more than types. */
  public static boolean hasCode(Program program) {
    return CodeLowering.isNeeded(program);
  }

  private static Model withCode(
      Expanded expanded,
      Selection selection,
      Porting porting,
      SharedCheck shared,
      Diagnostics diagnostics) {
    Program program = expanded.program();
    Names names = Binder.bindForTranslation(program, porting.bindings().keySet(), diagnostics);
    List<SyntaxTree> files = program.files().stream().filter(it -> !it.ambient()).toList();
    Program.Strictness strictness = program.strictness();
    // Inputs that differ have had this warning. Of a referenced project, only code is affected.
    if (program.inputs().stream().allMatch(it -> program.strictnessOf(it).equals(strictness))) {
      files.stream()
          .filter(
              it ->
                  program.strictnessOf(it.file()).strictNullChecks()
                      != strictness.strictNullChecks())
          .findFirst()
          .ifPresent(
              it ->
                  diagnostics.report(
                      Problem.MIXED_STRICTNESS.at(null, program.inputs().get(0), it.file())));
    }
    Diagnostics ofCode = new Diagnostics();
    Typings typings =
        strictness.strictNullChecks()
            ? Checker.typed(files, names, strictness, shared::abandon, diagnostics, ofCode)
            : NullInference.typed(files, names, strictness.withNullChecks(), diagnostics);
    if (names.mayDependOnPlatform() || !diagnostics.all().isEmpty()) {
      shared.abandon();
    }
    shared.finish(ofCode.all());
    Set<SourceFile> unchecked = NullInference.uncheckedAmong(ofCode.all());
    return lower(
        expanded,
        (unchecked.isEmpty() && porting.placesOf(Problem.ASSERTION_IS_UNTRUE).isEmpty())
                || !strictness.strictNullChecks()
            ? typings
            : NullInference.typed(files, unchecked::contains, names, strictness, new Diagnostics()),
        selection,
        porting,
        diagnostics);
  }

  private static Model lower(
      Expanded expanded,
      Typings typings,
      Selection selection,
      Porting porting,
      Diagnostics diagnostics) {
    Program program = expanded.program();
    List<SyntaxTree> files = program.files().stream().filter(it -> !it.ambient()).toList();
    Selected selected = selected(expanded, selection, typings.types(), diagnostics);
    DataType.Scalar dates = DateUses.in(files, typings);
    LooseVariables loose = LooseVariables.in(files, typings);
    DynamicTypes dynamic = new DynamicTypes(porting.lessons());
    dynamic.report(diagnostics);
    Buffers buffers =
        BufferUses.mayBeIn(files)
            ? Lowering.ofCode(
                    typings.types(),
                    dates,
                    Buffers.NONE,
                    loose,
                    dynamic,
                    selected,
                    new Diagnostics())
                .findBuffers(lowered -> CodeLowering.buffersOf(expanded, typings, lowered, porting))
            : Buffers.NONE;
    return Lowering.ofCode(typings.types(), dates, buffers, loose, dynamic, selected, diagnostics)
        .lower(
            Roots.of(program, typings.types().names),
            false,
            lowered -> CodeLowering.lower(expanded, typings, lowered, porting, diagnostics));
  }
}
