package dev.ts2java.translator.generate.declarations;

import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.schema.Library;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Generates the constant data among the arguments of a schema's rules. */
final class SchemaData {
  /** How many pairs {@code Map.of} takes. */
  private static final int PAIRS = 10;

  private SchemaData() {}

  static Value of(Argument argument) {
    if (argument instanceof Argument.Literal it) {
      return literal(it.value());
    } else if (argument instanceof Argument.Regex it) {
      return make(
          JsRegExp.class, "of", List.of(Value.constant(it.pattern()), Value.constant(it.flags())));
    } else if (argument instanceof Argument.Undefined) {
      return Java.constant(Value.ANY, Java.classOf(Library.class), "UNDEFINED");
    } else if (!fitsFactories(argument)) {
      return make(Library.class, "json", List.of(Value.constant(json(argument))));
    }
    return argument instanceof Argument.Items it
        ? make(List.class, "of", it.items().stream().map(SchemaData::of).toList())
        : map((Argument.Entries) argument);
  }

  /** A map whose order does not matter. */
  static Value map(Argument.Entries node) {
    List<List<Value>> pairs =
        node.entries().entrySet().stream()
            .map(it -> List.of(Value.constant(it.getKey()), of(it.getValue())))
            .toList();
    return pairs.size() > PAIRS
        ? make(
            Map.class, "ofEntries", pairs.stream().map(it -> make(Map.class, "entry", it)).toList())
        : make(Map.class, "of", pairs.stream().flatMap(List::stream).toList());
  }

  private static Value make(Class<?> home, String factory, List<Value> arguments) {
    return Java.callStatic(Effect.READS, Value.ANY, home, factory, arguments);
  }

  private static Value literal(@Nullable Object value) {
    if (value instanceof BigInteger it) {
      return Java.create(Value.BIG_INTEGER, Value.constant(it.toString()));
    }
    return value == null
        ? Value.NULL
        : value instanceof Double it && it == it.intValue()
            ? Java.literal(Value.INT32, it.intValue())
            : Value.constant(value);
  }

  /**
   * {@code List.of} and {@code Map.of} take no null, and the latter forgets the order of its keys.
   */
  private static boolean fitsFactories(Argument argument) {
    if (argument instanceof Argument.Items it) {
      return it.items().stream().allMatch(SchemaData::fitsFactories);
    } else if (argument instanceof Argument.Entries it) {
      return (it.entries().size() < 2 || !isJson(argument))
          && it.entries().values().stream().allMatch(SchemaData::fitsFactories);
    }
    return !(argument instanceof Argument.Literal it && it.value() == null);
  }

  private static boolean isJson(Argument argument) {
    List<Argument> parts = new ArrayList<>();
    argument.forEach(parts::add);
    return parts.stream()
        .noneMatch(
            it ->
                it instanceof Argument.Regex
                    || (it instanceof Argument.Literal each && each.value() instanceof BigInteger));
  }

  private static String json(Argument argument) {
    if (argument instanceof Argument.Items it) {
      return it.items().stream().map(SchemaData::json).collect(Collectors.joining(", ", "[", "]"));
    } else if (argument instanceof Argument.Entries it) {
      return it.entries().entrySet().stream()
          .filter(entry -> !(entry.getValue() instanceof Argument.Undefined))
          .map(entry -> Json.stringify(entry.getKey()) + ": " + json(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return argument instanceof Argument.Literal it
        ? String.valueOf(Json.stringify(it.value()))
        : "null";
  }
}
