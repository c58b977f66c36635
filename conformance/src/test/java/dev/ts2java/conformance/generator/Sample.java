package dev.ts2java.conformance.generator;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** A program that tsc accepts and that Node runs to its end, and what it prints there. */
record Sample(long seed, Tree tree, String expected) {
  private static final int DRAFTS = 40;

  /**
   * The rules know declared types but not narrowing, so tsc refuses some drafts, such as one that
   * compares a variable with a value that it cannot have there. A seed's program is its first draft
   * that passes.
   */
  static List<Sample> of(long firstSeed, int count, NodeOracle node) throws IOException {
    Map<Long, Sample> samples = new TreeMap<>();
    List<Long> open = LongStream.range(firstSeed, firstSeed + count).boxed().toList();
    for (int draft = 0; !open.isEmpty(); draft++) {
      List<Tree> trees = new ArrayList<>();
      for (long seed : open) {
        trees.add(ProgramGenerator.program(seed * DRAFTS + draft));
      }
      List<NodeOracle.Answer> answers = node.ask(trees.stream().map(Source::of).toList());
      for (int i = 0; i < open.size(); i++) {
        NodeOracle.Answer answer = answers.get(i);
        if (answer.errors().isEmpty()) {
          samples.put(open.get(i), new Sample(open.get(i), trees.get(i), answer.output()));
        } else if (draft == DRAFTS - 1) {
          throw new AssertionError("No draft of seed " + open.get(i) + " passes: " + answer);
        }
      }
      open = open.stream().filter(it -> !samples.containsKey(it)).toList();
    }
    return List.copyOf(samples.values());
  }

  String source() {
    return Source.of(tree);
  }
}
