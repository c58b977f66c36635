package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one object schema from another, as every library can. */
final class Structs {
  private Structs() {}

  static Schema.Struct of(Schema schema, Call call) {
    if (schema.core() instanceof Schema.Struct it) {
      return it;
    }
    throw new SchemaRefusal(
        call.span(),
        "'" + call.name + "' of a schema whose properties are not known",
        "Apply it to an object schema.");
  }

  /** The changed object, under the refinements and messages that the old one had. */
  static Schema changed(Schema schema, Call call, UnaryOperator<Schema.Struct> change) {
    if (schema instanceof Schema.Named it && it.constant().isDefined()) {
      return changed(it.constant().value(), call, change);
    } else if (schema instanceof Schema.Step || schema instanceof Schema.Refused) {
      Schema.Layer layer = (Schema.Layer) schema;
      return layer.around(changed(layer.inner(), call, change));
    } else if (schema instanceof Schema.Layer it) {
      return changed(it.inner(), call, change);
    } else if (!(schema instanceof Schema.Struct) && isRefused(schema)) {
      return schema;
    }
    return change.apply(of(schema, call));
  }

  /** Whether it only stands in for a schema that could not be read. */
  private static boolean isRefused(Schema core) {
    return core instanceof Schema.Base it && it.kind() == Rule.UNKNOWN;
  }

  static Schema withFields(Schema schema, Call call, UnaryOperator<List<Schema.Field>> change) {
    return changed(
        schema, call, it -> new Schema.Struct(call.origin, change.apply(it.fields()), it.others()));
  }

  static Schema withOthers(Schema schema, Call call, Schema.Others others) {
    return changed(schema, call, it -> new Schema.Struct(call.origin, it.fields(), others));
  }

  /** A property that is declared again keeps its position. */
  static List<Schema.Field> joined(List<Schema.Field> first, List<Schema.Field> second) {
    Map<String, Schema.Field> byName = new LinkedHashMap<>();
    Stream.concat(first.stream(), second.stream()).forEach(it -> byName.put(it.name(), it));
    return List.copyOf(byName.values());
  }

  /** The properties with these names, in the order of the names. */
  static Schema pick(Schema schema, Call call, Collection<String> keys) {
    return withFields(
        schema,
        call,
        fields ->
            keys.stream()
                .distinct()
                .flatMap(key -> fields.stream().filter(it -> it.name().equals(key)))
                .toList());
  }

  static Schema omit(Schema schema, Call call, Collection<String> keys) {
    return withFields(
        schema, call, fields -> fields.stream().filter(it -> !keys.contains(it.name())).toList());
  }

  /** Changes the schemas of the properties with these names, or without names, of all. */
  static Schema each(
      Schema schema, Call call, @Nullable Collection<String> keys, UnaryOperator<Schema> change) {
    return withFields(
        schema,
        call,
        fields ->
            fields.stream()
                .map(
                    it ->
                        keys == null || keys.contains(it.name())
                            ? it.with(change.apply(it.schema()))
                            : it)
                .toList());
  }

  /** The schema without the {@code optional} at its outside. */
  static Schema required(Schema schema) {
    for (Schema layer = schema; layer != null; layer = layer.beneath()) {
      if (layer instanceof Schema.Step it && it.rule() == Rule.OPTIONAL) {
        return required(it.inner());
      } else if (layer instanceof Schema.Step it && it.rule() == Rule.NULLISH) {
        return it.inner().then(Rule.NULLABLE, it.span());
      } else if (layer instanceof Schema.Step) {
        break;
      }
    }
    return schema;
  }

  /** An {@code optional} of one that is so already changes nothing. */
  static Schema optional(Schema schema, Call call) {
    return schema instanceof Schema.Step it
            && it.arguments().isEmpty()
            && (it.rule() == Rule.OPTIONAL || it.rule() == Rule.NULLISH)
        ? schema
        : call.step(schema, Rule.OPTIONAL);
  }

  static Schema keysOf(Schema schema, Call call) {
    return call.oneOf(
        of(schema, call).fields().stream()
            .<Value>map(it -> new Value.Constant(it.name()))
            .toList());
  }

  /** The properties as an object of schemas; null where it is no object. */
  static @Nullable Value shapeOf(Schema schema) {
    if (!(schema.core() instanceof Schema.Struct struct)) {
      return null;
    }
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    struct
        .fields()
        .forEach(it -> entries.put(it.name(), new Value.Entry(it.span(), it.doc(), it.schema())));
    return new Value.Entries(entries);
  }

  /** What an {@code optional}, a {@code nullable} or a default wraps, or an array's items. */
  static @Nullable Schema unwrapped(Schema schema) {
    for (Schema layer = schema; layer != null; layer = layer.beneath()) {
      if (layer instanceof Schema.Step it && it.rule().effect() == Rule.Effect.WRAPS) {
        return it.rule() == Rule.NULLISH && schema.origin().dialect() != Dialect.VALIBOT
            ? it.inner().then(Rule.NULLABLE, it.span())
            : it.inner();
      }
    }
    return itemOf(schema);
  }

  static @Nullable Schema itemOf(Schema schema) {
    return schema.core() instanceof Schema.Compound it && it.kind() == Rule.ARRAY
        ? it.parts().get(0)
        : null;
  }

  /** The values of an enum, or the members of a union. */
  static @Nullable Value optionsOf(Schema schema) {
    if (schema.core() instanceof Schema.Compound it) {
      return new Value.Items(List.copyOf(it.parts()));
    }
    return schema.core() instanceof Schema.Base it ? new Value.Items(it.arguments()) : null;
  }
}
