package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeChildren;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code A extends B ? C : D}, with distribution and {@code infer}. */
public final class Conditionals {
  private record Waiting(TypeNode.Conditional node, Environment at) {}

  private final Types types;
  private final Map<Type.Deferred, Waiting> waiting = new HashMap<>();
  private final IdentityHashMap<TypeNode, List<TypeParameter>> inferred = new IdentityHashMap<>();

  Conditionals(Types types) {
    this.types = types;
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
    List<TypeParameter> parameters =
        inferred.computeIfAbsent(node.against(), Conditionals::inferParameters);
    Environment inner = types.parameters.bind(parameters, at);
    if (waits(node, node.checked(), checked)) {
      return defer(node, checked, at, inner);
    }
    if (!parameters.isEmpty()) {
      inner = infer(parameters, checked, types.evaluator.evaluate(node.against(), inner), at);
    }
    Type against = types.evaluator.evaluate(node.against(), inner);
    if (waits(node, node.against(), against)) {
      return defer(node, checked, at, inner);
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
    return types.isAssignable(checked, against)
        ? types.evaluator.evaluate(node.whenTrue(), inner)
        : types.evaluator.evaluate(node.whenFalse(), at);
  }

  /** Whether a side depends on a variable. {@code [T] extends [U]} waits for T and U too. */
  private boolean waits(TypeNode.Conditional node, TypeNode side, Type type) {
    boolean wrapped = node.checked() instanceof TypeNode.Tuple && side instanceof TypeNode.Tuple;
    return types.isGeneric(type)
        || (wrapped
            && type instanceof Type.Tuple it
            && it.elements().stream().anyMatch(element -> types.isGeneric(element.type())));
  }

  private Type defer(TypeNode.Conditional node, Type checked, Environment outer, Environment at) {
    List<Type> operands = new ArrayList<>(List.of(checked));
    operands.addAll(
        types.evaluator.evaluate(List.of(node.against(), node.whenTrue(), node.whenFalse()), at));
    Type.Deferred deferred = new Type.Deferred(Type.Operator.CONDITION, operands);
    waiting.putIfAbsent(deferred, new Waiting(node, outer));
    return deferred;
  }

  boolean isAwaited(Type.Deferred type) {
    Waiting where = waiting.get(type);
    return where != null
        && types.names.builtIn("Awaited").typeDeclaration().node()
            instanceof Declaration.TypeAlias it
        && it.type() == where.node();
  }

  /** Reads a deferred condition again, now that its environment knows more. */
  Type resume(Type.Deferred condition, UnaryOperator<Environment> change) {
    Waiting where = Objects.requireNonNull(waiting.get(condition));
    return evaluate(where.node(), change.apply(where.at()));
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
      if (parameter.constraint() != null) {
        Type constraint = types.evaluator.evaluate(parameter.constraint(), at);
        found = found != null && types.isAssignable(found, constraint) ? found : constraint;
      }
      at = at.with(parameter, found == null ? Intrinsic.UNKNOWN : found);
    }
    return at;
  }

  /** The {@code infer} declarations of one condition, one for each name. */
  public static List<TypeParameter> inferParameters(TypeNode against) {
    Map<String, TypeParameter> found = new LinkedHashMap<>();
    collect(against, null, found);
    return List.copyOf(found.values());
  }

  private static void collect(Node node, @Nullable Node parent, Map<String, TypeParameter> found) {
    if (node instanceof TypeNode.Infer it) {
      TypeParameter own = it.parameter();
      found.merge(
          own.name().text(),
          own.constraint() != null
              ? own
              : new TypeParameter(
                  own.span(),
                  own.modifiers(),
                  own.name(),
                  impliedConstraint(own.span(), parent),
                  null),
          (first, second) -> first.constraint() != null ? first : second);
    }
    List<Node> children =
        node instanceof TypeNode.Conditional it
            ? List.of(it.checked(), it.whenTrue(), it.whenFalse())
            : TypeChildren.of(node);
    children.forEach(child -> collect(child, node, found));
  }

  /** What is spread is an array, and what fills a template is a string. */
  private static @Nullable TypeNode impliedConstraint(Span span, @Nullable Node parent) {
    if ((parent instanceof TypeNode.TupleElement element && element.rest())
        || (parent instanceof Signature.Parameter parameter && parameter.rest())) {
      return new TypeNode.Array(span, new TypeNode.Keyword(span, TypeNode.Word.UNKNOWN));
    }
    return parent instanceof TypeNode.Template
        ? new TypeNode.Keyword(span, TypeNode.Word.STRING)
        : null;
  }
}
