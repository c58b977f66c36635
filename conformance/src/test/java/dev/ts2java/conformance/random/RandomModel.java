package dev.ts2java.conformance.random;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A TypeScript file, with JSON values that its types admit and values that they do not. */
public record RandomModel(long seed, String source, List<Value> valid, List<Value> damaged) {
  private static final int ROOT_VALUES = 30;
  private static final int OTHER_VALUES = 8;
  private static final int DEPTH = 4;

  /** JSON for the type of a qualified name. */
  public record Value(String type, String json) {}

  public static RandomModel of(long seed) {
    Dice dice = new Dice(seed);
    Map<String, Declaration> declarations = new ModelGenerator(dice).generate();
    Evaluator evaluator = new Evaluator(declarations);
    Values values = new Values(evaluator, dice);
    Membership membership = new Membership(evaluator);
    List<Value> valid = new ArrayList<>();
    List<Value> damaged = new ArrayList<>();
    int left = declarations.size();
    for (Declaration it : declarations.values()) {
      int count = --left == 0 ? ROOT_VALUES : OTHER_VALUES;
      // An alias may have no class, and a generic has no arguments. The root's values reach both.
      if (it.kind() == Declaration.Kind.ALIAS || !it.parameters().isEmpty()) {
        continue;
      }
      for (JsonNode value : dice.several(count, count, () -> values.of(it.body(), DEPTH))) {
        if (Values.isJson(value)) {
          valid.add(new Value(it.name(), value.toString()));
          dice.several(3, 3, () -> values.damaged(value)).stream()
              .filter(changed -> !membership.admits(it.body(), changed))
              .forEach(changed -> damaged.add(new Value(it.name(), changed.toString())));
        }
      }
    }
    String source = declarations.values().stream().map(Printer::print).collect(joining("\n"));
    return new RandomModel(seed, source + "\n", valid, damaged);
  }

  @Override
  public String toString() {
    return "// Seed " + seed + "\n" + source;
  }
}
