package dev.ts2java.conformance.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What code at one place may use: the rules, those for its variables too, and the types. */
record Scope(List<Rule> rules, List<Type> types) {
  /** Adds a rule, or what one of the README's short forms stands for. */
  Scope with(String addition, Map<String, Type> bindings) {
    if (addition.contains(" ::= ")) {
      Rule rule = Grammar.rule(addition, List.of(), bindings);
      return new Scope(Stream.concat(rules.stream(), Stream.of(rule)).toList(), types);
    }
    String[] words = addition.split(" ", 2);
    return switch (words[0]) {
      case "const" -> variable(words[1], "%s", bindings);
      case "let" -> variable(words[1], "%s", bindings).variable(words[1], "Place<%s>", bindings);
      case "type" -> withType(Type.parse(words[1]).resolve(it -> bindings.get(it.name())));
      case "function" ->
          new Scope(rules.stream().filter(it -> !it.is(Rule.Flag.LOCAL)).toList(), types);
      case "returns" ->
          with("2 local Statement ::= if (#{boolean}) return #{" + words[1] + "};", bindings);
      case "loop" ->
          with("3 local Statement ::= if (#{boolean}) break;", bindings)
              .with("3 local Statement ::= if (#{boolean}) continue;", bindings);
      case "async" ->
          with("8 local W ::= (await later<@{W}>(#{W}))", Map.of())
              .with(
                  "2 local W ::= (await (async (): Promise<@{W}> => #{W; function; async})())",
                  Map.of())
              .with(
                  "3 local Pair<V, W> ::= (await Promise.all([later<@{V}>(#{V}), later<@{W}>(#{W})]))",
                  Map.of());
      case "yields" -> with("8 local Statement ::= yield #{" + words[1] + "};", bindings);
      default -> throw new IllegalArgumentException("This adds nothing to a scope: " + addition);
    };
  }

  List<Rule> variables() {
    return rules.stream().filter(it -> it.is(Rule.Flag.VARIABLE) && it.goal().isValue()).toList();
  }

  private Scope withType(Type type) {
    List<Type> more = new ArrayList<>(types);
    more.addAll(List.of(type, type));
    return new Scope(rules, more);
  }

  private Scope variable(String declaration, String goal, Map<String, Type> bindings) {
    String[] parts = declaration.split(": ", 2);
    Type type = Type.parse(goal.formatted(parts[1])).resolve(it -> bindings.get(it.name()));
    Rule read = Grammar.rule("base variable T ::= " + parts[0], List.of(), bindings);
    Rule typed = new Rule(type, read.template(), 1, read.flags(), List.of(), bindings);
    return new Scope(Stream.concat(rules.stream(), Stream.of(typed)).toList(), types);
  }
}
