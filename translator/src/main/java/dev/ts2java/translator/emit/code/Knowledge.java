package dev.ts2java.translator.emit.code;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known at a place in a method. Of nullable paths, the Nullness Checker may know more,
 * never less: where this does not have a path, a check is written.
 */
final class Knowledge {
  /** Starts the facts that are no paths: each says that a variable holds a narrowed value. */
  static final String BINDING = "#";

  private Set<String> facts = new HashSet<>();

  /** The paths whose values never change. */
  private final Set<String> fixed = new HashSet<>();

  boolean has(@Nullable String path) {
    return path != null && facts.contains(path);
  }

  void add(Collection<String> proved) {
    facts.addAll(proved);
  }

  void fix(String path) {
    fixed.add(path);
  }

  boolean isFixed(@Nullable String path) {
    return path != null && fixed.contains(path);
  }

  Set<String> snapshot() {
    return new HashSet<>(facts);
  }

  void restore(Set<String> earlier) {
    facts = new HashSet<>(earlier);
  }

  /** Where two ways meet, what both know. */
  void meet(Set<String> other) {
    facts.retainAll(other);
  }

  /** A call may change any field. */
  void afterCall() {
    facts.removeIf(it -> !it.startsWith(BINDING) && !isLocal(it));
  }

  private static boolean isLocal(String path) {
    return !path.contains(".");
  }

  void afterAssignment(String variable) {
    facts.removeIf(it -> isIn(it, variable));
  }

  /**
   * At the end of a block, with the variables that it has declared and what was known before it.
   */
  void afterScope(Collection<String> variables, Set<String> before) {
    facts.removeIf(
        it ->
            it.startsWith(BINDING)
                ? !before.contains(it)
                : variables.stream().anyMatch(name -> isIn(it, name)));
    fixed.removeIf(it -> variables.stream().anyMatch(name -> isIn(it, name)));
  }

  private static boolean isIn(String path, String variable) {
    return path.equals(variable) || path.startsWith(variable + ".");
  }

  /** On entering code that may run again, or at another time. */
  void forgetChanging() {
    facts.removeIf(it -> !it.startsWith(BINDING) && !(isLocal(it) && fixed.contains(it)));
  }
}
