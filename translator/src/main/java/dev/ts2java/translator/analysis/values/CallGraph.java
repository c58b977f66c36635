package dev.ts2java.translator.analysis.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What each piece of code may run, and whose exceptions it may pass on. */
final class CallGraph {
  final Reach<Node> runs = new Reach<>();
  final Reach<Node> raises = new Reach<>();

  CallGraph(ValueGraph graph, Exposure exposure) {
    Set<Node.Use> offered = new HashSet<>();
    Set<Node.Use> wanted = new HashSet<>();
    Set<String> accessors = new HashSet<>();
    for (ValueGraph.Edge edge : graph.edges) {
      if (edge.from() instanceof Node.Use it && it.action() == Node.Action.ACCESS) {
        accessors.add(it.name());
      }
    }
    for (ValueGraph.Edge edge : graph.edges) {
      if (!(edge.to() instanceof Node.Use it
          && it.action() == Node.Action.ACCESS
          && !accessors.contains(it.name()))) {
        add(edge, offered, wanted);
      }
    }
    graph.throwers.forEach(it -> note(it.canonical(), offered));
    inspectParts(wanted);
    offered.forEach(it -> link(it, exposure.takerOf(it.cell()), false));
    wanted.forEach(it -> link(it, exposure.giverOf(it.cell()), true));
  }

  private void add(ValueGraph.Edge edge, Set<Node.Use> offered, Set<Node.Use> wanted) {
    Node from = edge.from().canonical();
    Node to = edge.to().canonical();
    if (edge.runs()) {
      runs.add(from, to);
    }
    if (edge.raises()) {
      raises.add(from, to);
    }
    note(from, offered);
    note(to, wanted);
  }

  private static void note(Node node, Set<Node.Use> uses) {
    if (node instanceof Node.Use it && it.action() != Node.Action.THROW) {
      uses.add(it);
    }
  }

  private void inspectParts(Set<Node.Use> wanted) {
    Deque<Node.Use> pending =
        wanted.stream()
            .filter(it -> it.action() == Node.Action.INSPECT)
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!pending.isEmpty()) {
      Node.Use whole = pending.remove();
      whole
          .cell()
          .parts()
          .forEach(
              (slot, part) -> {
                if (slot.isData()) {
                  calls(whole, whole.on(part));
                  if (wanted.add(whole.on(part))) {
                    pending.add(whole.on(part));
                  }
                }
              });
    }
  }

  /** Using a value that Java code gives may be using any that it has got. */
  private void link(Node.Use use, @Nullable Cell outside, boolean given) {
    if (outside != null) {
      calls(given ? use : use.on(outside), given ? use.on(outside) : use);
    }
  }

  private void calls(Node from, Node to) {
    runs.add(from, to);
    raises.add(from, to);
  }
}
