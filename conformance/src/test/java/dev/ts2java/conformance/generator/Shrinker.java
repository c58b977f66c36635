package dev.ts2java.conformance.generator;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a failing program smaller for as long as it fails in the same way. */
final class Shrinker {
  /** A program and what is wrong with its Java. */
  record Failure(Sample sample, Finding finding) {}

  private final NodeOracle node;
  private final Trial trial;

  Shrinker(NodeOracle node, Trial trial) {
    this.node = node;
    this.trial = trial;
  }

  Failure shrink(Failure failure) throws IOException {
    // The Nullness Checker takes seconds to start, so it gets many candidates at once.
    int batch = failure.finding().stage() == Finding.Stage.CHECKER ? 16 : 2;
    Set<String> tried = new HashSet<>();
    Failure smallest = failure;
    while (true) {
      List<Reductions.Step> steps =
          Reductions.of(smallest.sample().tree())
              .filter(it -> !tried.contains(it.change()))
              .filter(it -> Reductions.declaresItsNames(it.program()))
              .limit(batch)
              .toList();
      if (steps.isEmpty()) {
        return smallest;
      }
      smallest = firstThatFails(steps, smallest, tried);
    }
  }

  private Failure firstThatFails(List<Reductions.Step> steps, Failure known, Set<String> tried)
      throws IOException {
    List<NodeOracle.Answer> answers =
        node.ask(steps.stream().map(it -> Source.of(it.program())).toList());
    List<Sample> valid = new ArrayList<>();
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Reductions.Step step = steps.get(i);
      tried.add(step.change());
      if (answers.get(i).errors().isEmpty()) {
        valid.add(new Sample(known.sample().seed(), step.program(), answers.get(i).output()));
        changes.add(step.change());
      }
    }
    Failure first = null;
    for (Map.Entry<Integer, Finding> it : trial.run(valid, known.finding().stage()).entrySet()) {
      if (it.getValue().kind().equals(known.finding().kind())) {
        tried.remove(changes.get(it.getKey()));
        first = first == null ? new Failure(valid.get(it.getKey()), it.getValue()) : first;
      }
    }
    return first == null ? known : first;
  }
}
