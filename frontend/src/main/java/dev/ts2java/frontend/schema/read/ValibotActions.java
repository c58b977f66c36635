package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the actions of valibot's pipe. */
final class ValibotActions {
  private static final Map<String, Rule> COUNTS =
      Map.of(
          "minLength", Rule.MIN_LENGTH,
          "maxLength", Rule.MAX_LENGTH,
          "length", Rule.LENGTH,
          "notLength", Rule.NOT_LENGTH,
          "minSize", Rule.MIN_LENGTH,
          "maxSize", Rule.MAX_LENGTH,
          "size", Rule.LENGTH,
          "notSize", Rule.NOT_LENGTH,
          "minEntries", Rule.MIN_ENTRIES,
          "maxEntries", Rule.MAX_ENTRIES);

  private static final Map<String, Rule> WITH_VALUE =
      Map.of(
          "minValue", Rule.MIN,
          "maxValue", Rule.MAX,
          "gtValue", Rule.GREATER_THAN,
          "ltValue", Rule.LESS_THAN,
          "value", Rule.VALUE,
          "notValue", Rule.NOT_VALUE,
          "toMinValue", Rule.TO_MIN_VALUE,
          "toMaxValue", Rule.TO_MAX_VALUE,
          "includes", Rule.INCLUDES,
          "excludes", Rule.EXCLUDES);

  private static final Map<String, Rule> PLAIN =
      Map.of(
          "nonEmpty", Rule.NON_EMPTY,
          "integer", Rule.INTEGER,
          "safeInteger", Rule.SAFE_INTEGER,
          "finite", Rule.FINITE,
          "trim", Rule.TRIM,
          "trimStart", Rule.TRIM_START,
          "trimEnd", Rule.TRIM_END,
          "toLowerCase", Rule.TO_LOWER_CASE,
          "toUpperCase", Rule.TO_UPPER_CASE);

  private ValibotActions() {}

  static Schema apply(Schema schema, Call call) {
    Rule count = COUNTS.get(call.name);
    Rule withValue = WITH_VALUE.get(call.name);
    Rule plain = PLAIN.get(call.name);
    if (count != null) {
      return said(call.step(schema, count, call.count(call.get(0))), call, 1);
    } else if (withValue != null) {
      return said(call.step(schema, withValue, call.computable(0)), call, 1);
    } else if (plain != null) {
      return said(call.step(schema, plain), call, 0);
    }
    Schema coded = withCode(schema, call);
    return coded != null ? coded : other(schema, call);
  }

  private static Schema other(Schema schema, Call call) {
    Value first = call.get(0);
    return switch (call.name) {
      case "multipleOf" -> said(call.step(schema, Rule.MULTIPLE_OF, call.number(first)), call, 1);
      case "values" -> said(listing(schema, Rule.VALUES, first, call), call, 1);
      case "notValues" -> said(listing(schema, Rule.NOT_VALUES, first, call), call, 1);
      case "regex" -> said(call.pattern(schema, call.regex(first)), call, 1);
      case "startsWith", "endsWith" ->
          said(
              call.step(
                  schema,
                  call.name.equals("startsWith") ? Rule.STARTS_WITH : Rule.ENDS_WITH,
                  new Value.Constant(call.text(first))),
              call,
              1);
      case "normalize" ->
          call.step(
              schema, Rule.NORMALIZE, new Value.Constant(call.has(0) ? call.text(first) : "NFC"));
      case "toNumber", "toString", "toBoolean", "toDate", "toBigint" ->
          said(
              call.step(
                  schema,
                  Rule.CONVERT,
                  new Value.Constant(call.name.substring(2).toLowerCase(Locale.ROOT))),
              call,
              0);
      case "forward" -> listing(call.apply(schema, first), Rule.PATH, call.get(1), call);
      case "brand", "flavor" ->
          first instanceof Value.Constant
              ? new Schema.Branded(schema, ConstantOperators.text(first), call.span())
              : schema;
      case "description" ->
          first instanceof Value.Constant ? new Schema.Described(schema, call.text(first)) : schema;
      case "title", "metadata", "examples", "readonly" -> schema;
      default -> format(schema, call);
    };
  }

  private static @Nullable Schema withCode(Schema schema, Call call) {
    return switch (call.name) {
      case "check" -> said(call.step(schema, Rule.REFINE, call.callback(call.get(0))), call, 1);
      case "guard" ->
          Call.narrowed(
              call.step(
                  said(call.step(schema, Rule.REFINE, call.callback(call.get(0))), call, 1),
                  Rule.ABORT),
              call.get(0));
      case "partialCheck" ->
          call.step(
              said(call.step(schema, Rule.REFINE, call.callback(call.get(1))), call, 2),
              Rule.PARTIAL,
              new Value.Items(
                  call.items(call.get(0)).stream()
                      .<Value>map(it -> new Value.Items(call.choices(it)))
                      .toList()));
      case "transform" -> call.step(schema, Rule.TRANSFORM, call.callback(call.get(0)));
      case "everyItem", "someItem" -> {
        Schema tested = overItems(schema, Rule.REFINE, call.name.replace("Item", ""), call);
        yield call.has(1)
            ? said(tested, call, 1)
            : call.step(tested, Rule.MESSAGE, new Value.Constant("Invalid item: Received Array"));
      }
      case "filterItems" -> overItems(schema, Rule.TRANSFORM, "filter", call);
      case "mapItems" -> overItems(schema, Rule.TRANSFORM, "map", call);
      case "findItem" -> overItems(schema, Rule.TRANSFORM, "find", call);
      case "checkItems" -> checkItems(schema, call);
      case "parseJson" -> parseJson(schema, call);
      case "rawCheck" -> call.step(schema, Rule.SUPER_REFINE, rawCheck(call));
      case "rawTransform" ->
          throw new SchemaRefusal(
              call.span(), "'" + call.name + "'", "Write it with 'check' and 'transform'.");
      default -> null;
    };
  }

  private static Value rawCheck(Call call) {
    if (call.get(0) instanceof Value.Closure it) {
      return new Value.Payload(it);
    }
    throw call.unknown("'rawCheck' with a function that has no source");
  }

  private static Schema overItems(Schema schema, Rule rule, String method, Call call) {
    String source = "(items) => items." + method + "((item, index) => $0(item, index, items))";
    return call.step(
        schema,
        rule,
        new Value.Adapter(call.span(), source, List.of(call.callback(call.get(0))), true));
  }

  private static Schema parseJson(Schema schema, Call call) {
    if (call.has(0)) {
      throw call.unknown("'parseJson' with a reviver");
    }
    String source =
        "(text, issues) => { try { return JSON.parse(text) as unknown; } catch {"
            + " issues.addIssue({ code: 'parse_json', message: $0 }); return null; } }";
    Value message = new Value.Constant(call.has(1) ? call.text(call.get(1)) : "Invalid JSON");
    return call.step(
        schema,
        Rule.TRANSFORM_CHECKING,
        new Value.Adapter(call.span(), source, List.of(message), false));
  }

  /** Each item that fails is an issue at its own index. */
  private static Schema checkItems(Schema schema, Call call) {
    String source =
        "(items, issues) => items.forEach((item, index) => { if (!$0(item, index, items))"
            + " issues.addIssue({ message: $1, path: [index] }); })";
    Value message = new Value.Constant(call.has(1) ? call.text(call.get(1)) : "Invalid item");
    return call.step(
        schema,
        Rule.SUPER_REFINE,
        new Value.Adapter(call.span(), source, List.of(call.callback(call.get(0)), message), true));
  }

  private static Schema listing(Schema schema, Rule rule, Value list, Call call) {
    return call.step(schema, rule, call.choices(list).toArray(Value[]::new));
  }

  private static Schema format(Schema schema, Call call) {
    if (!FormatTable.has(call, call.name)) {
      throw call.unknown();
    }
    // One that has an option takes it before the message.
    Map<String, Value> options =
        FormatTable.optionsOf(call, call.name).stream()
            .collect(Collectors.toMap(it -> it, it -> call.get(0)));
    return said(call.format(schema, call.name, options), call, options.size());
  }

  /** With the author's message, which is a string or a function of the issue. */
  static Schema said(Schema schema, Call call, int position) {
    Value message = call.get(position);
    if (message instanceof Value.Closure) {
      return call.step(
          schema, Rule.MESSAGE, Objects.requireNonNullElse(call.constantResult(message), message));
    }
    return call.has(position)
        ? call.step(
            schema,
            Rule.MESSAGE,
            message instanceof Value.Unknown ? message : new Value.Constant(call.text(message)))
        : schema;
  }
}
