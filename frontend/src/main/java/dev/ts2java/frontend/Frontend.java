package dev.ts2java.frontend;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.BuiltIns;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.check.Checker;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.infer.NullInference;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.DateUses;
import dev.ts2java.frontend.lower.LooseVariables;
import dev.ts2java.frontend.lower.Lowering;
import dev.ts2java.frontend.lower.Roots;
import dev.ts2java.frontend.lower.Selected;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.Places;
import dev.ts2java.frontend.types.Types;
import java.util.List;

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
    if (fuller == null) {
      first.all().forEach(diagnostics::report);
      return typings;
    }
    return Checker.check(
        filesToCheck(program),
        Binder.bindWithPlatform(fuller, diagnostics),
        program.strictness(),
        diagnostics);
  }

  /** The declaration files of installed packages are trusted. */
  private static List<SyntaxTree> filesToCheck(Program program) {
    return program.files().stream().filter(it -> !it.ambient() || !it.file().isLibrary()).toList();
  }

  /**
   * The types that the inputs declare or re-export, and those that they reach.
   *
   * @param typesOnly whether code is left out on purpose, and so without a warning
   */
  public static Model model(
      Program program,
      boolean typesOnly,
      Selection selection,
      Porting porting,
      Diagnostics diagnostics) {
    if (!program.strictness().strictNullChecks()) {
      diagnostics.report(Problem.NULL_CHECKS_OFF.at(null));
    }
    if (!typesOnly && hasCode(program)) {
      try {
        return withCode(program, selection, porting, diagnostics);
      } catch (LimitReached limit) {
        diagnostics.report(limit.at(new Span(program.inputs().get(0), 0, 0)));
        return Model.EMPTY;
      } catch (Untranslatable beforeAnyStatement) {
        diagnostics.report(beforeAnyStatement.said(new Span(program.inputs().get(0), 0, 0)));
        return Model.EMPTY;
      }
    }
    Names names = Binder.bind(program, diagnostics);
    Types types = Checker.typesOf(names, program.strictness().withNullChecks(), diagnostics);
    Roots roots = Roots.of(program, names);
    return Lowering.ofTypes(
            types, new Selected(selection, program, types, diagnostics), diagnostics)
        .lower(roots, typesOnly, lowered -> List.of());
  }

  /** Whether the inputs, or the modules that they load, have more than types. */
  public static boolean hasCode(Program program) {
    return CodeLowering.isNeeded(program);
  }

  private static Model withCode(
      Program program, Selection selection, Porting porting, Diagnostics diagnostics) {
    Names names = Binder.bindForCode(program, diagnostics);
    List<SyntaxTree> files = program.files().stream().filter(it -> !it.ambient()).toList();
    Program.Strictness strictness = program.strictness();
    Typings typings =
        strictness.strictNullChecks()
            ? Checker.typed(files, names, strictness, Places.Mode.AS_WRITTEN, diagnostics)
            : NullInference.typed(files, names, strictness.withNullChecks(), diagnostics);
    Selected selected = new Selected(selection, program, typings.types(), diagnostics);
    return Lowering.ofCode(
            typings.types(),
            DateUses.in(files, typings),
            LooseVariables.in(files, typings),
            selected,
            diagnostics)
        .lower(
            Roots.of(program, names),
            false,
            lowered -> CodeLowering.lower(program, typings, lowered, porting, diagnostics));
  }
}
