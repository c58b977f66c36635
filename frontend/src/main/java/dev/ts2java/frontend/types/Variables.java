package dev.ts2java.frontend.types;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the variables that a type depends on, without resolving any of it. */
public final class Variables {
  private Variables() {}

  /** In the order in which they are met. */
  public static Set<Type.Variable> in(Type type) {
    Set<Type.Variable> found = new LinkedHashSet<>();
    collect(type, found, Collections.newSetFromMap(new IdentityHashMap<>()));
    return found;
  }

  /** How many types it is built from, which grows as a generic type expands. */
  static int sizeOf(Type type) {
    Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    collect(type, new HashSet<>(), seen);
    return seen.size();
  }

  private static void collect(Type type, Set<Type.Variable> found, Set<Type> seen) {
    if (type instanceof Type.Variable variable) {
      found.add(variable);
    } else if (seen.add(type)) {
      for (Type part : partsOf(type)) {
        collect(part, found, seen);
      }
    }
  }

  private static Collection<Type> partsOf(Type type) {
    if (type instanceof Sugar.Alias it) {
      return joined(it.arguments(), it.outer);
    } else if (type instanceof Sugar.Fresh it) {
      return List.of(Objects.requireNonNull(it.resolved));
    } else if (type instanceof Sugar.Choice it) {
      return it.parts();
    } else if (type instanceof Sugar.Placed it) {
      return List.of(it.type());
    } else if (type instanceof Sugar.Renulled it) {
      return List.of(it.source());
    } else if (type instanceof Sugar.Projection it) {
      return List.of(it.property().type());
    } else if (type instanceof Structured.Instance it) {
      return joined(it.arguments(), it.outer);
    } else if (type instanceof Structured.Closure it) {
      return it.captured();
    } else if (type instanceof Structured.OfValue it) {
      return it.captured;
    } else if (type instanceof Structured.Intersection it) {
      return it.parts();
    } else if (type instanceof Union it) {
      return it.members();
    } else if (type instanceof Type.Array it) {
      return List.of(it.element());
    } else if (type instanceof Type.Tuple it) {
      return it.elements().stream().map(Type.Element::type).toList();
    } else if (type instanceof Type.Template it) {
      return it.holes();
    }
    return type instanceof Type.Deferred it ? it.operands() : List.of();
  }

  private static List<Type> joined(List<Type> first, List<Type> second) {
    return second.isEmpty() ? first : Stream.concat(first.stream(), second.stream()).toList();
  }
}
