package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks the arguments of one call against a signature's parameters, or infers from them. */
final class Arguments {
  /** An argument's type, and the type that its parameter wants. */
  record Passed(@Nullable Expression node, Span place, Type type, Type wanted) {}

  private final Checker checker;
  private final Types types;
  private final CallSite site;

  Arguments(Checker checker, CallSite site) {
    this.checker = checker;
    this.types = checker.types;
    this.site = site;
  }

  void infer(Solver solver, boolean skipping) {
    Type rest = solver.callable().wholeRest();
    if (rest != null && site.firstSpread() < 0) {
      solver.count(rest, Math.max(0, site.arguments().size() - solver.callable().fixed().size()));
    }
    Type self = solver.callable().self();
    Expression receiver = Forms.receiverOf(Forms.withoutParentheses(site.callee()));
    if (self != null && receiver != null) {
      solver.infer(checker.facts.present(checker.check(receiver)), self);
    }
    firstFailing(
        solver.callable(),
        new Context(null, solver, skipping, false),
        it -> {
          solver.infer(it.type(), it.wanted());
          return true;
        });
  }

  /** The first argument that does not fit, if there is one. */
  @Nullable Passed firstMisfit(Callable callable, Relation relation, boolean skipping) {
    return firstFailing(
        callable,
        new Context(null, null, skipping, false),
        it -> checker.mismatches.fits(it.node(), it.type(), it.wanted(), relation));
  }

  /** Checks each argument in turn, so that each sees what the test made of those before it. */
  @Nullable Passed firstFailing(Callable callable, Context mode, Predicate<Passed> test) {
    List<CallSite.Argument> all = site.arguments();
    Type whole = callable.wholeRest();
    int single = whole == null ? all.size() : Math.min(all.size(), callable.fixed().size());
    for (int i = 0; i < single; i++) {
      CallSite.Argument argument = all.get(i);
      Type wanted = Objects.requireNonNullElse(callable.at(i), Type.Intrinsic.ANY);
      Type type = typeOf(argument, checker.contexts.within(mode, wanted));
      Passed passed =
          new Passed(
              argument.known() == null ? argument.node() : null,
              argument.node().span(),
              argument.spreads() ? types.tuples.itemOf(type) : type,
              wanted);
      if (!test.test(passed)) {
        return passed;
      }
    }
    Passed rest = whole == null ? null : rest(all.subList(single, all.size()), whole, mode);
    return rest == null || test.test(rest) ? null : rest;
  }

  private Passed rest(List<CallSite.Argument> arguments, Type wanted, Context mode) {
    Context whole = checker.contexts.within(mode, wanted);
    List<Type.Element> elements = new ArrayList<>();
    for (CallSite.Argument argument : arguments) {
      Context context = checker.contexts.element(whole, elements.size(), false);
      Type type = typeOf(argument, context);
      boolean exact =
          context.constant()
              || checker.facts.mayBe(
                  Objects.requireNonNull(context.type()), Primitives::isPrimitive);
      type =
          types.widening.forConstant(
              exact ? types.widening.regular(type) : types.widening.literals(type));
      elements.add(
          new Type.Element(type, argument.spreads() ? Type.Occurs.SPREAD : Type.Occurs.ONCE, null));
    }
    Span place = arguments.isEmpty() ? site.name() : arguments.get(0).node().span();
    return new Passed(null, place, types.tuples.spreadOrTuple(elements), wanted);
  }

  private Type typeOf(CallSite.Argument argument, Context context) {
    Type known = argument.known();
    if (known != null) {
      return known;
    }
    Type type = checker.check(argument.node(), context);
    Solver solver = context.solver();
    if (solver == null) {
      return type;
    }
    return checker.contexts.keepsLiteral(type, context)
        ? types.widening.regular(type)
        : fitted(type, context, solver);
  }

  /** A generic function that is passed on takes its type arguments from what it will be given. */
  private Type fitted(Type type, Context context, Solver solver) {
    CallSignature generic = types.signatures.soleSignatureOf(type);
    CallSignature wanted =
        generic == null || !generic.isGeneric()
            ? null
            : types.signatures.soleSignatureOf(
                checker.facts.present(Objects.requireNonNull(context.type())));
    if (generic == null || wanted == null || wanted.isGeneric()) {
      return type;
    } else if (context.skipping()) {
      return Solver.PENDING;
    }
    Callable taken = types.signatures.open(wanted);
    Type given =
        taken.fixed().isEmpty() ? taken.parameters() : types.tuples.of(taken.fixed(), false);
    if (!solver.knowsAllOf(given)) {
      // Where tsc would make the result generic, we leave it untyped.
      return types.signatures.typeOf(List.of(types.signatures.withAny(generic)));
    }
    CallSignature known =
        Objects.requireNonNull(
            types.signatures.soleSignatureOf(
                solver.soFar(checker.facts.present(Objects.requireNonNull(context.type())))));
    return types.signatures.typeOf(
        List.of(Solver.fitted(types, generic, types.signatures.open(known))));
  }
}
