package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaConstant;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads TypeBox's builders. Their rules are the keywords of JSON Schema, in a last argument. */
final class TypeBoxReader implements Reader {
  private static final Map<String, Rule> KINDS =
      Map.of(
          "String", Rule.STRING,
          "Number", Rule.NUMBER,
          "Boolean", Rule.BOOL,
          "BigInt", Rule.BIGINT,
          "Date", Rule.DATE,
          "Any", Rule.UNKNOWN,
          "Unknown", Rule.UNKNOWN,
          "Never", Rule.NEVER,
          "Null", Rule.NULL_VALUE,
          "Undefined", Rule.UNDEFINED);

  private final TypeBoxKeywords keywords;

  TypeBoxReader(Map<String, Value> registeredFormats) {
    this.keywords = new TypeBoxKeywords(registeredFormats);
  }

  @Override
  public @Nullable Value function(Call call) {
    Rule kind = KINDS.get(call.name);
    if (call.name.matches("(Value|\\w+Registry|TypeGuard|KindGuard)\\..*")) {
      return null;
    } else if (kind != null) {
      return with(call.base(kind), call, 0);
    }
    return switch (call.name) {
      case "Integer" -> with(call.step(call.base(Rule.NUMBER), Rule.INTEGER), call, 0);
      case "Literal" ->
          with(call.oneOf(call.choices(new Value.Items(List.of(call.get(0))))), call, 1);
      case "Enum" ->
          with(new Schema.Base(call.origin, Rule.ONE_OF, call.choices(call.get(0))), call, 1);
      case "RegExp" -> with(regExp(call), call, 1);
      case "TemplateLiteral" ->
          with(
              call.base(
                  Rule.TEMPLATE_LITERAL,
                  new Value.Constant(TemplatePatterns.of(call.items(call.get(0)), call))),
              call,
              1);
      case "Object" -> with(call.struct(call.get(0), Schema.Others.DEFAULT), call, 1);
      case "Array" -> with(call.compound(Rule.ARRAY, call.schema(0)), call, 1);
      case "Tuple" ->
          with(new Schema.Tuple(call.origin, call.schemas(0), Schema.Others.DEFAULT), call, 1);
      case "Record" -> with(record(call), call, 2);
      case "Union" -> with(call.compound(Rule.UNION, call.schemas(0)), call, 1);
      case "Intersect" -> with(intersection(call), call, 1);
      case "Composite" -> with(composite(call.schemas(0), call), call, 1);
      case "Optional", "ReadonlyOptional" ->
          call.has(1) && !ConstantOperators.isTruthy(call.get(1))
              ? Structs.required(call.schema(0))
              : Structs.optional(call.schema(0), call);
      case "Readonly", "Strict", "TypeCompiler.Compile" -> call.schema(0);
      case "Ref" -> with(call.schema(0), call, 1);
      case "Recursive" -> with(recursive(call), call, 1);
      case "Unsafe" -> call.typedByArgument(unsafe(call));
      case "Function", "Constructor", "Promise", "Symbol", "Iterator", "Uint8Array", "Void" ->
          throw call.noJson();
      default -> derived(call);
    };
  }

  private Schema derived(Call call) {
    return switch (call.name) {
      case "Partial" ->
          with(
              distributed(
                  call.schema(0),
                  call,
                  it -> Structs.each(it, call, null, field -> Structs.optional(field, call))),
              call,
              1);
      case "Required" ->
          with(
              distributed(
                  call.schema(0), call, it -> Structs.each(it, call, null, Structs::required)),
              call,
              1);
      case "Pick" ->
          with(
              distributed(call.schema(0), call, it -> Structs.pick(it, call, keys(call))), call, 2);
      case "Omit" ->
          with(
              distributed(call.schema(0), call, it -> Structs.omit(it, call, keys(call))), call, 2);
      case "KeyOf" -> with(Structs.keysOf(composite(List.of(call.schema(0)), call), call), call, 1);
      case "Index" -> with(index(call), call, 2);
      case "Exclude", "Extract" -> with(subset(call), call, 2);
      default ->
          throw new SchemaRefusal(
              call.span(),
              "The schema 'Type." + call.name + "'",
              "Write out the schema that it stands for.");
    };
  }

  private Schema with(Schema schema, Call call, int position) {
    return keywords.apply(schema, call, position);
  }

  private static Schema regExp(Call call) {
    Value.Regex regex =
        call.get(0) instanceof Value.Regex it ? it : new Value.Regex(call.text(call.get(0)), "");
    return call.pattern(call.base(Rule.STRING), regex);
  }

  /** With literals for keys, it is an object that has them all. */
  private static Schema record(Call call) {
    List<Value> keys = call.schema(0).literals();
    if (keys == null) {
      return call.compound(Rule.RECORD, call.schema(0), call.schema(1));
    }
    return new Schema.Struct(
        call.origin,
        keys.stream()
            .map(
                it ->
                    new Schema.Field(ConstantOperators.text(it), call.span(), null, call.schema(1)))
            .toList(),
        Schema.Others.DEFAULT);
  }

  /** Objects that allow further properties are together one object, which can be closed. */
  private static Schema intersection(Call call) {
    List<Schema> parts = call.schemas(0);
    return parts.stream().allMatch(TypeBoxReader::isOpenObject)
        ? composite(parts, call)
        : parts.stream()
            .reduce((first, second) -> call.compound(Rule.INTERSECTION, first, second))
            .orElseThrow();
  }

  private static boolean isOpenObject(Schema schema) {
    for (Schema layer = schema; layer != null; layer = layer.beneath()) {
      if (layer instanceof Schema.Step || layer instanceof Schema.Refused) {
        return false;
      }
    }
    return schema.core() instanceof Schema.Struct it && it.others().rule() == null;
  }

  /** A property that several parts have has to fit them all. */
  private static Schema composite(List<Schema> parts, Call call) {
    Map<String, Schema.Field> fields = new LinkedHashMap<>();
    for (Schema part : parts) {
      Schema object =
          part.core() instanceof Schema.Compound it && it.kind() == Rule.INTERSECTION
              ? composite(it.parts(), call)
              : part;
      for (Schema.Field field : Structs.of(object, call).fields()) {
        fields.merge(field.name(), field, (first, second) -> both(first, second, call));
      }
    }
    return new Schema.Struct(call.origin, List.copyOf(fields.values()), Schema.Others.DEFAULT);
  }

  private static Schema.Field both(Schema.Field first, Schema.Field second, Call call) {
    Schema one = Structs.required(first.schema());
    Schema other = Structs.required(second.schema());
    Schema both = one == other ? one : call.compound(Rule.INTERSECTION, one, other);
    return first.with(
        one != first.schema() && other != second.schema() ? Structs.optional(both, call) : both);
  }

  /** TypeBox applies these to each member of a union or an intersection. */
  private static Schema distributed(Schema schema, Call call, UnaryOperator<Schema> change) {
    return schema.core() instanceof Schema.Compound it
            && (it.kind() == Rule.UNION || it.kind() == Rule.INTERSECTION)
        ? call.compound(
            it.kind(), it.parts().stream().map(part -> distributed(part, call, change)).toList())
        : change.apply(schema);
  }

  private static List<String> keys(Call call) {
    List<Value> literals = call.get(1) instanceof Schema it ? it.literals() : null;
    return (literals != null ? literals : call.choices(call.get(1)))
        .stream().map(ConstantOperators::text).toList();
  }

  private static Schema index(Call call) {
    Schema item = Structs.itemOf(call.schema(0));
    if (item != null) {
      return item;
    }
    List<Schema> found =
        Structs.of(Structs.pick(call.schema(0), call, keys(call)), call).fields().stream()
            .map(Schema.Field::schema)
            .toList();
    return found.size() == 1 ? found.get(0) : call.compound(Rule.UNION, found);
  }

  private static Schema subset(Call call) {
    List<Value> all = call.schema(0).literals();
    List<Value> some = call.schema(1).literals();
    if (all == null || some == null) {
      throw new SchemaRefusal(
          call.span(),
          "'Type." + call.name + "' of more than literals",
          "Write out the union that it stands for.");
    }
    List<String> named = some.stream().map(ConstantOperators::text).toList();
    return call.oneOf(
        all.stream()
            .filter(it -> named.contains(ConstantOperators.text(it)) == call.name.equals("Extract"))
            .toList());
  }

  private static Schema recursive(Call call) {
    SchemaConstant self = new SchemaConstant(call.origin);
    self.define(call.schemaOf(call.result(call.get(0), self.reference())));
    return self.reference();
  }

  /** Another schema under a type of the author's, or the common enum in JSON Schema's words. */
  private Schema unsafe(Call call) {
    if (call.get(0) instanceof Schema it) {
      return it;
    }
    Map<String, Value> options = call.options(0);
    Value choices = options.get("enum");
    Value type = options.get("type");
    String kind = type == null ? "" : call.text(type);
    return with(
        choices != null
            ? new Schema.Base(call.origin, Rule.ONE_OF, call.choices(choices))
            : switch (kind) {
              case "string" -> call.base(Rule.STRING);
              case "number" -> call.base(Rule.NUMBER);
              case "boolean" -> call.base(Rule.BOOL);
              default ->
                  throw new SchemaRefusal(
                      call.span(),
                      "'Type.Unsafe' of this JSON Schema",
                      "Pass it a schema that is built with 'Type'.");
            },
        call,
        0);
  }

  @Override
  public @Nullable Value method(Schema schema, Call call) {
    // These follow Type.Transform, which has been refused.
    return call.name.matches("Decode|Encode") && schema instanceof Schema.Refused ? schema : null;
  }

  @Override
  public @Nullable Value property(Schema schema, String name) {
    return switch (name) {
      case "properties" -> Structs.shapeOf(schema);
      case "items" -> Structs.itemOf(schema);
      case "anyOf" -> Structs.optionsOf(schema);
      default -> null;
    };
  }
}
