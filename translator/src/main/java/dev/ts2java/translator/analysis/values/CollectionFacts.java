package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Says where the JDK's collections, streams and loops do what JavaScript's would. */
public final class CollectionFacts {
  private final Set<SourceFile> irregular = new HashSet<>();
  private final Set<SourceFile> holey = new HashSet<>();
  private final Set<TypeUse> holeyItems = new HashSet<>();
  private final Set<SourceFile> matching = new HashSet<>();
  private final Set<Span> constant = new HashSet<>();
  private final Set<Span> unseen = new HashSet<>();
  private final Set<Span> unordered = new HashSet<>();
  private final Set<Integer> constantRests = new HashSet<>();
  private final Set<Span> steadyCallbacks = new HashSet<>();
  private final Set<Span> pureCallbacks = new HashSet<>();
  private final Set<Span> steadyLoops = new HashSet<>();

  CollectionFacts(
      FlowBuilder flow,
      References references,
      Exposure exposure,
      CallGraph calls,
      Set<Span> resized) {
    CollectionUses uses = flow.collections;
    List<ModuleCode> modules = flow.declarations.model.modules();
    addFiles(uses.irregular, references, modules, irregular);
    addFiles(uses.matching, references, modules, matching);
    addFiles(uses.holey, references, modules, holey);
    uses.holes.found().forEach(it -> holeyItems.add(it.item()));
    callbacks(flow, references, calls, resized);
    values(flow, exposure, loops(flow, exposure, calls));
  }

  /** A value goes from one module to any that is connected with it. */
  private static void addFiles(
      Set<Integer> positions, References references, List<ModuleCode> all, Set<SourceFile> files) {
    Set<Cell> groups = new HashSet<>();
    positions.forEach(it -> groups.add(references.outsideOf(it).root()));
    for (int i = 0; i < all.size(); i++) {
      if (groups.contains(references.outsideOf(i).root())) {
        files.add(all.get(i).file().file());
      }
    }
  }

  private void callbacks(
      FlowBuilder flow, References references, CallGraph calls, Set<Span> resized) {
    List<Node> effects = new ArrayList<>(flow.collections.effects);
    for (StateUses.Use it : flow.state.writes) {
      if (it.condition() == null || ((Cell) it.target()).is(it.condition())) {
        effects.add(it.region());
      }
    }
    effects.addAll(flow.state.scheduling);
    references.outsides().forEach(it -> effects.add(Node.Action.CALL.of(it)));
    Set<Node> impure = calls.runs.leadingTo(effects);
    Set<Span> impureCallbacks = new HashSet<>();
    for (ValueGraph.Iteration it : flow.collections.callbacks) {
      if (!resized.contains(it.span())) {
        steadyCallbacks.add(it.span());
      }
      (impure.contains(it.use().region()) ? impureCallbacks : pureCallbacks).add(it.span());
    }
    pureCallbacks.removeAll(impureCallbacks);
  }

  /** Finds the loops whose map or set may change meanwhile, and gives those collections. */
  private Set<Cell> loops(FlowBuilder flow, Exposure exposure, CallGraph calls) {
    Set<Cell> disturbed = new HashSet<>();
    if (flow.graph.traversals.isEmpty()) {
      return disturbed;
    }
    Map<Cell, List<Node>> changers = new HashMap<>();
    for (CollectionUses.Change it : flow.collections.changes) {
      changers
          .computeIfAbsent(aliasesOf(it.object(), exposure), key -> new ArrayList<>())
          .add(it.region());
    }
    Map<Cell, Set<Node>> changing = new HashMap<>();
    for (ValueGraph.Iteration loop : flow.graph.traversals) {
      Set<Node> regions =
          changing.computeIfAbsent(
              aliasesOf(loop.use().list(), exposure),
              key -> calls.runs.leadingTo(changers.getOrDefault(key, List.of())));
      if (loop.pauses() ? !regions.isEmpty() : regions.contains(loop.use().region())) {
        disturbed.add(loop.use().list().root());
      } else {
        steadyLoops.add(loop.span());
      }
    }
    return disturbed;
  }

  /** Java code may pass any value that it has got for any other. */
  private static Cell aliasesOf(Cell value, Exposure exposure) {
    return Objects.requireNonNullElse(exposure.outsideOf(value), value.root());
  }

  private void values(FlowBuilder flow, Exposure exposure, Set<Cell> disturbed) {
    CollectionUses uses = flow.collections;
    Set<Cell> lost = withParts(uses.lost);
    Set<Cell> shown = withParts(uses.shown);
    // The JDK has one object for all empty lists.
    Set<Cell> compared = new HashSet<>();
    flow.graph.compared.forEach(it -> compared.add(it.root()));
    Predicate<Cell> isOwn = it -> exposure.takerOf(it) == null && !lost.contains(it);
    Predicate<Cell> isConstant =
        it -> isOwn.test(it) && !it.is(Cell.Mark.CHANGED) && !compared.contains(it);
    Predicate<Cell> isUnseen =
        it ->
            isOwn.test(it)
                && !shown.contains(it)
                && !disturbed.contains(it)
                && !it.is(Cell.Mark.ITERATED_BY_RUNTIME);
    addPlaces(uses.made, isConstant, constant);
    addPlaces(uses.made, isUnseen, unseen);
    addPlaces(uses.made, it -> !it.is(Cell.Mark.ITERATED), unordered);
    uses.rests.forEach(
        (id, list) -> {
          if (isConstant.test(list.root())) {
            constantRests.add(id);
          }
        });
  }

  /** Lowering may make several expressions of one place, which all have to pass. */
  private static void addPlaces(
      List<ValueGraph.Placed> all, Predicate<Cell> test, Set<Span> found) {
    Set<Span> failed = new HashSet<>();
    all.forEach(it -> (test.test(it.value().root()) ? found : failed).add(it.span()));
    found.removeAll(failed);
  }

  private static Set<Cell> withParts(List<Cell> values) {
    Set<Cell> all = new HashSet<>();
    Deque<Cell> pending = new ArrayDeque<>(values);
    while (!pending.isEmpty()) {
      Cell next = pending.remove().root();
      if (all.add(next)) {
        next.parts()
            .forEach(
                (slot, part) -> {
                  if (slot.isData()) {
                    pending.add(part);
                  }
                });
      }
    }
    return all;
  }

  /** The types of item of the arrays with holes that a file's code may get. */
  public Set<TypeUse> holeyItemsIn(SourceFile file) {
    return holey.contains(file) ? holeyItems : Set.of();
  }

  public boolean mayHaveHoles(SourceFile file) {
    return holey.contains(file);
  }

  /** Whether no collection that a file's code can get is one of the program's classes. */
  public boolean areRegularIn(SourceFile file) {
    return !irregular.contains(file);
  }

  /** Whether a list of strings may hold the undefined group of a regular expression. */
  public boolean mayHoldMissingGroups(SourceFile file) {
    return matching.contains(file);
  }

  /** Whether nothing changes or compares the collection that is made here, nor could Java code. */
  public boolean isConstant(Span made) {
    return constant.contains(made);
  }

  /** The same for the list of a rest parameter. */
  public boolean isConstant(Variable rest) {
    return constantRests.contains(rest.id());
  }

  /**
   * Whether the class of the map or set that is made here cannot show: neither the runtime nor Java
   * code gets it, and no loop sees it change.
   */
  public boolean isUnseen(Span made) {
    return unseen.contains(made);
  }

  /** Whether it is constant and unseen, and nothing goes over its items either. */
  public boolean isLookupTable(Span made) {
    return isConstant(made) && isUnseen(made) && unordered.contains(made);
  }

  /** Whether the callback of an array's method leaves the length and the order of that array. */
  public boolean isSteady(Span call) {
    return steadyCallbacks.contains(call);
  }

  /** Whether that callback changes nothing, prints nothing and has no {@code throw}. */
  public boolean isPure(Span call) {
    return pureCallbacks.contains(call);
  }

  /** Whether a loop goes over a map or a set that does not change before the loop ends. */
  public boolean isSteady(Stmt.Each loop) {
    return steadyLoops.contains(loop.span());
  }
}
