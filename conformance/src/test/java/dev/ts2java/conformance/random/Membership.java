package dev.ts2java.conformance.random;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;

/** Tells which JSON values a type admits, by the rules in docs/json.md. */
record Membership(Evaluator evaluator) {
  boolean admits(Type written, JsonNode value) {
    Type type = evaluator.evaluate(written);
    if (type instanceof Type.Literal it) {
      return it.value().equals(value);
    } else if (type instanceof Type.Union it) {
      return it.members().stream().anyMatch(member -> admits(member, value));
    } else if (type instanceof Type.Array it) {
      return value.isArray() && value.valueStream().allMatch(item -> admits(it.element(), item));
    } else if (type instanceof Type.Dictionary it) {
      return value.isObject() && value.valueStream().allMatch(item -> admits(it.value(), item));
    } else if (type instanceof Type.Tuple it) {
      return value.isArray() && admitsItems(it, value);
    } else if (type instanceof Type.Struct it) {
      return value.isObject() && admitsProperties(it, value);
    }
    return switch ((Type.Keyword) type) {
      case STRING -> value.isTextual();
      case NUMBER -> value.isNumber();
      case BOOLEAN -> value.isBoolean();
      case UNKNOWN -> !value.isMissingNode();
      case NULL -> value.isNull();
      case UNDEFINED -> value.isMissingNode();
    };
  }

  private boolean admitsItems(Type.Tuple tuple, JsonNode array) {
    int fixed = tuple.items().size();
    return (array.size() <= fixed || tuple.rest() != null)
        && IntStream.range(0, Math.max(array.size(), tuple.required()))
            .allMatch(i -> admits(i < fixed ? tuple.items().get(i) : tuple.rest(), array.path(i)));
  }

  private boolean admitsProperties(Type.Struct struct, JsonNode object) {
    for (Type.Property property : struct.properties()) {
      JsonNode value = object.path(property.name());
      if (!(property.optional() && value.isMissingNode()) && !admits(property.type(), value)) {
        return false;
      }
    }
    return struct.others() == null
        || object.valueStream().allMatch(value -> admits(struct.others(), value));
  }
}
