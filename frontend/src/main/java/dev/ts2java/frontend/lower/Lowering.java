package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lowers the root types, and then whatever they reach, breadth first. */
public final class Lowering {
  private final Types types;
  private final Diagnostics diagnostics;
  private final DefinitionTable drafts;
  private final TypeUseLowering uses;

  private @Nullable Span working;

  public static Lowering ofTypes(Types types, Selected selected, Diagnostics diagnostics) {
    return new Lowering(
        types,
        false,
        DataType.Scalar.DATE,
        Buffers.NONE,
        LooseVariables.NONE,
        DynamicTypes.NONE,
        selected,
        diagnostics);
  }

  /**
   * Where code is lowered too, equal anonymous types share a definition, so that values can pass.
   */
  public static Lowering ofCode(
      Types types,
      DataType.Scalar dates,
      Buffers buffers,
      LooseVariables loose,
      DynamicTypes dynamic,
      Selected selected,
      Diagnostics diagnostics) {
    return new Lowering(types, true, dates, buffers, loose, dynamic, selected, diagnostics);
  }

  private Lowering(
      Types types,
      boolean withCode,
      DataType.Scalar dates,
      Buffers buffers,
      LooseVariables loose,
      DynamicTypes dynamic,
      Selected selected,
      Diagnostics diagnostics) {
    this.types = types;
    this.diagnostics = diagnostics;
    this.drafts = new DefinitionTable(types, withCode, dates, buffers, loose, diagnostics);
    this.uses = new TypeUseLowering(types, drafts, loose, dynamic, selected, diagnostics);
  }

  /** Lets a search look at the code in place of lowering it. It finds none at a limit. */
  public Buffers findBuffers(Function<CodeTypes, Buffers> search) {
    try {
      return search.apply(new CodeTypes(uses, drafts.buffers));
    } catch (LimitReached reportedByLowering) {
      return Buffers.NONE;
    }
  }

  /** The root types, and then the code with the types that it adds. */
  public Model lower(Roots all, boolean typesOnly, Function<CodeTypes, List<ModuleCode>> code) {
    Roots roots = uses.selected.among(all);
    List<ModuleCode> modules = new ArrayList<>();
    if (!completes(() -> roots.types().forEach(this::lowerRoot))
        || !completes(() -> modules.addAll(code.apply(new CodeTypes(uses, drafts.buffers))))) {
      return Model.EMPTY;
    }
    Set<Integer> coded =
        modules.stream()
            .flatMap(it -> it.classes().stream())
            .map(ClassCode::definition)
            .collect(Collectors.toSet());
    SkippedDeclarations skipped =
        new SkippedDeclarations(roots, it -> coded.contains(drafts.namedBy(it)));
    roots.types().stream()
        .filter(
            root -> drafts.namedBy(root) == null && !root.is(Declaration.ClassDeclaration.class))
        .filter(
            root -> !uses.selected.replaces(root) && !uses.isDynamic(uses.generics().open(root)))
        .forEach(skipped::addType);
    if (!diagnostics.hasErrors()) {
      uses.selected.reportUnused();
      skipped.report(typesOnly, diagnostics);
    }
    Model model = drafts.toModel(roots.types(), modules);
    if (model.definitions().isEmpty() && modules.isEmpty() && !diagnostics.hasErrors()) {
      diagnostics.report(Problem.NO_TYPES.at(null));
    }
    return SizeLimits.fit(model, diagnostics) ? model : Model.EMPTY;
  }

  /** Runs a step, and fills the definitions that it starts; false where a limit is reached. */
  private boolean completes(Runnable step) {
    try {
      step.run();
      for (PendingDefinition draft = drafts.nextUnfinished();
          draft != null;
          draft = drafts.nextUnfinished()) {
        working = draft.span;
        draft.finish(uses);
      }
      return true;
    } catch (LimitReached limit) {
      diagnostics.report(limit.at(working));
      return false;
    }
  }

  private void lowerRoot(Symbol root) {
    working = UseSite.spanOf(root);
    List<TypeParameter> parameters = References.parametersOf(root);
    if (uses.selected.replaces(root)
        || (root.is(Declaration.ClassDeclaration.class) && holdsNoData(root))) {
      return;
    }
    if (parameters.isEmpty()) {
      uses.root(types.references.apply(root, List.of()), root);
    } else if (uses.generics().staysGeneric(root)) {
      uses.generic(root);
    } else if (parameters.stream().allMatch(parameter -> parameter.defaultType() != null)) {
      uses.root(types.references.apply(root, List.of()), root);
    }
  }

  /** A class of methods alone is code, and no model. */
  private boolean holdsNoData(Symbol type) {
    Type instance = types.references.apply(type, List.copyOf(types.references.variablesOf(type)));
    return types.shapeOf(instance).properties().values().stream().noneMatch(ObjectBodies::isData);
  }
}
