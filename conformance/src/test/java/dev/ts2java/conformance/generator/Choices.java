package dev.ts2java.conformance.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** The seeded choices of one program: which types it is about, and which rule fills a hole. */
final class Choices {
  private static final List<String> NULL_STATES = List.of("Null", "Undefined", "Nullish");
  private static final List<String> CONTAINERS =
      List.of("Array", "Array", "Thunk", "Map", "Set", "Record", "Several", "Pair", "Function");

  private final Random random;

  Choices(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong()); // Near seeds would start alike.
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** Few types and a part of the rules, so that those meet each other often. */
  Scope topLevel() {
    List<Type> types = new ArrayList<>(List.of(Type.of("number"), Type.of("string")));
    types.add(Type.of(pick(List.of("boolean", "Mode", "Id", "number"))));
    for (int i = 0; i < 2; i++) {
      String container = pick(CONTAINERS);
      Type scalar = pick(types.subList(0, 3));
      Type item = container.equals("Several") ? scalar : sometimesNullable(scalar);
      boolean two = container.equals("Pair") || container.equals("Function");
      types.add(two ? Type.of(container, pick(types), item) : Type.of(container, item));
    }
    List<Rule> rules =
        Grammar.RULES.stream().filter(it -> it.is(Rule.Flag.BASE) || !oneIn(2)).toList();
    return new Scope(rules, types);
  }

  /** A type for a rule's variable. It is often that of a variable, which then gets used. */
  Type type(Type variable, Scope scope) {
    List<Rule> variables = scope.variables();
    while (true) {
      Type type =
          variables.isEmpty() || oneIn(2)
              ? sometimesNullable(pick(scope.types()))
              : pick(variables).goal();
      type = type.isNullable() && !variable.admits(type) ? type.arguments().get(0) : type;
      if (variable.admits(type)) {
        return type;
      }
    }
  }

  Rule rule(Tree.Hole hole, boolean mustEnd) {
    List<Rule> fitting = fitting(hole, mustEnd);
    List<Rule> variables = fitting.stream().filter(it -> it.is(Rule.Flag.VARIABLE)).toList();
    if (!variables.isEmpty() && random.nextInt(10) < (mustEnd ? 7 : 3)) {
      return pick(variables);
    }
    int left = random.nextInt(fitting.stream().mapToInt(Rule::weight).sum());
    int index = 0;
    while (left >= fitting.get(index).weight()) {
      left -= fitting.get(index++).weight();
    }
    return fitting.get(index);
  }

  private static List<Rule> fitting(Tree.Hole hole, boolean mustEnd) {
    return hole.scope().rules().stream()
        .filter(it -> !mustEnd || it.is(Rule.Flag.BASE))
        .filter(
            it ->
                it.is(Rule.Flag.VARIABLE)
                    ? it.goal().equals(hole.type())
                    : it.goal().matches(hole.type(), new HashMap<>(it.bindings())))
        .toList();
  }

  private Type sometimesNullable(Type type) {
    return random.nextInt(5) < 2 ? Type.of(pick(NULL_STATES), type) : type;
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
