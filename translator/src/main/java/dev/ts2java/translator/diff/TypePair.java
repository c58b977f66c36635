package dev.ts2java.translator.diff;

import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A named type, with its class in each version that has it. */
record TypePair(String name, @Nullable JavaClass before, @Nullable JavaClass after) {
  /**
   * Pairs types by name, and namesakes by how their files' paths end. Of the aliases of one pair of
   * classes, only the one that they are named after is kept.
   */
  static List<TypePair> between(Plan before, Plan after) {
    Map<String, List<Model.Named>> current = byName(after);
    List<TypePair> pairs = new ArrayList<>();
    byName(before)
        .forEach(
            (name, namesakes) -> {
              List<Model.Named> others = current.computeIfAbsent(name, key -> new ArrayList<>());
              while (!namesakes.isEmpty() && !others.isEmpty()) {
                Model.Named old =
                    Collections.max(
                        namesakes,
                        Comparator.comparingInt(it -> likeness(it, closest(it, others))));
                Model.Named other = closest(old, others);
                pairs.add(
                    new TypePair(
                        name, before.get(old.definition()), after.get(other.definition())));
                namesakes.remove(old);
                others.remove(other);
              }
              namesakes.forEach(
                  it -> pairs.add(new TypePair(name, before.get(it.definition()), null)));
            });
    current.forEach(
        (name, added) ->
            added.forEach(it -> pairs.add(new TypePair(name, null, after.get(it.definition())))));
    Set<List<Integer>> seen = new HashSet<>();
    return pairs.stream()
        .sorted(Comparator.comparing(TypePair::isAlias).thenComparing(TypePair::name))
        .filter(it -> it.before == null || it.after == null || seen.add(it.ids()))
        .toList();
  }

  /** Of the two classes; -1 for one that is missing. */
  List<Integer> ids() {
    return List.of(before == null ? -1 : before.id(), after == null ? -1 : after.id());
  }

  Finding.Site site() {
    return new Finding.Site(
        name, name, before == null ? null : before.span(), after == null ? null : after.span());
  }

  /** What tells it from every other pair. */
  Object key() {
    return List.of(name, ids());
  }

  private boolean isAlias() {
    JavaClass type = Objects.requireNonNull(before == null ? after : before);
    return !name.endsWith(type.name().simpleName());
  }

  private static Map<String, List<Model.Named>> byName(Plan plan) {
    Map<String, List<Model.Named>> names = new TreeMap<>();
    plan.names().forEach(it -> names.computeIfAbsent(it.name(), key -> new ArrayList<>()).add(it));
    return names;
  }

  private static Model.Named closest(Model.Named type, List<Model.Named> others) {
    return Collections.max(others, Comparator.comparingInt(it -> likeness(type, it)));
  }

  private static int likeness(Model.Named one, Model.Named other) {
    int first = one.source().getNameCount();
    int second = other.source().getNameCount();
    int same = 0;
    while (same < Math.min(first, second)
        && one.source()
            .getName(first - same - 1)
            .equals(other.source().getName(second - same - 1))) {
      same++;
    }
    return same;
  }
}
