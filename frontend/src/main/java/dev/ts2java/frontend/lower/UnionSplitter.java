package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a union apart along the lines on which it was written. */
final class UnionSplitter {
  private final Types types;
  private final IdentityHashMap<Type, Set<Type>> valuesByUnion = new IdentityHashMap<>();

  UnionSplitter(Types types) {
    this.types = types;
  }

  /** The resolved members, without {@code null} and {@code undefined}. */
  Set<Type> valuesOf(Type type) {
    Type resolved = types.resolve(type);
    Set<Type> values = valuesByUnion.get(resolved);
    if (values == null) {
      values = new LinkedHashSet<>(types.members(resolved));
      values.removeIf(Unions::isNothing);
      if (resolved instanceof Union) {
        valuesByUnion.put(resolved, values);
      }
    }
    return values;
  }

  /**
   * The part of a union that holds all its values, as {@code User} does in {@code User | null};
   * null where no one part does. Any other type is its own such part.
   */
  @Nullable Type soleValuePart(Type type) {
    Collection<Type> parts =
        type instanceof Sugar.Choice choice
            ? choice.parts()
            : type instanceof Union union ? union.members() : null;
    if (parts == null) {
      return type instanceof Sugar.Renulled it ? it.source() : type;
    }
    Set<Type> values = valuesOf(type);
    return parts.stream().filter(part -> valuesOf(part).equals(values)).findFirst().orElse(null);
  }

  /**
   * The alternatives of a union, each with its sugar.
   *
   * @param keepNames whether a named union inside stays one alternative
   */
  List<Type> of(Type union, boolean keepNames) {
    Set<Type> values = valuesOf(union);
    List<Type> found = new ArrayList<>();
    Set<Type> covered = new HashSet<>();
    Set<Type> seen = new HashSet<>();
    Deque<Type> pending = new ArrayDeque<>(List.of(union));
    while (!pending.isEmpty()) {
      Type type = pending.pop();
      if (!seen.add(type)) {
        continue;
      }
      Collection<Type> parts = types.unions.partsOf(type);
      Set<Type> own = parts == null || isNamed(type) ? valuesOf(type) : Set.of();
      boolean whole =
          parts == null
              || (keepNames
                  && own.size() > 1
                  && !own.equals(values)
                  && !own.equals(((Union) Type.BOOLEAN).members()));
      if (whole && values.containsAll(own)) {
        if (covered.addAll(own)) {
          found.add(type);
        }
      } else if (parts != null) {
        new ArrayDeque<>(parts).descendingIterator().forEachRemaining(pending::push);
      }
    }
    return found;
  }

  private static boolean isNamed(Type type) {
    return type instanceof Sugar.Alias alias && References.parametersOf(alias.symbol()).isEmpty();
  }
}
