package dev.ts2java.conformance.random;

import java.util.ArrayList;
import java.util.List;

/** Writes an operator's code for one place, in one of the ways that people spell it. */
final class Operand {
  /** Statements that end in a {@code return}, and the top-level declarations that they need. */
  record Code(String declarations, List<String> statements) {}

  private final Dice dice;
  private final Payload payload;
  private final NullState state;
  private final String place;
  private final boolean narrows;

  Operand(Dice dice, Payload payload, NullState state, Position position) {
    this.dice = dice;
    this.payload = payload;
    this.state = state;
    this.place = position.place;
    this.narrows = position.isReference();
  }

  Code apply(Operator operator) {
    return switch (operator) {
      case NON_NULL -> oneOf(place + "!", place + "!." + payload.text);
      case CHAIN -> chain();
      case COALESCE -> oneOf(place + " ?? " + payload.fallback);
      case COALESCE_ASSIGN -> assignment("??=");
      case OR -> oneOf(place + " || " + payload.fallback);
      case OR_ASSIGN -> assignment("||=");
      case AND -> oneOf(place + " && " + (narrows ? text(false) : payload.fallback));
      case AND_ASSIGN -> assignment("&&=");
      case CONDITION -> branch(place, narrows ? text(false) : "\"truthy\"", "\"falsy\"");
      case NOT -> oneOf("!" + place, "!!" + place);
      case LOOSELY_NULL -> comparison("==", "!=", "null", false);
      case STRICTLY_NULL -> comparison("===", "!==", "null", state.admitsUndefined);
      case STRICTLY_UNDEFINED -> comparison("===", "!==", "undefined", state.admitsNull);
      case EQUALS_OTHER_STATE -> equalsOtherState();
      case TYPEOF -> oneOf("typeof " + place, "typeof " + place + " === \"undefined\"");
      case TEMPLATE -> oneOf("`<${" + place + "}>`");
      case DEFAULT_PARAMETER -> passedTo(state.withoutUndefined(), " = " + payload.fallback);
      case DESTRUCTURING_DEFAULT -> destructuring();
      case STRINGIFY ->
          oneOf("JSON.stringify({ value: " + place + " })", "JSON.stringify([" + place + "])");
      case WIDEN -> passedTo(dice.pick(state.wider()), "");
    };
  }

  private Code chain() {
    String measure = place + "?." + payload.measure;
    return oneOf(text(true), measure, measure + " ?? -1");
  }

  private Code assignment(String operator) {
    String assignment = place + " " + operator + " " + payload.fallback;
    return dice.oneIn(3)
        ? oneOf("(" + assignment + ")")
        : statements(assignment + ";", "return " + place + ";");
  }

  /** A test for nothing. The other branch uses the value, which may be the other nothing. */
  private Code comparison(String is, String isNot, String nothing, boolean leavesNothing) {
    String use = text(leavesNothing || !narrows);
    return dice.oneIn(2)
        ? branch(place + " " + is + " " + nothing, "\"matched\"", use)
        : branch(place + " " + isNot + " " + nothing, use, "\"matched\"");
  }

  private Code equalsOtherState() {
    NullState other = dice.pick(List.of(NullState.values()));
    List<String> values = new ArrayList<>(other.nothings());
    values.add(dice.pick(payload.samples()));
    String operator = dice.pick(List.of(" === ", " !== "));
    return new Code(
        "const others#: (%s)[] = [%s];\n"
            .formatted(other.typeOf(payload), String.join(", ", values)),
        List.of(
            "const equal: boolean[] = [];",
            "for (const other of others#) equal.push(" + place + operator + "other);",
            "return equal;"));
  }

  private Code passedTo(NullState parameter, String initializer) {
    String type = parameter.typeOf(payload);
    return new Code(
        """
        function accept#(accepted: %s%s): %s {
          return accepted;
        }
        """
            .formatted(type, initializer, type),
        List.of("return accept#(" + place + ");"));
  }

  private Code destructuring() {
    String declaration =
        dice.oneIn(2)
            ? "const { picked = %s } = { picked: %s };".formatted(payload.fallback, place)
            : "const [picked = %s] = [%s];".formatted(payload.fallback, place);
    return statements(declaration, "return picked;");
  }

  private Code branch(String condition, String then, String otherwise) {
    return dice.oneIn(2)
        ? oneOf(condition + " ? " + then + " : " + otherwise)
        : statements("if (" + condition + ") return " + then + ";", "return " + otherwise + ";");
  }

  private String text(boolean optional) {
    return place + (optional ? "?." : ".") + payload.text;
  }

  private Code oneOf(String... expressions) {
    return statements("return " + dice.pick(List.of(expressions)) + ";");
  }

  private static Code statements(String... statements) {
    return new Code("", List.of(statements));
  }
}
