package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the walk over a program notes for {@link SharedState}: who reads and writes what. */
final class StateUses {
  /**
   * Some state that outlives a call, by what a message calls it.
   *
   * @param owner the id of the Java class that it is in
   */
  record Holder(String name, int module, int owner) {
    /** The name of an object whose methods are asynchronous. */
    static final String OBJECT = "(object)";

    /** The name of an asynchronous closure. */
    static final String CLOSURE = "(closure)";
  }

  /** A static field of a class and its relatives. */
  record StaticField(int family, String name) {}

  /** A variable of a module, by its id, or a static field. */
  record Root(Object variable, Cell value, DataType type, Holder holder) {}

  /**
   * A read or a write.
   *
   * @param target a cell, a {@link StaticField} or the id of a variable
   * @param type that of the object which a write changes
   * @param condition what has to be true of the cell for a write to change it
   */
  record Use(
      Site site, Node.Region region, Object target, DataType type, Cell.@Nullable Mark condition) {}

  /** A function as a value, where it is made or named. */
  record Made(Node.Region region, Cell value, Node.Region entry) {}

  /** A typed array or a view that may share the memory of another value. */
  record View(Cell view, Cell base) {}

  /** A variable that closures use. */
  record Captured(String name, Cell value, DataType type, Site declarer) {}

  final List<Site> sites = new ArrayList<>();
  final List<Root> roots = new ArrayList<>();
  final List<Use> reads = new ArrayList<>();
  final List<Use> writes = new ArrayList<>();
  final List<Use> captures = new ArrayList<>();
  final List<Made> made = new ArrayList<>();
  final List<View> views = new ArrayList<>();
  final List<Cell> instances = new ArrayList<>();
  final Map<Integer, Captured> captured = new HashMap<>();

  /** The code that is asynchronous or sets a timer. */
  final List<Node.Region> scheduling = new ArrayList<>();

  /** The calls that the event loop makes later, on behalf of some code. */
  final List<ValueGraph.Edge> deferred = new ArrayList<>();

  /** The values that pass to or from Java code, without those that only the runtime sees. */
  final List<ValueGraph.Crossing> crossings = new ArrayList<>();

  private final FlowBuilder flow;

  /** The variables that always hold an object which their own call has made. */
  private final Map<Integer, Site> fresh = new HashMap<>();

  private @Nullable Site site;

  StateUses(FlowBuilder flow) {
    this.flow = flow;
  }

  /** Walks the code of a site, whose region has to be the current one. */
  Site inside(Site.Kind kind, Guards.Key key, int module, Runnable walk) {
    Site outer = site;
    int owner = flow.owner == null ? -1 - module : flow.owner.definition();
    Site inner = new Site(kind, key, flow.region, outer, module, owner);
    sites.add(inner);
    site = inner;
    walk.run();
    site = outer;
    return inner;
  }

  void declared(Variable variable, @Nullable Expr value) {
    Site here = site;
    if (here == null) {
      return;
    } else if (variable.is(Variable.Trait.STATIC)) {
      root(variable.id(), flow.variable(variable), variable.type().type(), variable.name());
      return;
    }
    if (variable.is(Variable.Trait.CAPTURED)) {
      captured.put(
          variable.id(),
          new Captured(variable.name(), flow.variable(variable), variable.type().type(), here));
    }
    if (value != null && !variable.is(Variable.Trait.REASSIGNED) && Mutations.isFresh(value)) {
      fresh.put(variable.id(), here);
    }
  }

  void root(Object variable, Cell value, DataType type, String name) {
    if (site != null) {
      roots.add(new Root(variable, value, type, new Holder(name, site.module, site.owner)));
    }
  }

  /** Notes an expression, with its cell unless it is a primitive. */
  void evaluated(Expr node, @Nullable Cell value) {
    variable(node, reads);
    if (value != null && !isOwn(node)) {
      note(reads, value);
    }
  }

  /** Notes an assignment to a variable or a static field; any other place is ignored. */
  void assigned(Expr place) {
    variable(place, writes);
  }

  /** Notes a change to an object. */
  void changed(Expr node, Cell value, Cell.@Nullable Mark condition) {
    if (condition == null) {
      flow.collections.changes.add(
          new CollectionUses.Change(value.mark(Cell.Mark.CHANGED), flow.region));
    }
    if (site != null && !isOwn(node)) {
      writes.add(new Use(site, flow.region, value, node.valueType().type(), condition));
    }
  }

  /** Whether a call makes no promise after all, since a plain method takes its value at once. */
  boolean isPlain(Expr.Call call) {
    return flow.declarations.tasks != null && flow.declarations.tasks.isPlain(call);
  }

  void schedules(List<Cell> callbacks) {
    scheduling.add(flow.region);
    callbacks.forEach(
        it -> deferred.add(new ValueGraph.Edge(flow.region, Node.Action.CALL.of(it), true, false)));
  }

  private void variable(Expr node, List<Use> uses) {
    if (node instanceof Expr.Read it && it.variable().is(Variable.Trait.STATIC)) {
      note(uses, it.variable().id());
    } else if (node instanceof Expr.Read it && it.variable().is(Variable.Trait.CAPTURED)) {
      note(uses, it.variable().id());
      note(captures, it.variable().id());
    } else if (node instanceof Expr.Property it && it.owner() instanceof Expr.ClassName type) {
      note(uses, new StaticField(flow.declarations.familyOf(type.definition()), it.name()));
    }
  }

  private void note(List<Use> uses, Object target) {
    if (site != null) {
      uses.add(new Use(site, flow.region, target, DataType.Scalar.ANYTHING, null));
    }
  }

  /** No other call sees such an object, unless this one stores it, which is a write by itself. */
  private boolean isOwn(Expr node) {
    Expr bare = Mutations.bare(node);
    return bare instanceof Expr.Read it
        ? site != null && site.equals(fresh.get(it.variable().id()))
        : bare instanceof Expr.Self
            ? site != null && site.kind != Site.Kind.FUNCTION
            : bare instanceof Expr.ClassName || Mutations.isFresh(bare);
  }
}
