package dev.ts2java.frontend.infer;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.check.Checker;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Abandoned;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Admissions;
import dev.ts2java.frontend.types.Places;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Checks a program with null checks on, lets each place admit what arrives there, and checks again
 * until all does. Each type says its place meanwhile, so that the {@code V} of {@code map.set}
 * leads to the {@code number} in {@code new Map<string, number>()}.
 */
public final class NullInference {
  /**
   * Each round takes a null one step further. A program with null checks only needs that for some
   * of its files, so it stops after this many pairs of types; a null that is left fails where it
   * arrives.
   */
  private static final long PATIENCE = 300_000;

  private NullInference() {}

  /** The types of the files, with the null states that their code shows. */
  public static Typings typed(
      List<SyntaxTree> files, Names names, Program.Strictness strictness, Diagnostics diagnostics) {
    return typed(files, any -> true, names, strictness, diagnostics);
  }

  /**
   * The same where only some files were written without null checks. Nothing is guessed of the
   * others.
   */
  public static Typings typed(
      List<SyntaxTree> files,
      Predicate<SourceFile> unchecked,
      Names names,
      Program.Strictness strictness,
      Diagnostics diagnostics) {
    List<Node> nodes = new ArrayList<>();
    files.forEach(file -> file.statements().forEach(it -> collect(it, nodes)));
    List<Node> loose = nodes.stream().filter(it -> unchecked.test(it.span().file())).toList();
    Admissions admissions = new Admissions();
    Evolving.among(loose, names).forEach(admissions::letEvolve);
    UntypedParameters.among(loose, names).forEach(admissions::letTakeArguments);
    Findings findings;
    long effort = 0;
    long patience = loose.size() == nodes.size() ? Long.MAX_VALUE : PATIENCE;
    do {
      Typings typings =
          Checker.typed(
              files, names, strictness, new Places.Mode(admissions, true), new Diagnostics());
      findings = new Findings(typings.types(), admissions);
      new Arrivals(typings, findings, nodes, unchecked).find(nodes);
      visit(loose, new Precautions(typings, findings)::visit);
      visit(loose, new UntypedParameters(typings, findings)::visit);
      effort += typings.types().effortSoFar();
    } while (findings.admitSurest() && effort < patience);
    return Checker.typed(files, names, strictness, new Places.Mode(admissions, false), diagnostics);
  }

  /**
   * The installed files that seem written without null checks: a package seldom ships its
   * tsconfig.json, but such code passes a plain null where its types admit none.
   */
  public static Set<SourceFile> uncheckedAmong(List<Diagnostic> errors) {
    Set<SourceFile> found = new HashSet<>();
    for (Diagnostic it : errors) {
      Span place = it.span();
      if (place != null
          && place.file().isLibrary()
          && it.message()
              .matches("(?s)(Argument of t|T)ype '(null|undefined)' is not assignable.*")) {
        found.add(place.file());
      }
    }
    return found;
  }

  private static void collect(Node node, List<Node> nodes) {
    if (!(node instanceof TypeNode
        || node instanceof Declaration.Interface
        || node instanceof Declaration.TypeAlias)) {
      nodes.add(node);
      Children.of(node).forEach(it -> collect(it, nodes));
    }
  }

  private static void visit(List<Node> nodes, Consumer<Node> visitor) {
    nodes.forEach(it -> Abandoned.during(it.span(), () -> visitor.accept(it)));
  }
}
