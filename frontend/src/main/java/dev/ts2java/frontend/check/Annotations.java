package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeChildren;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Environment;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Signatures;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Variables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Checks written types: that their names exist, their arguments fit, and their parameters are in
 * order.
 */
final class Annotations {
  private final Checker checker;
  private final Types types;

  /** How many conditions are known to hold here; each may make a type meet a constraint. */
  private int conditions;

  Annotations(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** Checks a type at a place in code, and gives what it stands for. */
  Type checked(TypeNode node, Node place) {
    check(node, types.environments.at(place));
    return checker.evaluate(node, place);
  }

  List<Type> checked(List<TypeNode> nodes, Node place) {
    return nodes.stream().map(it -> checked(it, place)).toList();
  }

  Environment checkParameters(List<TypeParameter> parameters, Environment outer) {
    Environment at = types.parameters.bind(parameters, outer);
    parameters.forEach(it -> check(it, at));
    return at;
  }

  void check(Node node, Environment outer) {
    if (node instanceof TypeNode.Conditional it) {
      Environment inner =
          types.parameters.bind(types.inferredParameters.in(it.against(), outer), outer);
      Stream.of(it.checked(), it.whenFalse()).forEach(part -> check(part, outer));
      conditions++;
      try {
        Stream.of(it.against(), it.whenTrue()).forEach(part -> check(part, inner));
      } finally {
        conditions--;
      }
      return;
    }
    Environment at =
        node instanceof Signature it
            ? inside(it, outer)
            : checkParameters(
                node instanceof TypeNode.Mapped it
                    ? List.of(it.parameter())
                    : References.parametersOf(node),
                outer);
    if (canFail(node, at)) {
      types.evaluator.evaluate((TypeNode) node, at);
    }
    if (node instanceof TypeNode.Reference it && !it.arguments().isEmpty() && conditions == 0) {
      checkArguments(it, at);
    }
    TypeChildren.of(node).forEach(child -> check(child, at));
  }

  /** Whether evaluating it may find a name, or a key of a known type, that does not exist. */
  private boolean canFail(Node node, Environment at) {
    if (node instanceof TypeNode.Indexed) {
      return conditions == 0
          && types.evaluator.captured(node, at).isEmpty()
          && !types.freeNames.in(node).contains("this");
    }
    return node instanceof TypeNode.Reference
        || node instanceof TypeNode.Query
        || node instanceof TypeNode.Import;
  }

  private void checkArguments(TypeNode.Reference use, Environment at) {
    Symbol symbol = types.names.lookUp(use.name(), Meaning.TYPE, at.scope());
    if (symbol != null && symbol != Symbol.UNTYPED) {
      List<Type> given =
          use.arguments().stream().map(it -> types.evaluator.evaluate(it, at)).toList();
      meetConstraints(
          use.arguments(),
          types.references.withDefaults(symbol, given),
          types.references.variablesOf(symbol));
    }
  }

  /**
   * Reports the first type argument that breaks its constraint. Those that we know in part pass.
   */
  void meetConstraints(
      List<TypeNode> written, List<Type> arguments, List<Type.Variable> variables) {
    Map<Type.Variable, Type> given = new HashMap<>();
    for (int i = 0; i < Math.min(arguments.size(), variables.size()); i++) {
      given.put(variables.get(i), arguments.get(i));
    }
    for (int i = 0; i < Math.min(written.size(), given.size()); i++) {
      Type constraint =
          types.substitution.apply(types.parameters.constraintOf(variables.get(i)), given);
      if (constraint != Type.Intrinsic.UNKNOWN
          && isPlain(constraint)
          && isPlain(arguments.get(i))
          && !types.fits(arguments.get(i), constraint, Relation.PLAUSIBLE)
          && arguments.stream()
              .flatMap(it -> types.members(it).stream())
              .noneMatch(types.properties::isIncomplete)) {
        checker.mismatches.require(
            null, arguments.get(i), constraint, written.get(i).span(), Problem.BAD_TYPE_ARGUMENT);
        return;
      }
    }
  }

  private static boolean isPlain(Type type) {
    return Variables.in(type).isEmpty();
  }

  private Environment inside(Signature signature, Environment outer) {
    Environment at = types.parameters.bind(signature.typeParameters(), outer);
    boolean afterOptional = false;
    for (Signature.Parameter parameter : signature.parameters()) {
      Span name = parameter.binding().span();
      if (parameter.optional() && parameter.initializer() != null) {
        checker.report(Problem.OPTIONAL_WITH_DEFAULT.at(name));
      } else if (afterOptional
          && !parameter.optional()
          && !parameter.rest()
          && parameter.initializer() == null) {
        checker.report(Problem.REQUIRED_AFTER_OPTIONAL.at(name));
        afterOptional = false;
      }
      afterOptional |= parameter.optional();
      for (Binding.Identifier it : Binder.namesIn(parameter.binding()).toList()) {
        at = at.with(Signatures.VALUE + it.name(), Type.Intrinsic.ANY, null);
      }
    }
    return at;
  }
}
