package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Evaluates {@code A extends B ? C : D}, with distribution and {@code infer}. */
public final class Conditionals {

  private final Types types;
  private final IdentityHashMap<TypeNode, Map<List<Type>, Type.Deferred>> waiting =
      new IdentityHashMap<>();
  private final InferredParameters inferred;

  Conditionals(Types types) {
    this.types = types;
    this.inferred = types.inferredParameters;
  }

  /** A condition on a bare type parameter is put to each member of its argument. */
  Type evaluate(TypeNode.Conditional node, Environment at) {
    Environment.Bound distributed = at.parameterAt(types.references.forwarded(node.checked(), at));
    if (distributed == null) {
      return decide(node, at);
    }
    return types.unions.map(
        distributed.type(),
        member ->
            types.isImpossible(types.resolve(member))
                ? Intrinsic.NEVER
                : decide(node, at.with(distributed, member)));
  }

  private Type decide(TypeNode.Conditional node, Environment at) {
    Type checked = types.evaluator.evaluate(node.checked(), at);
    List<TypeParameter> parameters = inferred.in(node.against(), at);
    if (waits(node, node.checked(), checked)) {
      return defer(node, at);
    }
    Environment inner = at;
    if (!parameters.isEmpty()) {
      Type pattern =
          types.evaluator.evaluate(node.against(), types.parameters.bind(parameters, at));
      inner = infer(parameters, checked, pattern, at);
    }
    Type against = types.evaluator.evaluate(node.against(), inner);
    if (waits(node, node.against(), against)) {
      return defer(node, at);
    }
    Type target = types.resolve(against);
    if (types.resolve(checked) == Intrinsic.ANY
        && target != Intrinsic.ANY
        && target != Intrinsic.UNKNOWN) {
      return types.unions.of(
          List.of(
              types.evaluator.evaluate(node.whenTrue(), inner),
              types.evaluator.evaluate(node.whenFalse(), at)));
    }
    if (types.isAssignable(checked, against)) {
      return types.evaluator.evaluate(node.whenTrue(), inner);
    }
    return mayHoldLater(checked, against)
        ? defer(node, at)
        : types.evaluator.evaluate(node.whenFalse(), at);
  }

  /**
   * As in tsc, a test that fails on variables inside its sides waits, unless no argument can help.
   */
  private boolean mayHoldLater(Type checked, Type against) {
    Map<Type.Variable, Type> anything = new HashMap<>();
    Variables.in(checked).forEach(it -> anything.put(it, Intrinsic.ANY));
    Variables.in(against).forEach(it -> anything.put(it, Intrinsic.ANY));
    return !anything.isEmpty()
        && types.isAssignable(
            types.substitution.apply(checked, anything),
            types.substitution.apply(against, anything));
  }

  /** Whether a side depends on a variable. {@code [T] extends [U]} waits for T and U too. */
  private boolean waits(TypeNode.Conditional node, TypeNode side, Type type) {
    boolean wrapped = node.checked() instanceof TypeNode.Tuple && side instanceof TypeNode.Tuple;
    return types.isGeneric(type)
        || (wrapped
            && type instanceof Type.Tuple it
            && it.elements().stream().anyMatch(element -> types.isGeneric(element.type())));
  }

  private Type defer(TypeNode.Conditional node, Environment at) {
    List<Type> captured = types.evaluator.captured(node, at);
    Map<List<Type>, Type.Deferred> known = waiting.computeIfAbsent(node, key -> new HashMap<>(2));
    Type.Deferred deferred = known.get(captured);
    if (deferred == null) {
      Environment inner = types.parameters.bind(inferred.in(node.against(), at), at);
      deferred =
          new Type.Deferred(
              Type.Operator.CONDITION, new WaitingCondition(types, node, at, inner), captured);
      known.put(captured, deferred);
    }
    return deferred;
  }

  boolean isAwaited(Type.Deferred type) {
    return type.operands() instanceof WaitingCondition where
        && types.names.builtIn("Awaited").typeDeclaration().node()
            instanceof Declaration.TypeAlias it
        && it.type() == where.node;
  }

  /** Reads a deferred condition again, now that its environment knows more. */
  Type resume(Type.Deferred condition, UnaryOperator<Environment> change) {
    WaitingCondition where = (WaitingCondition) condition.operands();
    return evaluate(where.node, change.apply(where.at));
  }

  /** A result that breaks its constraint gives way to the constraint, which then fails the test. */
  private Environment infer(
      List<TypeParameter> parameters, Type source, Type pattern, Environment outer) {
    List<Type.Variable> variables = types.parameters.variables(parameters, outer);
    Inference inference = new Inference(types, variables, false);
    inference.start(source, pattern, Candidates.Rank.DIRECT);
    Environment at = outer;
    for (int i = 0; i < parameters.size(); i++) {
      TypeParameter parameter = parameters.get(i);
      Type found = inference.resultFor(variables.get(i));
      Type constraint =
          parameter.constraint() == null
              ? inferred.impliedFor(parameter)
              : types.evaluator.evaluate(parameter.constraint(), at);
      if (constraint != null) {
        found = found != null && types.isAssignable(found, constraint) ? found : constraint;
      }
      at = at.with(parameter, found == null ? Intrinsic.UNKNOWN : found);
    }
    return at;
  }
}
