package dev.ts2java.frontend.infer;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Admissions;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one run of the checker shows that places have to admit. */
final class Findings {
  /** A run may rest on types that are still too narrow, so the less sure waits for a later one. */
  enum Certainty {
    /** A null or an undefined arrives. */
    ARRIVES,
    /** A value arrives at a place that has no type but nothing. */
    FILLS,
    /** The program is ready for nothing, or we cannot tell what it holds. */
    SUSPECTED,
    /** A value of type any arrives, which may be nothing. */
    POSSIBLE
  }

  private record Finding(Node place, Admissions.Extra extra, Certainty certainty) {}

  private final Types types;
  private final Admissions admissions;
  private final List<Finding> all = new ArrayList<>();
  private final Set<Node> foreign = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Type> seenForeign = new HashSet<>();

  Findings(Types types, Admissions admissions) {
    this.types = types;
    this.admissions = admissions;
  }

  /** The place that a type was read from, or null where it has none. */
  Sugar.@Nullable Placed placed(Type type) {
    if (type instanceof Sugar.Placed it) {
      return it;
    } else if (type instanceof Sugar.Renulled it) {
      return placed(it.source());
    } else if (type instanceof Sugar.Choice it) {
      return it.parts().stream()
          .map(this::placed)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    boolean passesOn =
        type instanceof Sugar.Projection
            || (type instanceof Sugar.Alias it && it.symbol().isBuiltIn());
    return passesOn ? placed(types.unwrap((Sugar) type)) : null;
  }

  /** The null and the undefined that have been found at the place of a type. */
  List<Type> nothingAddedTo(Type type) {
    Sugar.Placed placed = placed(type);
    return placed == null
        ? List.of()
        : admissions.at(placed.place()).stream()
            .map(it -> it.in(types))
            .filter(Unions::isNullish)
            .toList();
  }

  /** Lets the place of a type hold null or undefined, unless it does. */
  void admit(Type target, Type nothing, Certainty certainty) {
    Sugar.Placed placed = placed(target);
    if (placed != null && !types.isAssignable(nothing, target)) {
      admit(placed.place(), nothing, certainty);
    }
  }

  void admit(Node place, Type plain, Certainty certainty) {
    all.add(new Finding(place, new Admissions.Plain(plain), certainty));
  }

  /** A place that starts as nothing is any to tsc; here it has the types of what it gets. */
  void fill(Type target, Type source) {
    Sugar.Placed placed = placed(target);
    if (placed == null || !startsBare(placed.place())) {
      return;
    }
    Type values = types.unions.filter(source, it -> !Unions.isNothing(it));
    if (values != Type.Intrinsic.NEVER
        && (types.resolve(values) == Type.Intrinsic.ANY || !types.isAssignable(values, target))) {
      Set<Admissions.Extra> extras =
          new Extras(types, placed.place()).of(types.widening.forMutable(values));
      if (extras == null) {
        admit(placed.place(), Type.Intrinsic.ANY, Certainty.SUSPECTED);
      } else {
        extras.forEach(it -> all.add(new Finding(placed.place(), it, Certainty.FILLS)));
      }
    }
  }

  private boolean startsBare(Node place) {
    if (place instanceof Expression.ArrayLiteral it) {
      return it.elements().stream().allMatch(Forms::isNothing);
    } else if (place instanceof Expression.Assignment it) {
      return Forms.isNothing(it.value());
    } else if (place instanceof Member.Property it) {
      return isBare(it.initializer());
    } else if (place instanceof Signature.Parameter it) {
      return it.initializer() != null ? isBare(it.initializer()) : types.places.takesArguments(it);
    }
    return place instanceof Binding.Identifier
        && types.names.outlineOf(place).parentOf(place) instanceof Declaration.Variable it
        && isBare(it.initializer());
  }

  private static boolean isBare(@Nullable Expression initializer) {
    return initializer == null || Forms.isNothing(initializer);
  }

  /** Notes that a type, with all that it holds, gets values that the program did not make. */
  void comesFromOutside(Type type) {
    if (seenForeign.add(type)) {
      Sugar.Placed placed = placed(type);
      if (placed != null && !foreign.add(placed.place())) {
        return;
      }
      types.members(type).forEach(it -> partsOf(it).forEach(this::comesFromOutside));
    }
  }

  private List<Type> partsOf(Type resolved) {
    if (resolved instanceof Type.Array it) {
      return List.of(it.element());
    } else if (resolved instanceof Structured.Instance it && it.symbol().isBuiltIn()) {
      return it.arguments();
    }
    return resolved instanceof Structured
        ? Stream.concat(
                types.shapeOf(resolved).properties().values().stream().map(Property::type),
                types.shapeOf(resolved).indexes().stream().map(Shape.Index::value))
            .toList()
        : List.of();
  }

  boolean isFromOutside(Type type) {
    Sugar.Placed placed = placed(type);
    return placed != null && foreign.contains(placed.place());
  }

  /** Admits the surest findings that are news; false where none is. */
  boolean admitSurest() {
    for (Certainty certainty : Certainty.values()) {
      boolean news = false;
      for (Finding it : all) {
        news |= it.certainty() == certainty && admissions.add(it.place(), it.extra());
      }
      if (news) {
        return true;
      }
    }
    return false;
  }
}
