package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the types of object schemas. Each is distinct, so no two share a class. */
final class ObjectTypes {
  private final Expansion expansion;
  private final OutputTypes types;

  ObjectTypes(Expansion expansion, OutputTypes types) {
    this.expansion = expansion;
    this.types = types;
  }

  /** Whether a schema is an object with properties, written in place, under checks alone. */
  static boolean isObject(Schema schema) {
    Schema core = withoutChecks(schema);
    List<Schema.Field> fields = core instanceof Schema.Named ? null : fieldsOf(core);
    return fields != null && !fields.isEmpty();
  }

  /** The schema inside the layers that leave its type as it is. */
  static Schema withoutChecks(Schema schema) {
    return schema instanceof Schema.Layer it
            && !(it instanceof Schema.Typed)
            && (!(it instanceof Schema.Step step) || onlyChecks(step))
        ? withoutChecks(it.inner())
        : schema;
  }

  private static boolean onlyChecks(Schema.Step step) {
    return step.rule().effect() == Rule.Effect.CHECKS
        || step.rule().effect() == Rule.Effect.MODIFIES;
  }

  /** The properties of an object, or of objects that have none in common; else null. */
  static @Nullable List<Schema.Field> fieldsOf(Schema schema) {
    Schema beneath = schema.beneath();
    if (schema instanceof Schema.Typed || (schema instanceof Schema.Step it && !onlyChecks(it))) {
      return null;
    } else if (beneath != null) {
      return fieldsOf(beneath);
    } else if (schema instanceof Schema.Struct it) {
      return it.fields();
    } else if (!(schema instanceof Schema.Compound it) || it.kind() != Rule.INTERSECTION) {
      return null;
    }
    List<Schema.Field> all = new ArrayList<>();
    for (Schema part : ((Schema.Compound) schema).parts()) {
      List<Schema.Field> own = fieldsOf(part);
      if (own == null) {
        return null;
      }
      all.addAll(own);
    }
    return all.stream().map(Schema.Field::name).distinct().count() == all.size() ? all : null;
  }

  TypeNode of(Schema.Struct struct, Hint hint) {
    return members(struct, struct.fields(), List.of(struct.others()), hint);
  }

  TypeNode ofIntersection(Schema.Compound schema, Hint hint) {
    return members(
        schema, Objects.requireNonNull(fieldsOf(schema)), othersIn(schema).toList(), hint);
  }

  private static Stream<Schema.Others> othersIn(Schema schema) {
    return schema.core() instanceof Schema.Struct it
        ? Stream.of(it.others())
        : ((Schema.Compound) schema.core()).parts().stream().flatMap(ObjectTypes::othersIn);
  }

  private TypeNode members(
      Schema schema, List<Schema.Field> fields, List<Schema.Others> others, Hint hint) {
    Span span = schema.origin().span();
    List<Member> members = new ArrayList<>();
    for (Schema.Field field : fields) {
      members.add(property(field, types.at(field.schema(), hint.then(field.name()))));
    }
    others.stream()
        .flatMap(it -> Stream.ofNullable(types.restOf(it, span, hint.then("value"))))
        .limit(1)
        .forEach(rest -> members.add(index(span, TypeNode.Word.STRING, rest)));
    return new TypeNode.Members(span, members);
  }

  private Member property(Schema.Field field, OutputType output) {
    Span doc = SchemaDocs.of(field, expansion.withLimits);
    return new Member.Property(
        field.span(),
        new Modifiers(Set.of(Modifiers.Keyword.DISTINCT), List.of(), doc),
        new PropertyName.Text(field.span(), field.name()),
        output.omissible(),
        false,
        output.node(),
        null);
  }

  private static Member index(Span span, TypeNode.Word key, TypeNode value) {
    return new Member.Index(
        span, Modifiers.NONE, new Name(span, "key"), Syntax.word(span, key), value);
  }

  /** With an enum for keys, it has a property for each, which only zod 4 requires. */
  TypeNode ofRecord(Schema.Compound record, Hint hint) {
    Span span = record.origin().span();
    Schema key = record.parts().get(0);
    Schema value = record.parts().get(1);
    List<Value> keys = key.literals();
    OutputType output = types.at(value, hint.item());
    if (keys == null || record.kind() == Rule.LOOSE_RECORD) {
      boolean numeric = key.core() instanceof Schema.Base it && it.kind() == Rule.NUMBER;
      TypeNode held =
          record.kind() == Rule.LOOSE_RECORD
              ? Syntax.word(span, TypeNode.Word.UNKNOWN)
              : output.node();
      return new TypeNode.Members(
          span, List.of(index(span, numeric ? TypeNode.Word.NUMBER : TypeNode.Word.STRING, held)));
    }
    boolean partial = record.kind() != Rule.RECORD || record.origin().dialect() != Dialect.ZOD;
    List<Member> members = new ArrayList<>();
    for (Value each : keys) {
      if (each instanceof Value.Constant it) {
        Schema.Field field = new Schema.Field(Primitives.text(it.value()), span, null, value);
        members.add(property(field, output.omissibleIf(partial)));
      }
    }
    return new TypeNode.Members(span, members);
  }
}
