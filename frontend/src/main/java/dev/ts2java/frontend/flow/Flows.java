package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The control flow of one program, and the narrowing that follows from it. */
public final class Flows {
  final Types types;
  final Operands operands;
  final Refinements refinements;
  final Growth growth;
  public final Facts facts;
  public final Paths paths = new Paths(this);
  public final Mutability variables = new Mutability(this);
  public final Reachability reachability = new Reachability(this);
  public final Loops loops = new Loops();
  private final Map<SourceFile, FlowGraph> graphs = new HashMap<>();

  public Flows(Types types, Operands operands) {
    this.types = types;
    this.operands = operands;
    this.facts = new Facts(types);
    this.refinements = new Refinements(types, facts);
    this.growth = new Growth(types);
  }

  /** The graph of the file that a node is in. */
  public FlowGraph graphOf(Node node) {
    return graphs.computeIfAbsent(
        node.span().file(), file -> FlowBuilder.build(types.names.outlineOf(node)));
  }

  public Type typeAt(Node place, Query query) {
    return typeAt(graphOf(place).at(place), query);
  }

  public Type typeAt(Flow point, Query query) {
    return new Walk(this, query).typeAt(point);
  }

  /** The type after a condition, for a reference that has the given type before it. */
  public Type narrow(Query query, Expression condition, boolean outcome) {
    return new Conditions(this, new Subject(this, query))
        .narrow(query.initial(), condition, outcome);
  }

  /**
   * The function whose flow a node is a part of; one that is called in place has none of its own.
   */
  public @Nullable Node containerOf(Node node) {
    Outline outline = types.names.outlineOf(node);
    return outline.around(
        node, it -> Outline.isContainer(it) && !FlowBuilder.runsInPlace(it, outline));
  }

  /** The outermost function from which narrowing of a variable reaches a use of it. */
  public @Nullable Node reachOf(Symbol variable, Node use, @Nullable Node home) {
    Node container = containerOf(use);
    while (container != null
        && container != home
        && FlowBuilder.isClosure(container, types.names.outlineOf(use))
        && variables.isSettledAt(variable, use)) {
      container = containerOf(container);
    }
    return container;
  }
}
