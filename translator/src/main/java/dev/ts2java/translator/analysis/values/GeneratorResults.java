package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the reads of {@code .value} that may see what an iterator has ended with. */
final class GeneratorResults {
  private GeneratorResults() {}

  static Set<Span> readsIn(ValueGraph graph, Exposure exposure) {
    Set<Cell> origins = new HashSet<>();
    for (Cell step : graph.lastSteps) {
      origins.add(step.root());
      Stream.ofNullable(exposure.takerOf(step)).forEach(origins::add);
    }
    return graph.steps.stream()
        .filter(
            it ->
                origins.contains(it.value().root())
                    || origins.contains(exposure.giverOf(it.value())))
        .map(ValueGraph.Placed::span)
        .collect(Collectors.toUnmodifiableSet());
  }
}
