package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.flow.Flows;
import dev.ts2java.frontend.flow.Paths;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.flow.Reference;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import java.util.Objects;

/** Lets the names that come from one value of a discriminated union narrow each other. */
final class Siblings {
  private final Checker checker;
  private final Types types;
  private final Flows flows;

  Siblings(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
    this.flows = checker.flows;
  }

  /** The declared type of a constant or a parameter, given what is known here of its siblings. */
  Type narrow(Expression.Identifier use, Symbol symbol, Type declared) {
    Binding.Identifier name = Objects.requireNonNull(symbol.variable());
    Paths.Part part = flows.paths.partOf(name);
    boolean fixed =
        flows.variables.isConst(symbol)
            || (flows.variables.declarerOf(symbol) instanceof Signature.Parameter
                && !flows.variables.isAssigned(symbol));
    if (part == null || !fixed || !checker.bindings.isSettled(name)) {
      return declared;
    }
    Type whole =
        types.constraints.baseOf(
            part.whole() instanceof Binding it
                ? checker.patterns.typeOf(it)
                : checker.functions.expectedArguments((Signature) part.whole()));
    if (!(types.resolve(whole) instanceof Union)) {
      return declared;
    }
    Type left = flows.typeAt(use, Query.of(Reference.to(part.whole().span()), null, whole));
    return left.equals(whole)
        ? declared
        : Objects.requireNonNullElse(types.properties.read(left, part.key()), declared);
  }
}
