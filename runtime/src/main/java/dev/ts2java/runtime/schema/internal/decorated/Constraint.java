package dev.ts2java.runtime.schema.internal.decorated;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.schema.internal.Preset;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One decorator that may refuse a value. Its functions take the value and its place.
 *
 * @param code the library's name for it, which a property reports once
 * @param arguments what {@code $constraint1} and the like stand for
 * @param condition takes the object and the value, and says whether it applies
 */
public record Constraint(
    String code,
    List<@Nullable Object> arguments,
    BiPredicate<@Nullable Object, Place> test,
    Function<Place, String> wording,
    boolean each,
    @Nullable BiFunction<Object, @Nullable Object, ? extends @Nullable Object> condition) {
  /** The code of {@code ValidateNested}, whose test is that of a value which is no object. */
  public static final String NESTED = "nestedValidation";

  /** A property of an object, while a constraint looks at it. */
  public record Place(
      Constraint constraint, Instance object, String property, @Nullable Object value) {
    /** Returns the library's {@code ValidationArguments}. */
    public Map<String, @Nullable Object> arguments() {
      Map<String, @Nullable Object> all = new LinkedHashMap<>();
      all.put("targetName", object.owner().name());
      all.put("property", property);
      all.put("object", object);
      all.put("value", value);
      all.put("constraints", new ArrayList<>(constraint.arguments()));
      return all;
    }
  }

  /** Returns a built-in one. Its message has a {@code %} where {@code each} adds words. */
  public static Constraint of(
      String code,
      String message,
      Predicate<@Nullable Object> test,
      @Nullable Object... arguments) {
    return new Constraint(
        code,
        Values.bareAll(arguments),
        (value, place) -> test.test(value),
        place -> forEach(message, place),
        false,
        null);
  }

  static String forEach(String message, Place place) {
    return message.replace(
        "%", place.constraint().each() ? "each value in $property" : "$property");
  }

  public Constraint onEach() {
    return new Constraint(code, arguments, test, wording, true, condition);
  }

  public Constraint worded(Function<Place, String> other) {
    return new Constraint(code, arguments, test, other, each, condition);
  }

  public Constraint onlyIf(BiFunction<Object, @Nullable Object, ? extends @Nullable Object> other) {
    return new Constraint(code, arguments, test, wording, each, other);
  }

  boolean accepts(Place place) {
    if (condition != null && !Js.truthy(condition.apply(place.object(), place.value()))) {
      return true;
    }
    List<?> items = each ? Values.items(place.value()) : null;
    if (items == null) {
      return test.test(place.value(), place);
    }
    boolean all = true;
    for (Object item : items) {
      all &= test.test(Values.bare(item), place);
    }
    return all;
  }

  String messageAt(Place place) {
    String message = wording.apply(place);
    for (int index = 0; index < arguments.size(); index++) {
      message = message.replace("$constraint" + (index + 1), spelled(arguments.get(index)));
    }
    Object value = place.value();
    if (value instanceof String || value instanceof Double || value instanceof Boolean) {
      message = message.replace("$value", Js.string(value));
    }
    return message
        .replace("$property", place.property())
        .replace("$target", place.object().owner().name());
  }

  private static String spelled(@Nullable Object argument) {
    List<?> items = Values.items(argument);
    if (items == null) {
      return Js.string(argument instanceof Preset it ? it.get() : argument);
    }
    StringJoiner text = new StringJoiner(", ");
    items.forEach(item -> text.add(Js.isNothing(item) ? "" : Js.string(item)));
    return text.toString();
  }
}
