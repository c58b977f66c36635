package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses and instantiates the signature that one call means, or says why none fits. */
final class Overloads {
  /** Above this many candidates, tsc reports the last one alone. */
  private static final int LISTED = 3;

  private final Checker checker;
  private final Types types;
  private final CallSite site;
  private final Arguments arguments;
  private final int generation;
  private final List<Callable> failed = new ArrayList<>();

  /** Whether callbacks wait until the other arguments have shown that a signature may fit. */
  private boolean skipping;

  /** That of the signature that was instantiated last. */
  private @Nullable Solver lastSolver;

  Overloads(Checker checker, CallSite site, int generation) {
    this.checker = checker;
    this.types = checker.types;
    this.site = site;
    this.arguments = new Arguments(checker, site);
    this.generation = generation;
  }

  CallSignature choose(List<CallSignature> signatures) {
    skipping =
        (signatures.size() > 1 || signatures.get(0).isGeneric())
            && site.arguments().stream().anyMatch(it -> checker.functions.needsContext(it.node()));
    List<CallSignature> candidates = new ArrayList<>();
    for (CallSignature it : signatures.size() == 1 ? signatures : inOrder(signatures)) {
      if ((site.typeArguments().isEmpty()
              || types.signatures.takes(it, site.typeArguments().size()))
          && site.fitsArity(types.signatures.open(it))) {
        candidates.add(it);
      }
    }
    CallSignature chosen = candidates.size() > 1 ? first(candidates, Relation.SUBTYPE) : null;
    if (chosen == null) {
      chosen = first(candidates, Relation.PLAUSIBLE);
    }
    if (chosen == null) {
      report(signatures);
      chosen = fallback(signatures);
    }
    if (lastSolver != null && checker.flows.loops.provisional() == null) {
      lastSolver.reportLosses(site.name());
    }
    Callable callable = types.signatures.open(chosen);
    arguments.firstFailing(
        callable,
        Context.NONE,
        it -> {
          checker.mismatches.reportDoubt(it.type(), it.wanted(), it.place());
          return true;
        });
    return chosen;
  }

  /**
   * tsc's order: of declarations that merge the later first, but before all what takes a literal.
   */
  private static List<CallSignature> inOrder(List<CallSignature> signatures) {
    List<CallSignature> ordered = new ArrayList<>();
    int front = 0;
    int place = 0;
    for (CallSignature it : signatures) {
      boolean starts = it.is(CallSignature.Trait.NEXT_PART);
      front = starts ? ordered.size() : front;
      place = starts || it.is(CallSignature.Trait.MERGED) ? front : place;
      ordered.add(place++, it);
    }
    ordered.sort(
        Comparator.comparing(
            it ->
                it.node().parameters().stream()
                    .noneMatch(each -> each.type() instanceof TypeNode.Literal)));
    return ordered;
  }

  private @Nullable CallSignature first(List<CallSignature> candidates, Relation relation) {
    failed.clear();
    for (CallSignature candidate : candidates) {
      Solver solver =
          solverFor(candidate, relation == Relation.SUBTYPE ? Relation.ASSIGNABLE : relation);
      CallSignature instance = instantiate(candidate, solver, skipping);
      boolean fits = fits(instance, relation);
      if (fits && skipping) {
        skipping = false;
        instance = instantiate(candidate, solver, false);
        fits = fits(instance, relation);
      }
      if (fits) {
        return instance;
      }
      failed.add(types.signatures.open(instance));
    }
    return null;
  }

  private boolean fits(CallSignature instance, Relation relation) {
    Callable callable = types.signatures.open(instance);
    return site.fitsArity(callable) && arguments.firstMisfit(callable, relation, skipping) == null;
  }

  private @Nullable Solver solverFor(CallSignature candidate, Relation ofConstraints) {
    if (!candidate.isGeneric() || !site.typeArguments().isEmpty()) {
      return null;
    }
    Solver solver = new Solver(types, candidate, generation, ofConstraints);
    Type expected = site.context().type();

    if (expected != null && !checker.isAny(expected)) {
      solver.expect(expected, site.context().solver());
    } else if (checker.outline(site.node()).userOf(site.node()) instanceof Declaration.Variable it
        && it.type() == null
        && it.binding() instanceof Binding.ArrayPattern pattern) {
      solver.expectShape(checker.patterns.outlineOf(pattern));
    }
    return solver;
  }

  private CallSignature instantiate(
      CallSignature candidate, @Nullable Solver solver, boolean skips) {
    lastSolver = solver;
    if (solver == null) {
      return types.signatures.instantiated(candidate, site.typeArguments());
    }
    arguments.infer(solver, skips);
    return solver.solved();
  }

  /** After an error, the first signature that is long enough stands in. */
  private CallSignature fallback(List<CallSignature> signatures) {
    CallSignature best =
        signatures.stream()
            .filter(
                it ->
                    types.signatures.open(it).hasRest()
                        || types.signatures.open(it).fixed().size() >= site.arguments().size())
            .findFirst()
            .orElse(signatures.get(signatures.size() - 1));
    return instantiate(best, solverFor(best, Relation.PLAUSIBLE), false);
  }

  private void report(List<CallSignature> signatures) {
    List<List<Diagnostic>> reasons = new ArrayList<>();
    for (Callable callable : failed) {
      Arguments.Passed misfit =
          site.fitsArity(callable)
              ? arguments.firstMisfit(callable, Relation.PLAUSIBLE, false)
              : null;
      if (misfit != null) {
        reasons.add(
            checker.mismatches.explain(
                misfit.node(),
                misfit.type(),
                misfit.wanted(),
                misfit.place(),
                Problem.BAD_ARGUMENT));
      }
    }
    if (reasons.size() == 1) {
      reasons.get(0).forEach(checker::report);
    } else if (!reasons.isEmpty()) {
      checker.report(noOverload(reasons.stream().map(it -> it.get(0)).toList()));
    } else if (!site.typeArguments().isEmpty()
        && signatures.stream()
            .noneMatch(it -> types.signatures.takes(it, site.typeArguments().size()))) {
      checker.report(
          Problem.CALL_TYPE_ARGUMENT_COUNT.at(
              site.name(),
              types.signatures.variablesOf(signatures.get(0)).size(),
              site.typeArguments().size()));
    } else {
      checker.report(
          wrongCount(
              failed.isEmpty()
                  ? signatures.stream().map(types.signatures::open).toList()
                  : failed));
    }
  }

  private Diagnostic noOverload(List<Diagnostic> reasons) {
    Diagnostic last = reasons.get(reasons.size() - 1);
    boolean onePlace =
        reasons.size() > LISTED
            || reasons.stream().allMatch(it -> Objects.equals(it.span(), last.span()));
    Diagnostic all = Problem.NO_OVERLOAD.at(onePlace ? last.span() : site.name());
    for (Diagnostic reason :
        reasons.subList(Math.max(0, reasons.size() - LISTED), reasons.size())) {
      all = all.withNote(null, reason.message());
    }
    for (Diagnostic.Note note : last.notes()) {
      all = all.withNote(note.span(), note.message());
    }
    return last.help() == null ? all : all.withHelp(last.help());
  }

  private Diagnostic wrongCount(List<Callable> callables) {
    int count = site.arguments().size();
    if (site.firstSpread() >= 0) {
      return Problem.BAD_SPREAD.at(site.arguments().get(site.firstSpread()).node().span());
    }
    int least = callables.stream().mapToInt(Callable::minimum).min().orElseThrow();
    int most = callables.stream().mapToInt(it -> it.fixed().size()).max().orElseThrow();
    if (callables.stream().anyMatch(Callable::hasRest)) {
      return Problem.TOO_FEW_ARGUMENTS.at(site.name(), least, count);
    }
    if (count == 0 && resolvesPromise()) {
      return Problem.RESOLVED_WITH_NOTHING.at(site.name());
    }
    Span place = count > most ? site.arguments().get(most).node().span() : site.name();
    return Problem.ARGUMENT_COUNT.at(place, least == most ? least : least + "-" + most, count);
  }

  /** Whether the callee is a parameter of the function that {@code new Promise} is given. */
  private boolean resolvesPromise() {
    Symbol symbol =
        site.callee() instanceof Expression.Identifier it ? checker.flows.paths.symbolOf(it) : null;
    Node parameter = symbol == null ? null : checker.flows.variables.declarerOf(symbol);
    Node function =
        parameter instanceof Signature.Parameter
            ? checker.outline(parameter).containerOf(parameter)
            : null;
    return function != null
        && checker
                .outline(function)
                .around(function, it -> !(it instanceof Expression.FunctionExpression))
            instanceof Expression.New made
        && made.callee().span().text().equals("Promise");
  }
}
