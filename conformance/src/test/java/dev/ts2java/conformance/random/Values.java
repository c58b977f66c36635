package dev.ts2java.conformance.random;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes up JSON values of a type, and damages them. A missing node stands for undefined. */
record Values(Evaluator evaluator, Dice dice) {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final List<Object> ANYTHING =
      List.of(NullNode.getInstance(), "text", 7, true, List.of(), List.of(7), Map.of());

  static JsonNode node(Object value) {
    return MAPPER.valueToTree(value);
  }

  /** Below {@code depth}, all that may be left out is left out. */
  JsonNode of(Type written, int depth) {
    Type type = evaluator.evaluate(written);
    if (type instanceof Type.Literal it) {
      return it.value();
    } else if (type instanceof Type.Union it) {
      return of(dice.pick(it.members()), depth);
    } else if (type instanceof Type.Array it) {
      return append(MAPPER.createArrayNode(), it.element(), depth);
    } else if (type instanceof Type.Dictionary it) {
      return object(new Type.Struct(List.of(), it.value()), depth);
    } else if (type instanceof Type.Tuple it) {
      return tuple(it, depth);
    } else if (type instanceof Type.Struct it) {
      return object(it, depth);
    }
    return switch ((Type.Keyword) type) {
      case STRING -> node(dice.pick(Words.STRINGS));
      case NUMBER -> node(dice.pick(Words.NUMBERS));
      case BOOLEAN -> node(dice.oneIn(2));
      case UNKNOWN -> node(dice.pick(ANYTHING));
      case NULL -> NullNode.getInstance();
      case UNDEFINED -> MissingNode.getInstance();
    };
  }

  private ArrayNode append(ArrayNode array, Type element, int depth) {
    for (JsonNode item : dice.several(0, depth > 0 ? 2 : 0, () -> of(element, depth - 1))) {
      if (!item.isMissingNode()) {
        array.add(item);
      }
    }
    return array;
  }

  /** An array cannot hold undefined, so a tuple that needs it keeps the missing node. */
  private JsonNode tuple(Type.Tuple tuple, int depth) {
    ArrayNode array = MAPPER.createArrayNode();
    for (Type item : tuple.items()) {
      JsonNode value = of(item, depth - 1);
      if (array.size() >= tuple.required() && (value.isMissingNode() || dice.oneIn(2))) {
        return array;
      }
      array.add(value);
    }
    return tuple.rest() == null ? array : append(array, tuple.rest(), depth);
  }

  private JsonNode object(Type.Struct struct, int depth) {
    ObjectNode object = MAPPER.createObjectNode();
    for (Type.Property property : struct.properties()) {
      if (!property.optional() || (depth > 0 && !dice.oneIn(3))) {
        object.set(property.name(), of(property.type(), depth - 1));
      }
    }
    if (struct.others() != null && depth > 0) {
      for (String key : dice.distinct(dice.between(0, 2), List.of("k", "", "x y"))) {
        object.set(key, of(struct.others(), depth - 1));
      }
    }
    return object.removeIf(JsonNode::isMissingNode);
  }

  static boolean isJson(JsonNode value) {
    return !value.isMissingNode() && value.valueStream().allMatch(Values::isJson);
  }

  /** A copy with one part removed or replaced, which may still be of the type. */
  JsonNode damaged(JsonNode value) {
    if (value.isEmpty() || dice.oneIn(6)) {
      return node(dice.pick(ANYTHING));
    } else if (value instanceof ObjectNode object) {
      String key = dice.pick(new ArrayList<>(object.properties())).getKey();
      ObjectNode copy = object.deepCopy();
      return dice.oneIn(4) ? copy.without(key) : copy.set(key, damaged(object.get(key)));
    }
    int index = dice.between(0, value.size() - 1);
    ArrayNode copy = value.deepCopy();
    copy.set(index, damaged(value.get(index)));
    return copy;
  }
}
