package dev.ts2java.translator.plan;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.translator.analysis.TypeFacts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides, once the hierarchy is known, which objects are more than their values: those behind a
 * view, and those that keep their keys.
 */
final class Identities {
  private final Layout layout;
  private final JavaTypes types;
  private final Hierarchy hierarchy;
  private final Map<Integer, DataType> bases = new HashMap<>();

  private final Set<Integer> viewed;
  private final Set<Integer> keepingKeys;
  private final Set<Integer> withoutCopies = new HashSet<>();

  Identities(Layout layout, JavaTypes types, Hierarchy hierarchy) {
    this.layout = layout;
    this.types = types;
    this.hierarchy = hierarchy;
    layout
        .modules()
        .forEach(
            module ->
                module
                    .classes()
                    .forEach(
                        it ->
                            Stream.ofNullable(it.base())
                                .forEach(base -> bases.put(it.definition(), base))));
    TypeFacts facts = layout.needs.facts();
    viewed = new HashSet<>(facts.withBehaviour());
    facts.objectFlows().stream()
        .filter(it -> !isBelow(types.of(it.from(), null).bare(), types.of(it.to(), null).bare()))
        .forEach(it -> viewed.add(it.to().definition()));
    keepingKeys = facts.keepingKeys(viewed);
    facts.groups().stream()
        .filter(
            group ->
                group.stream()
                    .anyMatch(
                        it ->
                            layout.kindOf(it) == Form.Kind.CLASS
                                || keepingKeys.contains(it)
                                || !facts.writtenIn(it).isEmpty()))
        .forEach(withoutCopies::addAll);
  }

  /** A class is below all that the classes above it implement. */
  private boolean isBelow(JavaType type, JavaType target) {
    DataType base = type.base() instanceof JavaType.Own it ? bases.get(it.id()) : null;
    return hierarchy.isSubtype(type, target)
        || (base != null
            && isBelow(types.of(base, null).substitute(types.bindings(type)).bare(), target));
  }

  /** Whether no code could tell a copy of an object from the object. */
  boolean allowsCopies(int id) {
    return !withoutCopies.contains(id);
  }

  boolean keepsKeys(int id) {
    return keepingKeys.contains(id);
  }

  /** The types of which some value may be a view. */
  Set<Integer> holdingViews() {
    return withAllAbove(viewed);
  }

  /** The types of which some value keeps its keys. */
  Set<Integer> holdingKeys() {
    return withAllAbove(keepingKeys);
  }

  private Set<Integer> withAllAbove(Set<Integer> start) {
    Set<Integer> found = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      int id = pending.remove();
      if (found.add(id)) {
        hierarchy.implementedBy(id).forEach(it -> pending.add(Hierarchy.idOf(it)));
        pending.addAll(layout.unionsOf(id));
      }
    }
    return found;
  }
}
