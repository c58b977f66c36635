package dev.ts2java.frontend.types;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the variables that a type depends on, without resolving any of it. */
public final class Variables {
  /**
   * What a type is built from. A type with parts keeps this, so that each is gone through once.
   *
   * @param size how many types it takes to write it out, which grows as a generic type expands
   */
  record Makeup(Set<Type.Variable> variables, double size) {}

  private static final Makeup PLAIN = new Makeup(Set.of(), 1);

  private Variables() {}

  /** In the order in which they are met. */
  public static Set<Type.Variable> in(Type type) {
    return makeupOf(type).variables();
  }

  static double sizeOf(Type type) {
    return makeupOf(type).size();
  }

  private static Makeup makeupOf(Type type) {
    if (type instanceof Composite it) {
      Makeup known = it.makeup;
      if (known == null) {
        known = it instanceof Sugar.Projection read ? ofProjection(read) : joined(partsOf(type));
        it.makeup = known;
      }
      return known;
    } else if (type instanceof Type.Variable it) {
      return new Makeup(Set.of(it), 1);
    }
    return type instanceof Type.Template it ? joined(it.holes()) : PLAIN;
  }

  /** A property may need itself, so it is only evaluated where its owner has a variable. */
  private static Makeup ofProjection(Sugar.Projection projection) {
    Makeup owner = makeupOf(projection.owner());
    if (owner.variables().isEmpty() || projection.property().isBeingEvaluated()) {
      return owner;
    }
    projection.makeup = owner;
    return makeupOf(projection.property().type());
  }

  private static Makeup joined(Collection<Type> parts) {
    Set<Type.Variable> all = Set.of();
    double size = 1;
    for (Type part : parts) {
      Makeup makeup = makeupOf(part);
      size += makeup.size();
      if (all.isEmpty()) {
        all = makeup.variables();
      } else if (!all.containsAll(makeup.variables())) {
        Set<Type.Variable> more = new LinkedHashSet<>(all);
        more.addAll(makeup.variables());
        all = Collections.unmodifiableSet(more);
      }
    }
    return new Makeup(all, size);
  }

  private static Collection<Type> partsOf(Type type) {
    if (type instanceof Sugar.Alias it) {
      return both(it.arguments(), it.outer);
    } else if (type instanceof Sugar.Fresh it) {
      return List.of(Objects.requireNonNull(it.resolved));
    } else if (type instanceof Sugar.Choice it) {
      return it.parts();
    } else if (type instanceof Sugar.Placed it) {
      return List.of(it.type());
    } else if (type instanceof Sugar.Renulled it) {
      return List.of(it.source());
    } else if (type instanceof Structured.Instance it) {
      return both(it.arguments(), it.outer);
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
    }
    return type instanceof Type.Deferred it ? it.captured : List.of();
  }

  private static List<Type> both(List<Type> first, List<Type> second) {
    return second.isEmpty() ? first : Stream.concat(first.stream(), second.stream()).toList();
  }
}
