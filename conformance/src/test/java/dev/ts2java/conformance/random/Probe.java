package dev.ts2java.conformance.random;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One operator on one position, run on each kind of value that the type admits.
 *
 * @param optional whether {@code undefined} is spelled with {@code ?}
 */
record Probe(
    Operator operator, Position position, Payload payload, NullState state, boolean optional) {
  private static final Pattern BODY = Pattern.compile("( +)\\$BODY");

  static Probe of(Operator operator, Dice dice) {
    Position position = dice.pick(Arrays.stream(Position.values()).filter(operator::fits).toList());
    Payload payload = dice.pick(List.of(Payload.values()));
    // Less can go wrong where nothing is admitted, so that state gets fewer probes.
    NullState state = dice.oneIn(8) ? NullState.NEITHER : dice.pick(NullState.NEITHER.wider());
    boolean optional = state.admitsUndefined && position.allowsQuestionMark() && !dice.oneIn(3);
    return new Probe(operator, position, payload, state, optional);
  }

  /** Declarations whose names end in the number, and a statement that prints one line. */
  String print(int number, Dice dice) {
    NullState read = position == Position.MAP_VALUE ? state.withUndefined() : state;
    Operand.Code code = new Operand(dice, payload, read, position).apply(operator);
    String template =
        code.declarations()
            + withBody(code.statements())
            + "console.log(\n  \"# %s, %s, value$ANNOTATION ->\",\n"
                .formatted(words(operator), words(position))
            + calls().stream().map(call -> "  " + call + ",\n").collect(joining())
            + ");\n";
    return template
        .replace(
            "$ANNOTATION", optional ? "?: " + state.withoutUndefined().typeOf(payload) : ": $TYPE")
        .replace("$TYPE", state.typeOf(payload))
        .replace("$FALLBACK", payload.fallback)
        .replace("#", Integer.toString(number));
  }

  private String withBody(List<String> statements) {
    return BODY.matcher(position.declarations)
        .replaceFirst(
            line ->
                Matcher.quoteReplacement(
                    statements.stream().map(it -> line.group(1) + it).collect(joining("\n"))));
  }

  private List<String> calls() {
    // A wrong `!` fails in Java and not in TypeScript, so it gets only values that are there.
    boolean takesNothing = operator != Operator.NON_NULL;
    List<String> values = new ArrayList<>(payload.samples());
    if (takesNothing) {
      values.addAll(state.nothings());
    }
    List<String> calls = new ArrayList<>();
    values.forEach(value -> calls.add(position.call.replace("$VALUE", value)));
    if (takesNothing && (optional || position == Position.MAP_VALUE)) {
      calls.add(position.callWithoutValue());
    }
    return calls;
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
