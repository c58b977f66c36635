package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsDate;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The built-in constraints that take more than a line to say. */
public final class Constraints {
  private static final String LONGER = "% must be longer than or equal to $constraint1";
  private static final String SHORTER = "shorter than or equal to $constraint2 characters";

  private Constraints() {}

  /** Returns one that refuses whatever is no string. */
  public static Constraint ofText(
      String code, String message, Predicate<String> test, @Nullable Object... arguments) {
    return Constraint.of(
        code, message, value -> value instanceof String text && test.test(text), arguments);
  }

  public static Constraint ofNumber(
      String code, String message, DoublePredicate test, @Nullable Object... arguments) {
    return Constraint.of(
        code, message, value -> value instanceof Double number && test.test(number), arguments);
  }

  public static Constraint ofArray(
      String code, String message, Predicate<List<?>> test, @Nullable Object... arguments) {
    return Constraint.of(
        code,
        message,
        value -> {
          List<?> items = Values.items(value);
          return items != null && test.test(items);
        },
        arguments);
  }

  public static boolean has(List<?> values, @Nullable Object wanted) {
    for (Object value : values) {
      if (Js.strictEquals(Values.bare(value), wanted)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many of the wanted values an array has. */
  public static int countIn(List<?> items, List<?> wanted) {
    int count = 0;
    for (Object value : wanted) {
      count += has(items, value) ? 1 : 0;
    }
    return count;
  }

  public static Constraint length(double min, double max) {
    return ofText(
            "isLength",
            "",
            text -> Texts.length(text) >= min && Texts.length(text) <= max,
            min,
            Double.isInfinite(max) ? Values.UNDEFINED : max)
        .worded(place -> Constraint.forEach(lengthMessage(place.value(), min, max), place));
  }

  private static String lengthMessage(@Nullable Object value, double min, double max) {
    double length =
        Js.truthy(value) ? Js.number(Js.get(value, "length")) : Double.NEGATIVE_INFINITY;
    return length < min
        ? LONGER + " characters"
        : length > max ? "% must be " + SHORTER : LONGER + " and " + SHORTER;
  }

  public static Constraint matches(JsRegExp pattern, String quoted) {
    boolean hasState = pattern.global() || pattern.sticky();
    return ofText(
        "matches",
        "% must match $constraint1 regular expression",
        it -> (hasState ? JsRegExp.of(pattern) : pattern).test(it),
        quoted);
  }

  public static boolean isNumber(double number, Settings options) {
    if (!Double.isFinite(number)) {
      return options.on(Double.isNaN(number) ? "allowNaN" : "allowInfinity");
    }
    return !options.has("maxDecimalPlaces")
        || new BigDecimal(Js.string(number)).stripTrailingZeros().scale()
            <= options.number("maxDecimalPlaces", 0);
  }

  /**
   * Compares a date with a limit, which {@code side} says is the least (1) or the greatest (-1).
   */
  public static Constraint ofDate(String code, String word, Object limit, int side) {
    Preset preset = Preset.of(limit);
    return Constraint.of(
        code,
        word + " allowed date for % is $constraint1",
        value -> Values.isDate(value) && side * (Js.number(value) - Js.number(preset.get())) >= 0,
        limit);
  }

  public static Object toDate(Object value) {
    return value instanceof Double || value instanceof Boolean || Values.isDate(value)
        ? new JsDate(Js.number(value))
        : new JsDate(Js.string(value));
  }

  public static boolean isObject(@Nullable Object value) {
    return value != null && Values.isObject(value) && Values.items(value) == null;
  }

  public static boolean hasProperty(@Nullable Object value, boolean countsNull) {
    if (value == null || !isObject(value)) {
      return false;
    }
    for (Object property : Values.properties(value).values()) {
      if (countsNull || !Js.isNothing(property)) {
        return true;
      }
    }
    return false;
  }

  /** Objects differ by identity, and NaN is never found again. */
  public static boolean isUnique(
      List<?> items, Function<Object, ? extends @Nullable Object> identifier) {
    Set<@Nullable Object> primitives = new HashSet<>();
    Set<Object> objects = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Object item : items) {
      Object key =
          Values.bare((item == null || Js.isNothing(item)) ? item : identifier.apply(item));
      boolean isNew =
          (key != null && Values.isObject(key))
              ? objects.add(key)
              : primitives.add(Values.key(key));
      if (!isNew || (key instanceof Double number && number.isNaN())) {
        return false;
      }
    }
    return true;
  }
}
