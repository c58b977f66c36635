package dev.ts2java.conformance.generator;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A type as the rules write it, such as {@code Array<Null<T>>}. A single capital is a variable, and
 * {@code $A} stands for a name that a rule declares. What is no value, such as {@code Statement},
 * is a type too.
 */
record Type(String name, List<Type> arguments) {
  private static final Set<String> NULL_STATES = Set.of("Null", "Undefined", "Nullish");
  private static final Set<String> SCALARS = Set.of("number", "string", "boolean", "Mode", "Id");

  /** Two null states around one type become one. */
  static Type of(String name, Type... arguments) {
    if (NULL_STATES.contains(name) && arguments[0].isNullable()) {
      Type inner = arguments[0];
      return new Type(inner.name.equals(name) ? name : "Nullish", inner.arguments);
    }
    return new Type(name, List.of(arguments));
  }

  static Type parse(String text) {
    int open = text.indexOf('<');
    if (open < 0) {
      return of(text.strip());
    }
    List<Type> arguments = new ArrayList<>();
    int depth = 0;
    int start = open + 1;
    for (int at = start; at < text.length(); at++) {
      char next = text.charAt(at);
      if (depth == 0 && (next == ',' || next == '>')) {
        arguments.add(parse(text.substring(start, at)));
        start = at + 1;
      }
      depth += next == '<' ? 1 : next == '>' ? -1 : 0;
    }
    return new Type(text.substring(0, open).strip(), List.copyOf(arguments));
  }

  boolean isVariable() {
    return name.length() == 1;
  }

  boolean isNullable() {
    return NULL_STATES.contains(name);
  }

  boolean isValue() {
    return !Set.of("Program", "Declaration", "Statement", "Place").contains(name);
  }

  /** Objects are left out, since docs/limits.md lets their keys print in another order. */
  boolean isPrintable() {
    return SCALARS.contains(name)
        || ((isNullable() || Set.of("Array", "Pair", "Map", "Set", "Several").contains(name))
            && arguments.stream().allMatch(Type::isPrintable));
  }

  /** P and Q stand for types without a null state, and S for those that can be printed. */
  boolean admits(Type type) {
    return switch (name) {
      case "P", "Q" -> type.isValue() && !type.isNullable();
      case "S" -> type.isPrintable();
      default -> type.isValue();
    };
  }

  /** Whether this pattern fits a type. It adds what its variables then stand for. */
  boolean matches(Type type, Map<String, Type> bindings) {
    Type bound = bindings.get(name);
    if (isVariable()) {
      bindings.putIfAbsent(name, type);
      return bound == null ? admits(type) : bound.equals(type);
    }
    boolean fits = (bound == null ? name : bound.name).equals(type.name);
    for (int i = 0; fits && i < arguments.size(); i++) {
      fits = arguments.get(i).matches(type.arguments.get(i), bindings);
    }
    return fits;
  }

  /** Replaces each variable and each declared name. */
  Type resolve(UnaryOperator<Type> meaning) {
    if (isVariable()) {
      return meaning.apply(this);
    }
    return of(
        name.startsWith("$") ? meaning.apply(this).name : name,
        arguments.stream().map(it -> it.resolve(meaning)).toArray(Type[]::new));
  }

  String typeScript() {
    return switch (name) {
      case "Null" -> operand(0) + " | null";
      case "Undefined" -> operand(0) + " | undefined";
      case "Nullish" -> operand(0) + " | null | undefined";
      case "Array" -> operand(0) + "[]";
      case "Pair" -> "[" + argument(0) + ", " + argument(1) + "]";
      case "Map" -> "Map<string, " + argument(0) + ">";
      case "Record" -> "Record<string, " + argument(0) + ">";
      case "Several" -> argument(0) + " | " + operand(0) + "[]";
      case "Thunk" -> "() => " + argument(0);
      case "Function" -> "(it: " + argument(0) + ") => " + argument(1);
      default ->
          arguments.isEmpty()
              ? name
              : arguments.stream().map(Type::typeScript).collect(joining(", ", name + "<", ">"));
    };
  }

  private String argument(int index) {
    return arguments.get(index).typeScript();
  }

  private String operand(int index) {
    Type type = arguments.get(index);
    boolean loose = type.isNullable() || Set.of("Thunk", "Function", "Several").contains(type.name);
    return loose ? "(" + type.typeScript() + ")" : type.typeScript();
  }
}
