package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The paths that the Nullness Checker knows to have a value, at one place. It may know more, never
 * less.
 */
record NonNullPaths(Set<AccessPath> paths, boolean reachable) {
  static final NonNullPaths NONE = new NonNullPaths(Set.of(), true);
  static final NonNullPaths UNREACHABLE = new NonNullPaths(Set.of(), false);

  boolean has(Value value) {
    AccessPath path = paths.isEmpty() ? null : AccessPath.of(value);
    return path != null && paths.contains(path);
  }

  NonNullPaths with(Value value) {
    AccessPath path = AccessPath.of(value);
    return path == null ? this : with(Set.of(path));
  }

  NonNullPaths with(Set<AccessPath> more) {
    Set<AccessPath> all = new HashSet<>(paths);
    return all.addAll(more) ? new NonNullPaths(all, reachable) : this;
  }

  /** Where two ways meet, what both know. */
  NonNullPaths meet(NonNullPaths other) {
    return !reachable ? other : !other.reachable ? this : keeping(other.paths::contains);
  }

  /** A call may change any field. */
  NonNullPaths afterCall() {
    return keeping(AccessPath::isVariable);
  }

  NonNullPaths afterAssignments(Set<Local> variables) {
    return keeping(it -> !variables.contains(it.root()));
  }

  /** On entering code that runs at another time. */
  NonNullPaths inLambda() {
    return keeping(it -> it.isVariable() && it.root() instanceof Local local && local.isFinal());
  }

  private NonNullPaths keeping(Predicate<AccessPath> test) {
    return paths.isEmpty()
        ? this
        : new NonNullPaths(paths.stream().filter(test).collect(Collectors.toSet()), reachable);
  }
}
