package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.types.Primitives;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-ins that schemas are built with. Each gives null where it cannot tell the result. */
final class PureCalls {
  private static final Map<String, Double> NUMBERS =
      Map.of(
          "Infinity", Double.POSITIVE_INFINITY,
          "Number.POSITIVE_INFINITY", Double.POSITIVE_INFINITY,
          "Number.NEGATIVE_INFINITY", Double.NEGATIVE_INFINITY,
          "Number.MAX_SAFE_INTEGER", 0x1p53 - 1,
          "Number.MIN_SAFE_INTEGER", 1 - 0x1p53,
          "Number.MAX_VALUE", Double.MAX_VALUE,
          "Number.EPSILON", Math.ulp(1.0),
          "Math.PI", Math.PI);

  private final FunctionRunner functions;
  private final List<Value> arguments;
  private final Value.Unknown place;

  PureCalls(FunctionRunner functions, List<Value> arguments, Value.Unknown place) {
    this.functions = functions;
    this.arguments = arguments;
    this.place = place;
  }

  static @Nullable Value constant(String name) {
    Double number = NUMBERS.get(name);
    return number == null ? null : new Value.Constant(number);
  }

  static @Nullable Value property(Value owner, String key) {
    if (owner instanceof Value.Entries it) {
      Value.Entry entry = it.entries().get(key);
      return entry == null ? Value.Nothing.UNDEFINED : entry.value().get();
    } else if (owner instanceof Value.Items it && key.matches("\\d{1,9}")) {
      int index = Integer.parseInt(key);
      return index < it.items().size() ? it.items().get(index) : Value.Nothing.UNDEFINED;
    } else if (owner instanceof Value.Items it && key.equals("length")) {
      return new Value.Constant((double) it.items().size());
    } else if (owner instanceof Value.Regex it && key.matches("source|flags")) {
      return new Value.Constant(key.equals("source") ? it.pattern() : it.flags());
    }
    return owner instanceof Value.Constant it
            && it.value() instanceof String text
            && key.equals("length")
        ? new Value.Constant((double) text.length())
        : null;
  }

  private Value argument(int position) {
    return position < arguments.size() ? arguments.get(position) : Value.Nothing.UNDEFINED;
  }

  /** A global function, by a name such as {@code Object.keys}. */
  @Nullable Value global(String name) {
    Value first = argument(0);
    if (first instanceof Value.Entries it && name.startsWith("Object.")) {
      return ofObject(name, it);
    } else if (name.startsWith("Math.")) {
      return math(name);
    }
    return switch (name) {
      case "Object.freeze" -> first;
      case "Object.fromEntries" -> first instanceof Value.Items it ? fromEntries(it) : null;
      case "Array.from" ->
          first instanceof Value.Items it && arguments.size() == 1
              ? list(it.items().stream())
              : null;
      case "Array.isArray" ->
          first instanceof Value.Unknown ? null : new Value.Constant(first instanceof Value.Items);
      case "String" ->
          ConstantOperators.isPrimitive(first)
              ? new Value.Constant(ConstantOperators.text(first))
              : null;
      case "BigInt" ->
          ConstantOperators.isPrimitive(first) && ConstantOperators.text(first).matches("-?\\d+")
              ? new Value.Constant(new BigInteger(ConstantOperators.text(first)))
              : null;
      case "RegExp" -> regExp(first, argument(1));
      default -> null;
    };
  }

  private static @Nullable Value regExp(Value source, Value flags) {
    if (!ConstantOperators.isPrimitive(flags)) {
      return null;
    }
    String given = flags == Value.Nothing.UNDEFINED ? null : ConstantOperators.text(flags);
    if (source instanceof Value.Regex it) {
      return new Value.Regex(it.pattern(), Objects.requireNonNullElse(given, it.flags()));
    }
    return source instanceof Value.Constant
        ? new Value.Regex(ConstantOperators.text(source), Objects.requireNonNullElse(given, ""))
        : null;
  }

  private @Nullable Value math(String name) {
    if (arguments.isEmpty()
        || !arguments.stream()
            .allMatch(it -> it instanceof Value.Constant each && each.value() instanceof Double)) {
      return null;
    }
    double[] numbers =
        arguments.stream().mapToDouble(it -> (Double) ((Value.Constant) it).value()).toArray();
    Double result =
        switch (name) {
          case "Math.min" -> (Double) DoubleStream.of(numbers).min().orElseThrow();
          case "Math.max" -> (Double) DoubleStream.of(numbers).max().orElseThrow();
          case "Math.floor" -> (Double) Math.floor(numbers[0]);
          case "Math.ceil" -> (Double) Math.ceil(numbers[0]);
          case "Math.abs" -> (Double) Math.abs(numbers[0]);
          case "Math.pow" -> (Double) StrictMath.pow(numbers[0], numbers[numbers.length - 1]);
          default -> null;
        };
    return result == null ? null : new Value.Constant(result);
  }

  private @Nullable Value ofObject(String name, Value.Entries object) {
    Stream<Map.Entry<String, Value.Entry>> entries = object.entries().entrySet().stream();
    return switch (name) {
      case "Object.freeze" -> object;
      case "Object.keys" -> list(entries.map(it -> new Value.Constant(it.getKey())));
      case "Object.values" -> list(entries.map(it -> it.getValue().value().get()));
      case "Object.entries" ->
          list(
              entries.map(
                  it ->
                      list(
                          Stream.of(
                              new Value.Constant(it.getKey()), it.getValue().value().get()))));
      case "Object.assign" -> assigned(object);
      default -> null;
    };
  }

  private @Nullable Value assigned(Value.Entries target) {
    Map<String, Value.Entry> all = new LinkedHashMap<>();
    for (Value source : arguments) {
      if (!(source instanceof Value.Entries it)) {
        return null;
      }
      all.putAll(it.entries());
    }
    functions.requireOwn(target, place);
    target.entries().putAll(all);
    return target;
  }

  private @Nullable Value fromEntries(Value.Items pairs) {
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    for (Value pair : pairs.items()) {
      if (!(pair instanceof Value.Items it)
          || it.items().size() < 2
          || !ConstantOperators.isPrimitive(it.items().get(0))) {
        return null;
      }
      entries.put(
          ConstantOperators.text(it.items().get(0)),
          new Value.Entry(place.expression().span(), null, it.items().get(1)));
    }
    return functions.own(new Value.Entries(entries));
  }

  @Nullable Value method(Value owner, String name) {
    if (owner instanceof Value.Items it) {
      return ofArray(it, name);
    }
    return owner instanceof Value.Constant it
            && arguments.stream().allMatch(Value.Constant.class::isInstance)
        ? ofText(it.value(), name)
        : null;
  }

  private @Nullable Value ofText(Object owner, String name) {
    String text = Primitives.text(owner);
    String given = ConstantOperators.text(argument(0));
    return switch (name) {
      case "toString" -> arguments.isEmpty() ? new Value.Constant(text) : null;
      case "toUpperCase" -> new Value.Constant(text.toUpperCase(Locale.ROOT));
      case "toLowerCase" -> new Value.Constant(text.toLowerCase(Locale.ROOT));
      case "startsWith" ->
          arguments.size() == 1 ? new Value.Constant(text.startsWith(given)) : null;
      case "endsWith" -> arguments.size() == 1 ? new Value.Constant(text.endsWith(given)) : null;
      case "charAt" ->
          given.equals("0") && !text.isEmpty() ? new Value.Constant(text.substring(0, 1)) : null;
      case "slice" -> {
        int[] range = range(text.length());
        yield range == null ? null : new Value.Constant(text.substring(range[0], range[1]));
      }
      case "split" ->
          arguments.size() == 1 && !given.isEmpty()
              ? list(Stream.of(text.split(Pattern.quote(given), -1)).map(Value.Constant::new))
              : null;
      default -> null;
    };
  }

  private @Nullable Value ofArray(Value.Items array, String name) {
    List<Value> items = List.copyOf(array.items());
    return switch (name) {
      case "map" -> list(results(array).stream());
      case "flatMap" -> flattened(results(array));
      case "flat" -> arguments.isEmpty() ? flattened(items) : null;
      case "concat" -> flattened(Stream.concat(Stream.of(array), arguments.stream()).toList());
      case "filter" -> filtered(items, results(array));
      case "forEach" -> {
        results(array);
        yield Value.Nothing.UNDEFINED;
      }
      case "reduce" -> arguments.size() == 2 ? reduced(items) : null;
      case "push" -> {
        functions.requireOwn(array, place);
        array.items().addAll(arguments);
        yield new Value.Constant((double) array.items().size());
      }
      case "slice" -> {
        int[] range = range(items.size());
        yield range == null ? null : list(items.subList(range[0], range[1]).stream());
      }
      case "join", "includes" ->
          Stream.concat(items.stream(), arguments.stream())
                  .allMatch(Value.Constant.class::isInstance)
              ? ofConstants(items, name)
              : null;
      default -> null;
    };
  }

  private Value ofConstants(List<Value> items, String name) {
    return new Value.Constant(
        name.equals("join")
            ? items.stream()
                .map(ConstantOperators::text)
                .collect(
                    Collectors.joining(
                        arguments.isEmpty() ? "," : ConstantOperators.text(argument(0))))
            : (Object)
                items.stream()
                    .anyMatch(
                        it ->
                            Objects.equals(
                                true, ConstantOperators.areEqual(it, argument(0), true))));
  }

  private List<Value> results(Value.Items array) {
    List<Value> items = List.copyOf(array.items());
    return IntStream.range(0, items.size())
        .mapToObj(
            i ->
                functions.run(
                    argument(0),
                    List.of(items.get(i), new Value.Constant((double) i), array),
                    place))
        .toList();
  }

  private @Nullable Value flattened(List<Value> parts) {
    return parts.stream().anyMatch(Value.Unknown.class::isInstance)
        ? null
        : list(
            parts.stream()
                .flatMap(
                    it -> it instanceof Value.Items each ? each.items().stream() : Stream.of(it)));
  }

  private @Nullable Value filtered(List<Value> items, List<Value> verdicts) {
    return verdicts.stream().anyMatch(Value.Unknown.class::isInstance)
        ? null
        : list(
            IntStream.range(0, items.size())
                .filter(i -> ConstantOperators.isTruthy(verdicts.get(i)))
                .mapToObj(items::get));
  }

  private Value reduced(List<Value> items) {
    Value total = argument(1);
    for (int i = 0; i < items.size(); i++) {
      total =
          functions.run(
              argument(0), List.of(total, items.get(i), new Value.Constant((double) i)), place);
    }
    return total;
  }

  /** The start and the end that {@code slice} is given. */
  private int @Nullable [] range(int length) {
    int[] range = {0, length};
    for (int i = 0; i < Math.min(2, arguments.size()); i++) {
      if (!(argument(i) instanceof Value.Constant it && it.value() instanceof Double number)) {
        return null;
      }
      int given = number.intValue();
      range[i] = given < 0 ? Math.max(0, length + given) : Math.min(given, length);
    }
    range[1] = Math.max(range[0], range[1]);
    return range;
  }

  private Value list(Stream<? extends Value> items) {
    return functions.own(new Value.Items(items.collect(Collectors.toCollection(ArrayList::new))));
  }
}
