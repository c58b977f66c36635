package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the expressions that give a function which is compared, or a value with one inside it. */
final class FunctionIdentity {
  private FunctionIdentity() {}

  /** The same for objects with parts, which a conversion must not copy unnoticed. */
  static Set<Span> placesOfObjectsIn(ValueGraph graph) {
    Set<Cell> compared =
        graph.compared.stream()
            .map(Cell::root)
            .filter(it -> !it.is(Cell.Mark.FUNCTION))
            .collect(Collectors.toSet());
    return graph.values.stream()
        .filter(
            it ->
                compared.contains(it.value().root())
                    || it.value().root().parts().values().stream()
                        .map(Cell::root)
                        .anyMatch(part -> compared.contains(part) && !part.parts().isEmpty()))
        .map(ValueGraph.Placed::span)
        .collect(Collectors.toUnmodifiableSet());
  }

  static Set<Span> placesIn(ValueGraph graph, Exposure exposure) {
    Set<Cell> compared =
        graph.compared.stream()
            .filter(it -> it.is(Cell.Mark.FUNCTION))
            .map(Cell::root)
            .collect(Collectors.toCollection(HashSet::new));
    if (compared.isEmpty()) {
      return Set.of();
    }
    Set<Cell> givers =
        compared.stream()
            .flatMap(it -> Stream.ofNullable(exposure.giverOf(it)))
            .collect(Collectors.toSet());
    Reach<Cell> containing = new Reach<>();
    Set<Cell> seen = new HashSet<>();
    Deque<Cell> pending =
        graph.values.stream()
            .map(it -> it.value().root())
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!pending.isEmpty()) {
      Cell whole = pending.remove();
      if (seen.add(whole)) {
        if (whole.is(Cell.Mark.FUNCTION) && givers.contains(exposure.takerOf(whole))) {
          compared.add(whole);
        }
        for (Cell part : whole.parts().values()) {
          containing.add(whole, part.root());
          pending.add(part.root());
        }
      }
    }
    Set<Cell> affected = containing.leadingTo(compared);
    return graph.values.stream()
        .filter(it -> affected.contains(it.value().root()))
        .map(ValueGraph.Placed::span)
        .collect(Collectors.toUnmodifiableSet());
  }
}
