package dev.ts2java.conformance.random;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Looks through names, intersections, {@code Partial}, and unions with {@code unknown}. */
record Evaluator(Map<String, Declaration> declarations) {
  Type evaluate(Type type) {
    if (type instanceof Type.Forward it) {
      return evaluate(declarations.get(it.name()).body());
    } else if (type instanceof Type.Reference it) {
      Declaration declaration = declarations.get(it.name());
      Map<String, Type> bindings = new HashMap<>();
      for (Declaration.Parameter parameter : declaration.parameters()) {
        int index = bindings.size();
        bindings.put(
            parameter.name(),
            index < it.arguments().size() ? it.arguments().get(index) : parameter.fallback());
      }
      return evaluate(substitute(declaration.body(), bindings));
    } else if (type instanceof Type.Union it) {
      boolean absorbed = it.members().stream().anyMatch(m -> evaluate(m) == Type.Keyword.UNKNOWN);
      return absorbed ? Type.Keyword.UNKNOWN : it;
    } else if (type instanceof Type.Partial it) {
      return new Type.Struct(
          propertiesOf(it.of()).stream()
              .map(each -> new Type.Property(each.name(), each.type(), true, ""))
              .toList(),
          null);
    } else if (type instanceof Type.Intersection it
        && it.members().get(0) instanceof Type.Union union) {
      return new Type.Union(
          union.members().stream()
              .<Type>map(member -> new Type.Intersection(List.of(member, it.members().get(1))))
              .toList());
    } else if (type instanceof Type.Intersection it) {
      Map<String, Type.Property> merged = new LinkedHashMap<>();
      for (Type member : it.members()) {
        propertiesOf(member).forEach(property -> merged.put(property.name(), property));
      }
      return it.members().size() == 1
          ? evaluate(it.members().get(0))
          : new Type.Struct(List.copyOf(merged.values()), null);
    }
    return type;
  }

  List<Type.Property> propertiesOf(Type object) {
    return ((Type.Struct) evaluate(object)).properties();
  }

  private static Type substitute(Type type, Map<String, Type> bindings) {
    if (type instanceof Type.Variable it) {
      return bindings.get(it.name());
    } else if (type instanceof Type.Array it) {
      return new Type.Array(substitute(it.element(), bindings));
    } else if (type instanceof Type.Dictionary it) {
      return new Type.Dictionary(substitute(it.value(), bindings));
    } else if (type instanceof Type.Tuple it) {
      return new Type.Tuple(
          substitute(it.items(), bindings), it.required(), substitute(it.rest(), bindings));
    } else if (type instanceof Type.Struct it) {
      return new Type.Struct(
          it.properties().stream().map(p -> p.with(substitute(p.type(), bindings))).toList(),
          substitute(it.others(), bindings));
    } else if (type instanceof Type.Union it) {
      return new Type.Union(substitute(it.members(), bindings));
    } else if (type instanceof Type.Intersection it) {
      return new Type.Intersection(substitute(it.members(), bindings));
    } else if (type instanceof Type.Partial it) {
      return new Type.Partial(substitute(it.of(), bindings));
    } else if (type instanceof Type.Reference it) {
      return new Type.Reference(it.name(), substitute(it.arguments(), bindings));
    }
    return type;
  }

  private static List<Type> substitute(List<Type> types, Map<String, Type> bindings) {
    return types.stream().map(type -> substitute(type, bindings)).toList();
  }
}
