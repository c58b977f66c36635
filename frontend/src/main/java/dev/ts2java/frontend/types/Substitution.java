package dev.ts2java.frontend.types;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Replaces variables in a type. What was written is read again with the new arguments; only what
 * was inferred from code is copied member by member.
 */
public final class Substitution {
  private record Copy(Type original, Map<Type.Variable, Type> arguments) {}

  private final Types types;
  private final Map<Copy, Type> copies = new HashMap<>();

  Substitution(Types types) {
    this.types = types;
  }

  public Type apply(Type type, Map<Type.Variable, Type> arguments) {
    if (type instanceof Type.Variable it) {
      return arguments.getOrDefault(it, it);
    } else if (arguments.isEmpty() || Variables.in(type).isEmpty()) {
      return type;
    }
    Map<Type.Variable, Type> relevant = new HashMap<>(arguments);
    relevant.keySet().retainAll(Variables.in(type));
    if (relevant.isEmpty()) {
      return type;
    }
    Copy key = new Copy(type, relevant);
    Type copy = copies.get(key);
    if (copy == null) {
      copy = types.deeper(() -> rebuild(type, relevant));
      copies.put(key, copy);
    }
    return copy;
  }

  private List<Type> apply(Collection<Type> all, Map<Type.Variable, Type> arguments) {
    return all.stream().map(it -> apply(it, arguments)).toList();
  }

  Environment apply(Environment at, Map<Type.Variable, Type> arguments) {
    return at.map(it -> apply(it, arguments));
  }

  private Type rebuild(Type type, Map<Type.Variable, Type> arguments) {
    if (type instanceof Sugar it) {
      return sugar(it, arguments);
    } else if (type instanceof Structured it) {
      return structured(it, arguments);
    } else if (type instanceof Union it) {
      return types.unions.of(apply(it.members(), arguments));
    } else if (type instanceof Type.Array it) {
      return new Type.Array(apply(it.element(), arguments), it.readonly());
    } else if (type instanceof Type.Tuple it) {
      return types.tuples.of(
          it.elements().stream().map(each -> each.with(apply(each.type(), arguments))).toList(),
          it.readonly());
    } else if (type instanceof Type.Template it) {
      return types.templates.of(it.texts(), apply(it.holes(), arguments));
    }
    return deferred((Type.Deferred) type, arguments);
  }

  private Type sugar(Sugar type, Map<Type.Variable, Type> arguments) {
    if (type instanceof Sugar.Alias it && !dependsOn(it.outer, arguments)) {
      return types.references.apply(it.symbol(), apply(it.arguments(), arguments));
    } else if (type instanceof Sugar.Choice it) {
      return types.unions.of(apply(it.parts(), arguments));
    } else if (type instanceof Sugar.Placed it) {
      Type inner = apply(it.type(), arguments);
      return inner instanceof Sugar.Placed ? inner : types.places.at(it.place(), inner);
    }
    return apply(types.unwrap(type), arguments);
  }

  private Type structured(Structured type, Map<Type.Variable, Type> arguments) {
    if (type instanceof Structured.Instance it && !dependsOn(it.outer, arguments)) {
      return types.references.apply(it.symbol(), apply(it.arguments(), arguments));
    } else if (type instanceof Structured.Closure it) {
      return types.evaluator.evaluate(it.node(), apply(it.environment, arguments));
    } else if (type instanceof Structured.Intersection it) {
      return types.intersections.of(apply(it.parts(), arguments));
    }
    Structured.OfValue copy =
        new Structured.OfValue(
            () -> apply(types.shapeOf(type), arguments),
            apply(List.copyOf(Variables.in(type)), arguments),
            type instanceof Structured.OfValue it ? it.kind() : Structured.OfValue.Kind.OTHER);
    if (type instanceof Structured.Instance it
        ? types.constructors.variableBaseOf(it.symbol()) != null && types.heritage.mentionsThis(it)
        : type instanceof Structured.OfValue earlier && earlier.withThis != null) {
      copy.withThis = self -> apply(types.shapeOf(types.shapes.seenFrom(self, type)), arguments);
    }
    return copy;
  }

  /** Whether a type that is declared inside generic code mentions what is replaced. */
  private static boolean dependsOn(List<Type> outer, Map<Type.Variable, Type> arguments) {
    return outer.stream().anyMatch(arguments::containsKey);
  }

  private Type deferred(Type.Deferred type, Map<Type.Variable, Type> arguments) {
    if (type.operator() == Type.Operator.CONDITION) {
      return types.conditionals.resume(type, at -> apply(at, arguments));
    }
    List<Type> operands = apply(type.operands(), arguments);
    if (type.operator() == Type.Operator.KEYOF) {
      return types.keys.keyOf(operands.get(0));
    } else if (type.operator() == Type.Operator.INDEX) {
      return Objects.requireNonNullElse(
          types.keys.access(operands.get(0), operands.get(1)),
          types.properties.isIncomplete(types.resolve(operands.get(0)))
              ? Type.Intrinsic.ANY
              : Type.Intrinsic.UNKNOWN);
    }
    return types.templates.changeCase(
        String.valueOf(Primitives.valueOf(operands.get(0))), operands.get(1));
  }

  private Shape apply(Shape shape, Map<Type.Variable, Type> arguments) {
    Map<String, Property> properties = new LinkedHashMap<>();
    shape
        .properties()
        .forEach((name, it) -> properties.put(name, it.map(type -> apply(type, arguments))));
    return new Shape(
        properties,
        shape.indexes().stream()
            .map(it -> new Shape.Index(it.key(), apply(it.value(), arguments), it.readonly()))
            .toList(),
        shape.calls().stream().map(it -> apply(it, arguments)).toList(),
        shape.constructs().stream().map(it -> apply(it, arguments)).toList());
  }

  CallSignature apply(CallSignature signature, Map<Type.Variable, Type> arguments) {
    Map<Type.Variable, Type> free = new HashMap<>(arguments);
    signature.adopted().forEach(free::remove);
    Type made = signature.made();
    return signature
        .in(apply(signature.environment(), free))
        .making(made == null ? null : apply(made, free), signature.adopted());
  }
}
