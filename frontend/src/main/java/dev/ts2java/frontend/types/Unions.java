package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds unions, and computes over their members without losing the names among them. */
public final class Unions {
  private final Types types;
  private final Map<List<Type>, Type> interned = new HashMap<>();

  Unions(Types types) {
    this.types = types;
  }

  /** The union as it is written; nothing is resolved yet. */
  public Type of(List<Type> parts) {
    if (parts.size() == 1 || (parts.size() == 2 && parts.get(1) == Intrinsic.NEVER)) {
      return parts.get(0);
    }
    Set<Type> distinct = new LinkedHashSet<>(parts);
    distinct.remove(Intrinsic.NEVER);
    if (distinct.size() <= 1) {
      return distinct.isEmpty() ? Intrinsic.NEVER : distinct.iterator().next();
    }
    return interned.computeIfAbsent(List.copyOf(distinct), Sugar.Choice::new);
  }

  /** What being optional makes of a type, which without null checks is nothing. */
  public Type orUndefined(Type type) {
    return types.strictness.strictNullChecks() ? of(List.of(type, Intrinsic.UNDEFINED)) : type;
  }

  public Type withoutUndefined(Type type) {
    return without(type, Intrinsic.UNDEFINED);
  }

  public Type without(Type type, Type dropped) {
    return filter(type, member -> !member.equals(dropped));
  }

  /** The members that pass a test, which sees them resolved. */
  public Type filter(Type type, Predicate<Type> test) {
    return map(type, member -> test.test(types.resolve(member)) ? member : Intrinsic.NEVER);
  }

  /** Whether it is {@code null} or {@code undefined}; {@code void} is neither. */
  public static boolean isNullish(Type resolved) {
    return resolved == Intrinsic.NULL || resolved == Intrinsic.UNDEFINED;
  }

  public static boolean isNothing(Type resolved) {
    return resolved == Intrinsic.NULL
        || resolved == Intrinsic.UNDEFINED
        || resolved == Intrinsic.VOID;
  }

  /** The resolved union, after tsc's literal reduction: a primitive absorbs its literals. */
  Type flatten(Collection<Type> parts) {
    Set<Type> members = new LinkedHashSet<>();
    for (Type part : parts) {
      members.addAll(membersOf(part));
    }
    LimitReached.checkUnionSize(members.size());
    if (!types.strictness.strictNullChecks() && !members.stream().allMatch(Unions::isNullish)) {
      members.removeIf(Unions::isNullish);
    }
    if (members.contains(Intrinsic.ANY) || members.contains(Intrinsic.UNKNOWN)) {
      return members.contains(Intrinsic.ANY) ? Intrinsic.ANY : Intrinsic.UNKNOWN;
    }
    List<Type> patterns =
        members.stream()
            .filter(member -> member instanceof Type.Template && !types.isGeneric(member))
            .toList();
    List<Type> kept = new ArrayList<>(members.size());
    for (Type member : members) {
      if (!isAbsorbed(member, members, patterns)) {
        kept.add(member);
      }
    }
    return kept.size() > 1 ? new Union(kept) : kept.isEmpty() ? Intrinsic.NEVER : kept.get(0);
  }

  private boolean isAbsorbed(Type member, Set<Type> members, List<Type> patterns) {
    Type primitive = Primitives.widen(member);
    if (!primitive.equals(member) && members.contains(primitive)) {
      return true;
    }
    return member instanceof Type.Literal
        && patterns.stream().anyMatch(pattern -> types.isAssignable(member, pattern));
  }

  /** The resolved members of any type, before impossible intersections are looked for. */
  public Set<Type> membersOf(Type type) {
    Type resolved = types.resolve(type);
    return resolved instanceof Union union
        ? union.members()
        : resolved == Intrinsic.NEVER ? Set.of() : Set.of(resolved);
  }

  /** The parts that a union was written with, or null where the type is no union. */
  public @Nullable Collection<Type> partsOf(Type type) {
    if (!(types.resolve(type) instanceof Union union)) {
      return null;
    }
    if (type instanceof Sugar.Choice choice) {
      return choice.parts();
    } else if (type instanceof Sugar.Renulled renulled) {
      return List.of(renulled.source(), types.resolve(renulled));
    }
    return type instanceof Sugar sugar ? List.of(types.unwrap(sugar)) : union.members();
  }

  /** The union of what each member becomes. A part that comes through unchanged keeps its name. */
  public Type map(Type type, UnaryOperator<Type> change) {
    Type resolved = types.resolve(type);
    if (!(resolved instanceof Union union)) {
      return resolved == Intrinsic.NEVER ? resolved : change.apply(type);
    }
    return map(type, new HashSet<>(union.members()), new HashMap<>(), change);
  }

  private Type map(Type type, Set<Type> live, Map<Type, Type> done, UnaryOperator<Type> change) {
    Type known = done.get(type);
    if (known != null) {
      return known;
    }
    Collection<Type> parts = partsOf(type);
    Type changed;
    if (parts == null) {
      // A member that was absorbed, or was met under another name, has no turn.
      changed =
          live.remove(types.resolve(type))
              ? change.apply(type)
              : done.getOrDefault(types.resolve(type), Intrinsic.NEVER);
      done.putIfAbsent(types.resolve(type), changed);
    } else {
      List<Type> results = new ArrayList<>(parts.size());
      for (Type part : parts) {
        results.add(map(part, live, done, change));
      }
      changed = keepingName(type, of(results));
    }
    done.put(type, changed);
    return changed;
  }

  private Type keepingName(Type original, Type changed) {
    Set<Type> before = membersOf(original);
    Set<Type> after = membersOf(changed);
    if (before.equals(after)) {
      return original;
    }
    boolean sameValues =
        before.stream().allMatch(it -> isNothing(it) || after.contains(it))
            && after.stream().allMatch(it -> isNothing(it) || before.contains(it));
    if (!sameValues || original instanceof Sugar.Choice || !(original instanceof Sugar)) {
      return changed;
    }
    Type resolved = types.resolve(changed);
    Type source = original instanceof Sugar.Renulled it ? it.source() : original;
    return interned.computeIfAbsent(
        List.of(Intrinsic.NEVER, source, resolved), key -> new Sugar.Renulled(source, resolved));
  }
}
