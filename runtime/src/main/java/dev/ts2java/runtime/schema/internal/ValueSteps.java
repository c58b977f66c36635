package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Checks and changes of numbers, and of other values that have an order. */
public final class ValueSteps {
  private ValueSteps() {}

  public static Step bound(Flaw flaw, Object limit) {
    Object bound = Values.bare(limit);
    return Step.check(
        Step.Role.CHECK,
        flaw,
        bound,
        value -> {
          double order = Values.compare(value, bound);
          return switch (flaw) {
            case MIN -> order >= 0;
            case MAX -> order <= 0;
            case GREATER_THAN -> order > 0;
            default -> order < 0;
          };
        });
  }

  public static Step range(Object least, Object most) {
    Step.Action low = bound(Flaw.MIN, least).action();
    Step.Action high = bound(Flaw.MAX, most).action();
    return Step.of(
        Step.Role.CHECK,
        (value, run, flawed) -> high.apply(low.apply(value, run, flawed), run, flawed));
  }

  public static Step number(Flaw flaw, DoublePredicate test) {
    return Step.check(
        Step.Role.CHECK, flaw, null, value -> value instanceof Double number && test.test(number));
  }

  public static Step multipleOf(double step, Dialect dialect) {
    return Step.check(
        Step.Role.CHECK,
        Flaw.MULTIPLE_OF,
        step,
        value ->
            value instanceof BigInteger big
                ? step != 0 && new BigDecimal(big).remainder(new BigDecimal(step)).signum() == 0
                : dialect.isMultiple(Js.number(value), step));
  }

  /** Checks that a value is, or is not, one of these. */
  public static Step among(Flaw flaw, boolean wanted, Object... values) {
    List<@Nullable Object> all = Values.bareAll(values);
    return Step.check(
        Step.Role.CHECK,
        flaw,
        all,
        value ->
            wanted
                == all.stream()
                    .anyMatch(it -> Objects.equals(it, value) || Values.compare(it, value) == 0));
  }

  /** Checks that a string has a part, or an array an element, or that it has not. */
  public static Step contains(Flaw flaw, boolean wanted, @Nullable Object part) {
    Object bare = Values.bare(part);
    return Step.check(
        Step.Role.CHECK,
        flaw,
        bare,
        value -> {
          List<?> items = Values.items(value);
          return wanted
              == (items == null
                  ? Js.string(value).contains(Js.string(bare))
                  : items.stream().anyMatch(it -> Js.is(it, bare) || Js.strictEquals(it, bare)));
        });
  }

  /** Replaces a value that lies on one side of a limit: below it for -1, and above it for 1. */
  public static Step clamp(Object limit, int side) {
    Object bound = Values.bare(limit);
    return Step.of(
        Step.Role.EDIT,
        (value, run, flawed) ->
            side * Values.compare(Values.bare(value), bound) > 0 ? bound : value);
  }

  /** Converts as JavaScript's function for a type does, and refuses NaN and an invalid date. */
  public static Step convert(String to) {
    ScalarNode.Type type =
        switch (to) {
          case "string" -> ScalarNode.Type.STRING;
          case "number" -> ScalarNode.Type.NUMBER;
          case "boolean" -> ScalarNode.Type.BOOLEAN;
          case "bigint" -> ScalarNode.Type.BIGINT;
          case "date" -> ScalarNode.Type.DATE;
          default -> throw new IllegalArgumentException("Nothing converts to " + to);
        };
    ScalarNode node = new ScalarNode(type, true);
    return Step.of(
        Step.Role.TRANSFORM,
        (value, run, flawed) -> {
          Outcome outcome = run.attempt(node, Values.bare(value));
          if (!outcome.isClean()) {
            run.add(
                Finding.of(new Fault(Flaw.CONVERSION, outcome.value(), to), Severity.STOP, null));
          }
          return outcome.value();
        });
  }
}
