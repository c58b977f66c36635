package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Tuples;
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
        it ->
            isWaitingCall(it)
                || checker.mismatches.fits(it.node(), it.type(), it.wanted(), relation));
  }

  /** Unlike a callback, a call that waits for the other arguments need not give a function. */
  private static boolean isWaitingCall(Passed argument) {
    return argument.type().equals(Solver.PENDING)
        && (argument.node() instanceof Expression.Call
            || argument.node() instanceof Expression.Conditional);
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
      Type last = argument.spreads() ? null : fromEnd(wanted, arguments.size() - elements.size());
      Context context =
          last != null
              ? checker.contexts.within(whole, last)
              : checker.contexts.element(whole, elements.size(), false);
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

  /** What {@code [...A, B]} has after its rest, counting from 1 at the end; else null. */
  private @Nullable Type fromEnd(Type list, int distance) {
    return types.resolve(list) instanceof Type.Tuple it
            && distance <= Tuples.trailingLength(it.elements())
        ? it.elements().get(it.elements().size() - distance).type()
        : null;
  }

  private Type typeOf(CallSite.Argument argument, Context context) {
    Type known = argument.known();
    if (known != null) {
      return known;
    }
    Type type = checker.check(argument.node(), context);
    if (context.solver() == null) {
      return type;
    }
    return checker.contexts.keepsLiteral(type, context)
        ? types.widening.regular(type)
        : checker.functions.fitted(type, context);
  }
}
