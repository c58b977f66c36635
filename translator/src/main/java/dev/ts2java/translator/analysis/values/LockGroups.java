package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.translator.analysis.values.StateUses.Holder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Gives one lock to all modules whose state one call can reach, so that translated code never takes
 * two.
 */
final class LockGroups {
  private final StateUses uses;
  private final EntryPoints entries;
  private final Map<Node, List<Holder>> touching;
  private final Declarations declarations;
  private final Set<Node> reaching;

  /** For each module and each node, a cell that is merged with those of its group. */
  private final Map<Object, Cell> groups = new HashMap<>();

  LockGroups(
      StateUses uses,
      EntryPoints entries,
      Map<Node, List<Holder>> touching,
      Declarations declarations) {
    this.uses = uses;
    this.entries = entries;
    this.touching = touching;
    this.declarations = declarations;
    reaching = entries.callers.leadingTo(touching.keySet());
  }

  Guards guards(List<Site> sites, Set<Node> asynchronous) {
    Set<Node> locking = withoutPrologues(reaching, touching.keySet());
    Set<Node> looping = withoutPrologues(asynchronous, new HashSet<>(uses.scheduling));
    Map<Guards.InClass, Guards.Guard> guards = new HashMap<>();
    Map<Integer, List<Site>> takers = new TreeMap<>();
    for (Site it : sites) {
      if (locking.contains(it.body)) {
        guards.put(new Guards.InClass(it.owner, it.key), Guards.Guard.LOCK);
        takers.computeIfAbsent(it.module, key -> new ArrayList<>()).add(it);
        groupOf(it.module).merge(groupOf(it.body));
      } else if (looping.contains(it.body)) {
        guards.putIfAbsent(new Guards.InClass(it.owner, it.key), Guards.Guard.OWN_LOOP);
      }
    }
    Map<Cell, Set<Holder>> state = join(sites);
    Map<Cell, Guards.Lock> ofGroups = new HashMap<>();
    Map<Integer, Guards.Lock> locks = new TreeMap<>();
    takers.forEach(
        (module, all) -> {
          Cell group = groupOf(module).root();
          Guards.Lock shared =
              ofGroups.computeIfAbsent(
                  group, key -> lockOf(Objects.requireNonNull(state.get(key)), all.get(0)));
          locks.put(module, takenBy(shared, all));
        });
    return new Guards(
        guards,
        locks,
        uses.sites.stream()
            .filter(it -> it.kind == Site.Kind.STATICS && reaching.contains(it.body))
            .map(it -> it.module)
            .collect(Collectors.toSet()));
  }

  /**
   * Leaves out a constructor that only leads to a goal before its body, which cannot guard that.
   */
  private Set<Node> withoutPrologues(Set<Node> leading, Set<Node> goals) {
    Set<Node> prologues = new HashSet<>();
    uses.sites.stream()
        .filter(it -> it.kind == Site.Kind.PROLOGUE || it.kind == Site.Kind.BASE)
        .forEach(it -> prologues.add(it.body));
    Set<Node> kept = new HashSet<>(goals);
    entries.callers.forEach(
        (from, to) -> {
          if (leading.contains(to) && !prologues.contains(to)) {
            kept.add(from);
          }
        });
    return kept;
  }

  /** Merges the groups along all calls that an entry point can make, and gives each its state. */
  private Map<Cell, Set<Holder>> join(List<Site> sites) {
    Set<Node> live = entries.callees.leadingTo(sites.stream().map(it -> it.body).toList());
    entries.callers.forEach(
        (from, to) -> {
          if (reaching.contains(to) && live.contains(from)) {
            groupOf(from).merge(groupOf(to));
          }
        });
    List<Holder> reached = new ArrayList<>();
    touching.forEach(
        (node, holders) -> {
          if (live.contains(node)) {
            holders.forEach(it -> groupOf(node).merge(groupOf(it.module())));
            reached.addAll(holders);
          }
        });
    return reached.stream()
        .collect(Collectors.groupingBy(it -> groupOf(it.module()).root(), Collectors.toSet()));
  }

  private Cell groupOf(Object member) {
    return groups.computeIfAbsent(member, key -> new Cell());
  }

  private Guards.Lock lockOf(Set<Holder> state, Site taker) {
    Holder home =
        state.stream()
            .min(
                Comparator.comparingInt(Holder::module)
                    .thenComparing(it -> it.owner() < 0 ? "" : classNameOf(it.owner()))
                    .thenComparingInt(Holder::owner))
            .orElseThrow();
    Set<String> names = new TreeSet<>();
    state.forEach(it -> names.add(nameOf(it)));
    return new Guards.Lock(home.owner(), List.of(), List.copyOf(names), taker.key.span(), Set.of());
  }

  private Guards.Lock takenBy(Guards.Lock lock, List<Site> takers) {
    List<Site> ordered =
        takers.stream()
            .sorted(
                Comparator.comparing((Site it) -> it.kind == Site.Kind.MODULE)
                    .thenComparingInt(it -> it.key.span().start()))
            .toList();
    return new Guards.Lock(
        lock.home(),
        ordered.stream().map(this::nameOf).distinct().toList(),
        lock.state(),
        ordered.get(0).key.span(),
        takers.stream().map(it -> it.owner).collect(Collectors.toSet()));
  }

  private String nameOf(Holder holder) {
    return switch (holder.name()) {
      case Holder.OBJECT ->
          holder.owner() < 0
              ? "an object with async methods"
              : "the objects of '" + classNameOf(holder.owner()) + "'";
      case Holder.CLOSURE -> "what an async closure keeps";
      default -> "'" + holder.name() + "'";
    };
  }

  private String nameOf(Site site) {
    Function function = site.function;
    if (site.kind == Site.Kind.MODULE) {
      return "the module's statements";
    } else if (site.kind != Site.Kind.FUNCTION || function == null) {
      return "'new " + classNameOf(site.owner) + "'";
    } else if (site.outer != null
        && (site.outer.kind != Site.Kind.MODULE || site.owner < 0 || site.home == null)) {
      return "the function at line " + function.span().line();
    } else if (site.owner >= 0) {
      return "'" + classNameOf(site.owner) + "." + function.name() + "'";
    }
    return "'" + function.name() + "'";
  }

  private String classNameOf(int definition) {
    Definition.Place place = declarations.model.definitions().get(definition).place();
    return place.name();
  }
}
