package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import java.util.Objects;

/** Lowers the root types, and then whatever they reach, breadth first. */
public final class Lowering {
  private final Types types;
  private final Diagnostics diagnostics;
  private final Drafts drafts;
  private final Uses uses;

  public Lowering(Types types, Diagnostics diagnostics) {
    this.types = types;
    this.diagnostics = diagnostics;
    this.drafts = new Drafts(types);
    this.uses = new Uses(types, drafts, diagnostics);
  }

  public Model lower(Roots roots, boolean typesOnly) {
    Skipped skipped = new Skipped(roots);
    Span working = null;
    try {
      for (Symbol root : roots.types()) {
        working = Site.spanOf(root);
        lowerRoot(root);
      }
      for (Draft draft = drafts.nextUnfinished(); draft != null; draft = drafts.nextUnfinished()) {
        working = draft.span;
        draft.finish(uses);
      }
    } catch (LimitReached limit) {
      diagnostics.report(limit.at(Objects.requireNonNull(working)));
      return new Model(List.of(), List.of());
    }
    roots.types().stream()
        .filter(root -> !drafts.isNamed(root) && !root.is(Declaration.ClassDeclaration.class))
        .forEach(skipped::addType);
    if (!diagnostics.hasErrors()) {
      skipped.report(typesOnly, diagnostics);
    }
    Model model = drafts.toModel(roots.types());
    if (model.definitions().isEmpty() && !diagnostics.hasErrors()) {
      diagnostics.report(Problem.NO_TYPES.at(null));
    }
    return model;
  }

  private void lowerRoot(Symbol root) {
    List<TypeParameter> parameters = References.parametersOf(root);
    if (root.is(Declaration.ClassDeclaration.class) && holdsNoData(root)) {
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
