package dev.ts2java.conformance.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Grows a program from a seed, by filling each hole with a rule for the hole's type. */
final class ProgramGenerator {
  /** A hole, a type to print, a declared name, or a number that labels a trace. */
  private static final Pattern PART = Pattern.compile("#\\{(.*?)}|@\\{(.*?)}|(\\$[a-zA-Z])|%%");

  private static final int DEPTH = 3;

  private final Choices choices;
  private int names;
  private int labels;

  /** A tree, and the scope of the code after it. */
  private record Grown(Tree tree, Scope after) {}

  private ProgramGenerator(long seed) {
    choices = new Choices(seed);
  }

  static Tree program(long seed) {
    ProgramGenerator generator = new ProgramGenerator(seed);
    Scope scope = generator.choices.topLevel();
    List<Tree> parts = new ArrayList<>();
    for (int left = generator.choices.between(2, 3); left >= 0; left--) {
      Type type = Type.of(left == 0 ? "Program" : "Declaration");
      Grown next = generator.fill(new Tree.Hole(type, false, scope), DEPTH + (left == 0 ? 1 : 0));
      parts.add(next.tree());
      scope = next.after();
    }
    return Tree.block(scope, parts);
  }

  /** A variable or a literal for a hole. Its own names start after those of any program. */
  static Tree leaf(Tree.Hole hole, long seed) {
    ProgramGenerator generator = new ProgramGenerator(seed);
    generator.names = 900;
    return generator.fill(hole, 0).tree();
  }

  private Grown fill(Tree.Hole hole, int depth) {
    Rule rule = choices.rule(hole, depth <= 0);
    if (hole.operand() && rule.is(Rule.Flag.LOOSE)) {
      Tree value = apply(rule, new Tree.Hole(hole.type(), false, hole.scope()), depth).tree();
      String type = hole.type().typeScript();
      List<String> around =
          choices.between(0, 9) == 0
              ? List.of("(", " as " + type + ")")
              : List.of("same<" + type + ">(", ")");
      return new Grown(new Tree(hole, around, List.of(value), List.of()), hole.scope());
    }
    return apply(rule, hole, depth);
  }

  private Grown apply(Rule rule, Tree.Hole hole, int depth) {
    Instance instance = new Instance(rule, hole);
    List<String> texts = new ArrayList<>();
    List<Tree> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    Matcher part = PART.matcher(rule.template());
    while (part.find()) {
      part.appendReplacement(text, "");
      if (part.group(1) != null) {
        texts.add(text.toString());
        text.setLength(0);
        children.add(child(part.group(1), instance, depth - 1));
      } else if (part.group().equals("%%")) {
        text.append(++labels);
      } else {
        text.append(instance.type(part.group(part.group(2) == null ? 3 : 2)).typeScript());
      }
    }
    texts.add(part.appendTail(text).toString());
    Scope after = instance.extend(rule.exports());
    return new Grown(new Tree(hole, texts, children, instance.declared), after);
  }

  private Tree child(String written, Instance instance, int depth) {
    List<String> parts = List.of(written.split("; ", -1));
    String goal = parts.get(0);
    Type type = instance.type(goal.replace("!", ""));
    Scope scope = instance.extend(parts.subList(1, parts.size()));
    if (type.equals(Tree.BLOCK)) {
      return block(scope, depth);
    }
    int left = depth - (choices.between(0, 2) == 0 ? 1 : 0);
    return fill(new Tree.Hole(type, goal.startsWith("!"), scope), left).tree();
  }

  /** The body of a program ends with a print of each variable, so that no write goes unseen. */
  private Tree block(Scope outer, int depth) {
    Scope scope = outer;
    List<Tree> statements = new ArrayList<>();
    boolean body = depth >= DEPTH;
    for (int left = body ? choices.between(5, 8) : choices.between(1, 2); left > 0; left--) {
      Grown next = fill(new Tree.Hole(Type.of("Statement"), false, scope), depth);
      statements.add(next.tree());
      scope = next.after();
    }
    for (Rule variable : scope.variables()) {
      if (variable.goal().isPrintable() && (body || !outer.rules().contains(variable))) {
        Tree read = apply(variable, new Tree.Hole(variable.goal(), false, scope), 0).tree();
        Tree.Hole hole = new Tree.Hole(Type.of("Statement"), false, scope);
        statements.add(new Tree(hole, List.of("console.log(", ");"), List.of(read), List.of()));
      }
    }
    return Tree.block(outer, statements);
  }

  /** One use of a rule. It settles a type variable or a name where the template first needs it. */
  private final class Instance {
    private final Scope scope;
    private final Map<String, Type> bindings;
    private final List<String> declared = new ArrayList<>();

    Instance(Rule rule, Tree.Hole hole) {
      scope = hole.scope();
      bindings = new HashMap<>(rule.bindings());
      if (!rule.is(Rule.Flag.VARIABLE)) {
        rule.goal().matches(hole.type(), bindings);
      }
    }

    Type type(String written) {
      return Type.parse(written)
          .resolve(it -> bindings.computeIfAbsent(it.name(), k -> settle(it)));
    }

    Scope extend(List<String> additions) {
      Scope extended = scope;
      for (String addition : additions) {
        if (addition.matches("(const|let|type|returns|yields) .*")) {
          type(addition.replaceFirst("^\\w+ (.*: )?", ""));
        }
        extended = extended.with(addition, Map.copyOf(bindings));
      }
      return extended;
    }

    private Type settle(Type open) {
      if (open.isVariable()) {
        return choices.type(open, scope);
      }
      String name = open.name().substring(1) + ++names;
      declared.add(name);
      return Type.of(name);
    }
  }
}
