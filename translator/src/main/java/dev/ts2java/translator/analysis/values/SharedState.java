package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.translator.analysis.values.StateUses.Holder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the state that outlives a call and changes after its module is loaded, and the entry points
 * that reach it.
 */
final class SharedState {
  private final StateUses uses;
  private final Declarations declarations;
  private final Retention retention;

  /** Who keeps each cell, static field and variable that outlives a call. */
  private final Map<Object, Holder> holders = new HashMap<>();

  /** For each holder, a cell that is merged with those of the holders that share one with it. */
  private final Map<Holder, Cell> overlaps = new HashMap<>();

  private final List<Map.Entry<Holder, DataType>> heldTypes = new ArrayList<>();

  private SharedState(StateUses uses, Declarations declarations) {
    this.uses = uses;
    this.declarations = declarations;
    retention = new Retention(uses);
    for (StateUses.Root it : uses.roots) {
      holders.putIfAbsent(it.variable(), it.holder());
      hold(it.value(), it.type(), it.holder());
    }
  }

  private void hold(Cell value, DataType type, Holder holder) {
    Cell own = overlaps.computeIfAbsent(holder, key -> new Cell());
    for (Holder met : retention.spread(value, holder, holders)) {
      own.merge(overlaps.computeIfAbsent(met, key -> new Cell()));
    }
    heldTypes.add(Map.entry(holder, type));
  }

  /** The writes to what outlives a call. */
  private List<StateUses.Use> writesOfState() {
    List<StateUses.Use> writes = uses.writes.stream().filter(this::changesState).toList();
    if (writes.isEmpty()) {
      return writes;
    }
    Map<Cell, List<DataType>> types = new HashMap<>();
    Map<Cell, List<DataType>> captured = new HashMap<>();
    heldTypes.forEach(it -> listOf(it.getKey(), types).add(it.getValue()));
    uses.captured.forEach(
        (id, variable) -> {
          Holder holder = holders.get(id);
          if (holder != null) {
            listOf(holder, holder.name().equals(Holder.CLOSURE) ? types : captured)
                .add(variable.type());
          }
        });
    Map<Cell, HeldShapes> shapes = new HashMap<>();
    return writes.stream()
        .filter(
            it ->
                !(it.target() instanceof Cell object)
                    || shapes
                        .computeIfAbsent(
                            overlapOf(Objects.requireNonNull(holders.get(object.root()))),
                            key ->
                                new HeldShapes(
                                    types.getOrDefault(key, List.of()),
                                    captured.getOrDefault(key, List.of()),
                                    declarations))
                        .mayInclude(it.type()))
        .toList();
  }

  private List<DataType> listOf(Holder holder, Map<Cell, List<DataType>> lists) {
    return lists.computeIfAbsent(overlapOf(holder), key -> new ArrayList<>());
  }

  private Cell overlapOf(Holder holder) {
    return Objects.requireNonNull(overlaps.get(holder)).root();
  }

  static Guards guardsOf(
      StateUses uses, CallGraph calls, References references, Declarations declarations) {
    if (uses.roots.isEmpty() && uses.scheduling.isEmpty()) {
      return Guards.NONE;
    }
    SharedState state = new SharedState(uses, declarations);
    return uses.scheduling.isEmpty() && state.writesOfState().isEmpty()
        ? Guards.NONE
        : state.guards(new EntryPoints(uses, state.retention, calls, references, declarations));
  }

  private Guards guards(EntryPoints entries) {
    Set<Node> asynchronous = entries.callers.leadingTo(uses.scheduling);
    entries.sites.stream().filter(it -> asynchronous.contains(it.body)).forEach(this::holdObject);
    // A module's timers and promises go on after it is loaded.
    List<Site> sites = new ArrayList<>(entries.sites);
    loaders().filter(it -> asynchronous.contains(it.body)).forEach(sites::add);
    Set<Node> live = entries.callees.leadingTo(sites.stream().map(it -> it.body).toList());
    Set<Object> changing = changing(live);

    Map<Node, List<Holder>> touching = new LinkedHashMap<>();
    Set<Integer> meddling = new HashSet<>();
    for (StateUses.Use it : Stream.concat(uses.writes.stream(), uses.reads.stream()).toList()) {
      Holder holder = changing.contains(targetOf(it)) ? holderOf(it) : null;
      if (holder != null) {
        touching.computeIfAbsent(it.region(), key -> new ArrayList<>()).add(holder);
        if (holder.module() != it.site().module && !live.contains(it.region())) {
          meddling.add(it.site().module);
        }
      }
    }
    for (Object it : changing) {
      Holder holder = holders.get(it);
      if (it instanceof Cell cell && holder != null) {
        touching.put(Node.Action.INSPECT.of(cell), List.of(holder));
      }
    }
    loaders()
        .filter(it -> meddling.contains(it.module) && !asynchronous.contains(it.body))
        .forEach(sites::add);
    return new LockGroups(uses, entries, touching, declarations).guards(sites, asynchronous);
  }

  /** A script's statements take no lock: they may well start a server and never return. */
  private Stream<Site> loaders() {
    return uses.sites.stream()
        .filter(
            it ->
                it.kind == Site.Kind.MODULE
                    && declarations.model.modules().get(it.module).start()
                        != ModuleCode.Start.MAIN);
  }

  /**
   * An asynchronous method or closure goes on with its object after it has returned, where no lock
   * of the caller's can follow. So that object counts as a module's.
   */
  private void holdObject(Site site) {
    Cell object = site.home != null ? site.home : site.value;
    if (object != null && site.kind == Site.Kind.FUNCTION && !site.is(Function.Trait.STATIC)) {
      String name = site.home != null ? Holder.OBJECT : Holder.CLOSURE;
      // A closure holds only its variables, which have types of their own.
      DataType type =
          site.home == null
              ? DataType.Scalar.BOOLEAN
              : site.owner >= 0 && site.outer != null && site.outer.kind == Site.Kind.MODULE
                  ? selfOf(site.owner)
                  : DataType.Scalar.ANYTHING;
      hold(object, type, new Holder(name, site.module, site.owner));
    }
  }

  private DataType selfOf(int definition) {
    return declarations.model.definitions().get(definition).variables().isEmpty()
        ? new DataType.Defined(definition, List.of())
        : DataType.Scalar.ANYTHING;
  }

  /** A module may write its own state while it is loaded, since no other thread sees it by then. */
  private Set<Object> changing(Set<Node> live) {
    Deque<Object> pending = new ArrayDeque<>();
    for (StateUses.Use it : writesOfState()) {
      Holder holder = holderOf(it);
      if (holder != null && (live.contains(it.region()) || isLoadedLater(it.site(), holder))) {
        pending.add(targetOf(it));
      }
    }
    Set<Object> changing = new HashSet<>();
    while (!pending.isEmpty()) {
      Object next = pending.remove();
      if (changing.add(next) && next instanceof Cell it) {
        pending.addAll(retention.sharingWith(it));
      }
    }
    return changing;
  }

  private static boolean isLoadedLater(Site writer, Holder holder) {
    return holder.module() != writer.module;
  }

  private boolean changesState(StateUses.Use write) {
    Cell.Mark condition = write.condition();
    return holderOf(write) != null
        && (condition == null || (write.target() instanceof Cell it && it.is(condition)));
  }

  private static Object targetOf(StateUses.Use use) {
    return use.target() instanceof Cell it ? it.root() : use.target();
  }

  /** The call that declares a variable has one of its own, whatever earlier closures keep. */
  private @Nullable Holder holderOf(StateUses.Use use) {
    StateUses.Captured variable = use.target() instanceof Integer id ? uses.captured.get(id) : null;
    Holder holder = holders.get(targetOf(use));
    if (holder == null || variable == null) {
      return holder;
    }
    return variable.declarer().equals(use.site())
        ? null
        : new Holder(variable.name(), holder.module(), holder.owner());
  }
}
