package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the keywords of JSON Schema that TypeBox checks. It takes any other for an annotation. */
final class TypeBoxKeywords {
  /** In the order in which TypeBox reports them. */
  private static final List<String> CHECKED =
      List.of(
          "minLength",
          "maxLength",
          "pattern",
          "format",
          "exclusiveMaximum",
          "exclusiveMinimum",
          "maximum",
          "minimum",
          "multipleOf",
          "minItems",
          "maxItems",
          "uniqueItems",
          "minProperties",
          "maxProperties",
          "default",
          "description");

  /** Keywords that some validator enforces, and that would be lost without a word. */
  private static final Pattern NOT_READ =
      Pattern.compile(
          "(min|max)?[cC]ontains|(exclusiveM|m)(inimum|aximum)Timestamp|multipleOfTimestamp|not|if"
              + "|dependent(Required|Schemas)|dependencies|(one|any|all)Of|propertyNames"
              + "|patternProperties");

  private final Map<String, Value> registeredFormats;

  TypeBoxKeywords(Map<String, Value> registeredFormats) {
    this.registeredFormats = registeredFormats;
  }

  Schema apply(Schema schema, Call call, int position) {
    Map<String, Value> options = call.options(position);
    Schema result = closed(schema, options, call);
    for (String keyword : CHECKED) {
      Value value = options.get(keyword);
      result = value == null ? result : keyword(result, keyword, value, call);
    }
    for (String keyword : options.keySet()) {
      if (NOT_READ.matcher(keyword).matches()
          || (keyword.equals("enum") && !call.name.equals("Unsafe"))) {
        result = new Schema.Refused(result, refusal(keyword, call));
      }
    }
    return result;
  }

  private static SchemaRefusal refusal(String keyword, Call call) {
    return new SchemaRefusal(
        call.span(),
        "The keyword '" + keyword + "'",
        "Say the same with TypeBox's builders, such as a union of literals for an enum.");
  }

  private static Schema closed(Schema schema, Map<String, Value> options, Call call) {
    Value others =
        options.getOrDefault("additionalProperties", options.get("unevaluatedProperties"));
    if (others == null) {
      return schema;
    } else if (!(schema.core() instanceof Schema.Struct)) {
      boolean record = schema instanceof Schema.Compound it && it.kind() == Rule.RECORD;
      return record && others.equals(new Value.Constant(false))
          ? call.step(schema, Rule.STRICT)
          : others.equals(new Value.Constant(true))
              ? schema
              : new Schema.Refused(schema, refusal("additionalProperties", call));
    }
    return Structs.withOthers(
        schema,
        call,
        others instanceof Value.Constant
            ? ConstantOperators.isTruthy(others) ? Schema.Others.DEFAULT : Schema.Others.STRICT
            : new Schema.Others(Rule.CATCHALL, call.schemaOf(others)));
  }

  private Schema keyword(Schema schema, String keyword, Value value, Call call) {
    return switch (keyword) {
      case "minLength", "minItems" -> call.step(schema, Rule.MIN_LENGTH, call.count(value));
      case "maxLength", "maxItems" -> call.step(schema, Rule.MAX_LENGTH, call.count(value));
      case "minProperties" -> call.step(schema, Rule.MIN_ENTRIES, call.count(value));
      case "maxProperties" -> call.step(schema, Rule.MAX_ENTRIES, call.count(value));
      case "minimum" -> call.step(schema, Rule.MIN, value);
      case "maximum" -> call.step(schema, Rule.MAX, value);
      case "exclusiveMinimum" -> call.step(schema, Rule.GREATER_THAN, value);
      case "exclusiveMaximum" -> call.step(schema, Rule.LESS_THAN, value);
      case "multipleOf" -> call.step(schema, Rule.MULTIPLE_OF, call.number(value));
      case "pattern" -> call.pattern(schema, new Value.Regex(call.text(value), ""));
      case "format" -> format(schema, call.text(value), call);
      case "uniqueItems" ->
          ConstantOperators.isTruthy(value) ? call.step(schema, Rule.UNIQUE_ITEMS) : schema;
      case "default" -> value.isData() ? call.step(schema, Rule.WITH_DEFAULT, value) : schema;
      default ->
          value instanceof Value.Constant ? new Schema.Described(schema, call.text(value)) : schema;
    };
  }

  /** A format that the program registers is its own code. TypeBox checks those of strings only. */
  private Schema format(Schema schema, String name, Call call) {
    Value registered = registeredFormats.get(name);
    if (!(schema.core() instanceof Schema.Base it) || it.kind() != Rule.STRING) {
      return schema;
    } else if (registered != null) {
      return call.step(
          call.step(schema, Rule.REFINE, call.callback(registered)),
          Rule.MESSAGE,
          new Value.Constant("Expected string to match '" + name + "' format"));
    } else if (!FormatTable.has(call, name)) {
      throw new SchemaRefusal(
          call.span(),
          "The format '" + name + "'",
          "Register it with FormatRegistry.Set at the top level of a module. Its callback is translated.");
    }
    return call.format(schema, name, Map.of());
  }
}
