package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeNode.Change;
import dev.ts2java.frontend.types.Property.Trait;
import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs a homomorphic mapped type backwards: finds the T that {@code Mapped<T>} was made from. */
final class Unmapping {
  private Unmapping() {}

  static Type of(Types types, Type result, TypeNode.Mapped node, Environment at) {
    List<Element> elements = Tuples.elementsOf(result);
    if (elements != null) {
      return types.tuples.of(
          elements.stream().map(it -> it.with(original(types, it.type(), node, at))).toList(),
          Tuples.isReadonly(result));
    }
    if (!(result instanceof Structured)) {
      return result;
    }
    return new Structured.OfValue(
        () -> {
          Shape shape = types.shapeOf(result);
          Map<String, Property> properties = new LinkedHashMap<>();
          shape
              .properties()
              .forEach(
                  (name, it) ->
                      properties.put(
                          name,
                          new Property(
                              it.key(),
                              Property.traits(
                                  it.is(Trait.OPTIONAL) && node.optional() != Change.ADD,
                                  it.is(Trait.READONLY) && node.readonly() != Change.ADD),
                              it.origin(),
                              types.lazily(
                                  it.origin().span(),
                                  name,
                                  () -> original(types, it.type(), node, at)))));
          return new Shape(
              properties,
              shape.indexes().stream()
                  .map(
                      it -> new Shape.Index(it.key(), original(types, it.value(), node, at), false))
                  .toList(),
              List.of(),
              List.of());
        },
        List.of(result),
        Structured.OfValue.Kind.OTHER);
  }

  /** Maps an array of a variable, and infers that variable from one value of the result. */
  private static Type original(Types types, Type value, TypeNode.Mapped node, Environment at) {
    Type.Variable item = new Type.Variable("item", node.span(), List.of());
    // A condition on the key has to wait, or it would take one branch for every key.
    Type key =
        node.value() instanceof TypeNode.Conditional
            ? types.parameters.bounded("key", node.span(), () -> Intrinsic.NUMBER)
            : Intrinsic.NUMBER;
    Environment inner =
        at.with(
                Objects.requireNonNull(types.mapped.parameterOf(node, at)),
                new Type.Array(item, false))
            .with(node.parameter(), key);
    Inference inference = new Inference(types, List.of(item), false);
    inference.start(value, types.evaluator.evaluate(node.value(), inner), Candidates.Rank.DIRECT);
    return Objects.requireNonNullElse(inference.resultFor(item), Intrinsic.UNKNOWN);
  }
}
