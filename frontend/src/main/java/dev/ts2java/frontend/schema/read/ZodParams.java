package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The last argument of most of zod's calls: a message, or an object of messages and options. */
final class ZodParams {
  /** zod 3 gives an error map the default message, and takes the new one from an object. */
  private static final String ERROR_MAP =
      "(issue) => $0(issue, { defaultError: issue.message, data: issue.input }).message";

  private final Call call;
  private final Map<String, Value> options;

  ZodParams(Call call, int position) {
    this.call = call;
    Value given = call.get(position);
    this.options =
        given instanceof Value.Entries || !call.has(position)
            ? call.options(position)
            : new LinkedHashMap<>(Map.of("error", given));
  }

  /** Removes an option that the caller reads itself. */
  @Nullable Value take(String key) {
    return options.remove(key);
  }

  /** Adds an option that the call passes by position. */
  void put(String key, Value value) {
    options.put(key, value);
  }

  /** Adds the message alone. */
  Schema applyMessageTo(Schema schema) {
    options.keySet().retainAll(Set.of("message", "error"));
    return applyTo(schema);
  }

  /** A format, which gets the options that are no messages. */
  Schema format(Schema schema, String name) {
    Map<String, Value> own = new LinkedHashMap<>(options);
    own.keySet().removeIf(ZodParams::isCommon);
    options.keySet().removeAll(own.keySet());
    return applyTo(call.format(schema, name, own));
  }

  private static boolean isCommon(String key) {
    return key.matches(
        "message|error|errorMap|required_error|invalid_type_error|description|abort|coerce");
  }

  /** Adds the messages to the rule that a schema ends in. An option that is left is not known. */
  Schema applyTo(Schema schema) {
    Schema result = isOn(take("coerce")) ? call.step(schema, Rule.COERCE) : schema;
    Value description = take("description");
    for (Map.Entry<String, Value> it : options.entrySet()) {
      result = modified(result, it.getKey(), it.getValue());
    }
    return description == null ? result : new Schema.Described(result, call.text(description));
  }

  private Schema modified(Schema schema, String key, Value value) {
    return switch (key) {
      case "message", "error" -> call.step(schema, Rule.MESSAGE, message(value, false));
      case "errorMap" -> call.step(schema, Rule.MESSAGE, message(value, true));
      case "required_error" -> call.step(schema, Rule.REQUIRED_MESSAGE, text(value));
      case "invalid_type_error" -> call.step(schema, Rule.INVALID_TYPE_MESSAGE, text(value));
      case "path" -> call.step(schema, Rule.PATH, call.choices(value).toArray(Value[]::new));
      case "abort", "fatal" -> isOn(value) ? call.step(schema, Rule.ABORT) : schema;
      // These only add to the issue, or to how it is found.
      case "params", "unionFallback" -> schema;
      default -> throw call.unknown("option '" + key + "' of '" + call.name + "'");
    };
  }

  private Value text(Value value) {
    return value instanceof Value.Unknown ? value : new Value.Constant(call.text(value));
  }

  private Value message(Value value, boolean inObject) {
    if (!(value instanceof Value.Closure)) {
      return text(value);
    }
    Value always = call.constantResult(value);
    if (always instanceof Value.Entries it && it.entries().containsKey("message")) {
      return text(Objects.requireNonNull(it.entries().get("message")).value().get());
    } else if (always instanceof Value.Constant) {
      return text(always);
    }
    return inObject ? new Value.Adapter(call.span(), ERROR_MAP, List.of(value), false) : value;
  }

  private boolean isOn(@Nullable Value option) {
    if (option == null || option instanceof Value.Constant) {
      return option != null && ConstantOperators.isTruthy(option);
    }
    throw call.notKnown(option, "an option");
  }
}
