package dev.ts2java.spring.internal.describe;

import dev.ts2java.runtime.schema.internal.ArrayNode;
import dev.ts2java.runtime.schema.internal.ChoiceNode;
import dev.ts2java.runtime.schema.internal.IntersectionNode;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.ObjectNode;
import dev.ts2java.runtime.schema.internal.RecordNode;
import dev.ts2java.runtime.schema.internal.StringBoolNode;
import dev.ts2java.runtime.schema.internal.TupleNode;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Describes what a schema takes from its nodes alone, where a transform hides it from Java. */
final class SentValues {
  private final Set<Node> open = Collections.newSetFromMap(new IdentityHashMap<>());

  Keywords describe(Node node) {
    Ruling ruling = Ruling.of(node, true, false);
    Node core = ruling.core();
    if (core == null || !open.add(core)) {
      return Keywords.any();
    }
    Keywords schema = ruling.limit(structureOf(core));
    open.remove(core);
    return ruling.withDefault(ruling.takesNull(false) ? schema.orNull() : schema);
  }

  private Keywords structureOf(Node core) {
    if (!core.options().isEmpty()) {
      return Keywords.anyOf(all(core.options()));
    } else if (core instanceof ChoiceNode choice) {
      List<Object> literals = new ArrayList<>();
      for (Object value : choice.values()) {
        if (value != null && !Values.isUndefined(value)) {
          literals.add(value);
        }
      }
      Keywords among = Keywords.among(literals);
      return choice.values().stream().anyMatch(Objects::isNull) ? among.orNull() : among;
    } else if (core instanceof ArrayNode array) {
      return Keywords.arrayOf(describe(array.item()));
    } else if (core instanceof TupleNode tuple) {
      Node rest = tuple.rest().node();
      int least = (int) tuple.items().stream().filter(SentValues::isRequired).count();
      return Keywords.tupleOf(all(tuple.items()), least, rest == null ? null : describe(rest));
    } else if (core instanceof RecordNode record) {
      return Keywords.of("object").with("additionalProperties", describe(record.entries()));
    } else if (core instanceof IntersectionNode both) {
      return Keywords.any().with("allOf", all(List.of(both.left(), both.right())));
    } else if (core instanceof ObjectNode object) {
      return objectOf(object);
    } else if (core instanceof StringBoolNode) {
      return Keywords.of("string");
    }
    return switch (core.kind()) {
      case "string", "number", "integer", "boolean", "null", "object" -> Keywords.of(core.kind());
      case "date" -> Keywords.of("string").with("format", "date-time");
      case "never", "undefined" -> Keywords.never();
      default -> Keywords.any();
    };
  }

  private Keywords objectOf(ObjectNode object) {
    Map<String, Keywords> properties = new LinkedHashMap<>();
    List<String> required = new ArrayList<>();
    for (String name : object.keys()) {
      Node field = object.fieldsNamed(name).get(0);
      properties.put(name, describe(field));
      if (isRequired(field)) {
        required.add(name);
      }
    }
    Keywords schema =
        Keywords.of("object").with("properties", properties).with("required", required);
    Node others = object.rest().node();
    if (object.rest().isRefused()) {
      return schema.with("additionalProperties", false);
    }
    return others == null ? schema : schema.with("additionalProperties", describe(others));
  }

  static boolean isRequired(Node node) {
    return !Ruling.of(node, true, false).takesAbsence(false);
  }

  private List<Keywords> all(List<Node> nodes) {
    return nodes.stream().map(this::describe).toList();
  }
}
