package dev.ts2java.translator.analysis.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the variables that may be bound to something thrown that is no error. */
final class ThrownValues {
  private ThrownValues() {}

  static Set<Integer> holdersIn(ValueGraph graph, Exposure exposure, CallGraph calls) {
    List<Node> origins = new ArrayList<>(graph.throwers.stream().map(Node::canonical).toList());
    for (ValueGraph.Edge edge : graph.edges) {
      if (edge.to() instanceof Node.Use it
          && it.equals(Node.Action.THROW.of(it.cell()))
          && it.cell().is(Cell.Mark.NO_ERROR)) {
        origins.add(it.canonical());
      }
    }
    graph.thrownUnknowns.stream()
        .filter(it -> exposure.giverOf(it) != null && !it.is(Cell.Mark.CAUGHT))
        .forEach(it -> origins.add(Node.Action.THROW.of(it).canonical()));
    Set<Node> throwing = calls.raises.leadingTo(origins);

    Set<Integer> holders = new HashSet<>();
    for (Node node : throwing) {
      if (node instanceof Node.Caught it) {
        holders.add(it.variable());
      }
    }
    Set<Cell> handlers =
        graph.handlers.stream()
            .filter(it -> throwing.contains(Node.Action.AWAIT.of(it.promise()).canonical()))
            .map(it -> it.function().root())
            .collect(Collectors.toSet());
    graph.firstParameters.stream()
        .filter(it -> handlers.contains(it.function().root()))
        .forEach(it -> holders.add(it.variable().id()));
    return holders;
  }
}
