package dev.ts2java.conformance.generator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The programs that are one step smaller than a given one. Each step keeps the declared types. */
final class Reductions {
  private static final Pattern NAME = Pattern.compile("\\b[a-zA-Z]\\d+\\b");

  /** A smaller program, and what was changed for it, so that a failed step is not tried again. */
  record Step(Tree program, String change, int saved) {}

  private Reductions() {}

  /** Those that save the most come first. */
  static Stream<Step> of(Tree program) {
    return within(program).stream()
        .filter(it -> it.saved() > 0)
        .sorted(Comparator.comparingInt(Step::saved).reversed());
  }

  static boolean declaresItsNames(Tree program) {
    Set<String> declared =
        program.all().flatMap(it -> it.names().stream()).collect(Collectors.toSet());
    return NAME.matcher(program.text()).results().allMatch(it -> declared.contains(it.group()));
  }

  private static List<Step> within(Tree tree) {
    String text = tree.text();
    List<Step> steps = new ArrayList<>();
    for (Tree smaller : replacements(tree).toList()) {
      String after = smaller.text();
      steps.add(new Step(smaller, text + " => " + after, text.length() - after.length()));
    }
    for (int i = 0; i < tree.children().size(); i++) {
      for (Step step : within(tree.children().get(i))) {
        steps.add(new Step(tree.withChild(i, step.program()), step.change(), step.saved()));
      }
    }
    return steps;
  }

  private static Stream<Tree> replacements(Tree tree) {
    Type type = tree.hole().type();
    if (tree.isBlock()) {
      return tree.children().size() < 2
          ? Stream.empty()
          : Stream.of(Tree.block(tree.hole().scope(), List.of()));
    }
    Stream<Tree> parts = tree.all().skip(1).filter(it -> it.hole().type().equals(type));
    if (type.isValue() || type.name().equals("Place")) {
      Stream<Tree> leaves =
          IntStream.range(0, 3).mapToObj(seed -> ProgramGenerator.leaf(tree.hole(), seed));
      return Stream.concat(leaves, parts);
    }
    return Stream.concat(
        Stream.of(Tree.block(tree.hole().scope(), List.of())),
        tree.children().stream().filter(Tree::isBlock));
  }
}
