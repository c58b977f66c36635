package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeChildren;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the {@code infer} declarations of a condition, and what their places imply of them. */
public final class InferredParameters {
  private final Types types;
  private final IdentityHashMap<TypeNode, List<TypeParameter>> known = new IdentityHashMap<>();

  /** For one that is a type argument, the parameter that it is given for. */
  private final IdentityHashMap<TypeParameter, Type.Variable> givenFor = new IdentityHashMap<>();

  InferredParameters(Types types) {
    this.types = types;
  }

  /** One for each name. */
  public List<TypeParameter> in(TypeNode against, Environment at) {
    List<TypeParameter> parameters = known.get(against);
    if (parameters == null) {
      Map<String, TypeParameter> found = new LinkedHashMap<>();
      collect(against, null, at, found);
      parameters = List.copyOf(found.values());
      known.put(against, parameters);
    }
    return parameters;
  }

  /** In {@code Box<infer T>}, the constraint of Box's parameter, unless that mentions another. */
  @Nullable Type impliedFor(TypeParameter parameter) {
    Type.Variable taken = givenFor.get(parameter);
    Type constraint = taken == null ? Type.Intrinsic.UNKNOWN : types.parameters.constraintOf(taken);
    return constraint == Type.Intrinsic.UNKNOWN || !Variables.in(constraint).isEmpty()
        ? null
        : constraint;
  }

  private void collect(
      Node node, @Nullable Node parent, Environment at, Map<String, TypeParameter> found) {
    if (node instanceof TypeNode.Infer it) {
      TypeParameter own = it.parameter();
      TypeParameter bounded =
          own.constraint() != null
              ? own
              : new TypeParameter(
                  own.span(),
                  own.modifiers(),
                  own.name(),
                  impliedConstraint(own.span(), parent),
                  null);
      if (parent instanceof TypeNode.Reference use) {
        noteArgument(bounded, use, Nodes.indexOf(use.arguments(), it), at);
      }
      found.merge(
          own.name().text(),
          bounded,
          (first, second) ->
              first.constraint() != null || givenFor.containsKey(first) ? first : second);
    }
    List<Node> children =
        node instanceof TypeNode.Conditional it
            ? List.of(it.checked(), it.whenTrue(), it.whenFalse())
            : TypeChildren.of(node);
    children.forEach(child -> collect(child, node, at, found));
  }

  private void noteArgument(
      TypeParameter parameter, TypeNode.Reference use, int position, Environment at) {
    Symbol symbol = types.names.lookUp(use.name(), Meaning.TYPE, at.scope());
    if (symbol != null && symbol != Symbol.UNTYPED) {
      List<TypeParameter> taken = References.parametersOf(symbol);
      if (position < taken.size() && taken.get(position).constraint() != null) {
        givenFor.put(parameter, types.references.variablesOf(symbol).get(position));
      }
    }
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
