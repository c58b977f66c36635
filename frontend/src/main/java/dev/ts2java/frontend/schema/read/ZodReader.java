package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the functions of zod 3, zod 4 and zod/mini. */
final class ZodReader implements Reader {
  private static final Map<String, Rule> KINDS =
      Map.ofEntries(
          Map.entry("string", Rule.STRING),
          Map.entry("number", Rule.NUMBER),
          Map.entry("boolean", Rule.BOOL),
          Map.entry("bigint", Rule.BIGINT),
          Map.entry("date", Rule.DATE),
          Map.entry("any", Rule.UNKNOWN),
          Map.entry("unknown", Rule.UNKNOWN),
          Map.entry("json", Rule.UNKNOWN),
          Map.entry("never", Rule.NEVER),
          Map.entry("null", Rule.NULL_VALUE),
          Map.entry("undefined", Rule.UNDEFINED),
          Map.entry("void", Rule.UNDEFINED),
          Map.entry("nan", Rule.NAN));

  /** The functions that do to their first argument what the method of their name does. */
  private static final Pattern AS_METHODS =
      Pattern.compile(
          "optional|exactOptional|nullable|nullish|_default|prefault|nonoptional|catch|readonly"
              + "|pipe|extend|safeExtend|merge|pick|omit|partial|exactPartial|required|catchall"
              + "|keyof|deepPartial");

  private static final Pattern BUILDING_NOTHING =
      Pattern.compile(
          "(safe)?([pP]arse|[eE]ncode|[dD]ecode|validate)(Async)?|\\w+Error|config|[gs]etErrorMap"
              + "|toJSONSchema|(locales|util|regexes|globalRegistry|ZodError)\\..*|registry");

  @Override
  public @Nullable Value function(Call call) {
    String name = call.name.replaceFirst("^(iso|coerce|core)\\.", "");
    Rule kind = call.name.startsWith("iso.") ? null : KINDS.get(name);
    if (BUILDING_NOTHING.matcher(name).matches()) {
      return null;
    } else if (kind != null) {
      Schema base = call.base(kind);
      return said(call.name.startsWith("coerce.") ? call.step(base, Rule.COERCE) : base, call, 0);
    } else if (AS_METHODS.matcher(name).matches()) {
      return method(call.schema(0), call.shifted().named(name.replace("_", "")));
    } else if (ZodChecks.isFunction(name)) {
      return new Value.Action(it -> Objects.requireNonNull(ZodChecks.apply(it, call)));
    }
    Value container = container(name, call);
    return container != null ? container : other(name, call);
  }

  private static @Nullable Schema container(String name, Call call) {
    return switch (name) {
      case "object" -> object(call, Schema.Others.DEFAULT);
      case "strictObject" -> object(call, Schema.Others.STRICT);
      case "looseObject" -> object(call, Schema.Others.LOOSE);
      case "array" -> said(call.compound(Rule.ARRAY, call.schema(0)), call, 1);
      case "set" -> said(call.compound(Rule.SET, call.schema(0)), call, 1);
      case "map" -> said(call.compound(Rule.MAP, call.schema(0), call.schema(1)), call, 2);
      case "tuple" ->
          call.get(1) instanceof Schema rest
              ? said(tuple(call, new Schema.Others(Rule.REST, rest)), call, 2)
              : said(tuple(call, Schema.Others.DEFAULT), call, 1);
      case "record" -> record(call, Rule.RECORD);
      case "partialRecord" -> record(call, Rule.PARTIAL_RECORD);
      case "looseRecord" -> record(call, Rule.LOOSE_RECORD);
      case "union" -> said(call.compound(Rule.UNION, call.schemas(0)), call, 1);
      case "xor" -> said(call.compound(Rule.XOR, call.schemas(0)), call, 1);
      case "discriminatedUnion" ->
          said(
              new Schema.Compound(
                  call.origin, Rule.DISCRIMINATED_UNION, call.schemas(1), call.text(call.get(0))),
              call,
              2);
      case "intersection" -> call.compound(Rule.INTERSECTION, call.schema(0), call.schema(1));
      case "lazy" -> call.lazy(() -> call.result(call.get(0)));
      default -> null;
    };
  }

  private static Value other(String name, Call call) {
    return switch (name) {
      case "literal" ->
          said(
              call.oneOf(
                  call.choices(
                      call.get(0) instanceof Value.Items it
                          ? it
                          : new Value.Items(List.of(call.get(0))))),
              call,
              1);
      case "enum", "nativeEnum" ->
          said(new Schema.Base(call.origin, Rule.ONE_OF, call.choices(call.get(0))), call, 1);
      case "int" -> said(call.step(said(call.base(Rule.NUMBER), call, 0), Rule.INTEGER), call, 0);
      case "int32", "uint32", "float32", "float64" -> format(Rule.NUMBER, name, call, 0);
      case "int64", "uint64" -> format(Rule.BIGINT, name, call, 0);
      case "ostring" -> call.step(call.base(Rule.STRING), Rule.OPTIONAL);
      case "onumber" -> call.step(call.base(Rule.NUMBER), Rule.OPTIONAL);
      case "oboolean" -> call.step(call.base(Rule.BOOL), Rule.OPTIONAL);
      case "stringbool" -> stringBool(call);
      case "templateLiteral" ->
          said(
              call.base(
                  Rule.TEMPLATE_LITERAL,
                  new Value.Constant(TemplatePatterns.of(call.items(call.get(0)), call))),
              call,
              1);
      case "stringFormat" -> stringFormat(call.shifted());
      case "hash" -> hash(call);
      case "pipeline" -> call.step(call.schema(0), Rule.PIPE, call.schema(1));
      case "preprocess" -> call.step(call.schema(1), Rule.PREPROCESS, call.callback(call.get(0)));
      case "transform" -> ZodMethods.transform(call.base(Rule.UNKNOWN), call.get(0), call);
      case "codec" -> codec(call);
      case "check" -> new Value.Action(it -> ZodMethods.check(it, call.get(0), call));
      case "custom" -> call.typedByArgument(custom(call));
      case "instanceof" -> said(call.instance(), call, 1);
      case "symbol", "file", "promise", "function", "_function" -> throw call.noJson();
      default -> format(Rule.STRING, name, call, 0);
    };
  }

  private static Schema said(Schema schema, Call call, int position) {
    return new ZodParams(call, position).applyTo(schema);
  }

  /** The message of a format that starts a schema is that of the wrong type too. */
  private static Schema format(Rule kind, String name, Call call, int position) {
    if (!FormatTable.has(call, name)) {
      throw call.unknown();
    }
    return new ZodParams(call, position).format(typeOfFormat(kind, call, position), name);
  }

  private static Schema typeOfFormat(Rule kind, Call call, int position) {
    return new ZodParams(call, position).applyMessageTo(call.base(kind));
  }

  private static Schema hash(Call call) {
    ZodParams params = new ZodParams(call, 1);
    params.put("alg", call.get(0));
    return params.format(typeOfFormat(Rule.STRING, call, 1), "hash");
  }

  private static Schema object(Call call, Schema.Others others) {
    Value shape = call.has(0) ? call.get(0) : new Value.Entries(Map.of());
    return said(call.struct(shape, others), call, 1);
  }

  private static Schema tuple(Call call, Schema.Others others) {
    return new Schema.Tuple(call.origin, call.schemas(0), others);
  }

  /** zod 3 takes a record's keys to be strings where only its values are given. */
  private static Schema record(Call call, Rule kind) {
    return call.get(1) instanceof Schema || call.get(1) instanceof Value.Unknown
        ? said(call.compound(kind, call.schema(0), call.schema(1)), call, 2)
        : said(call.compound(kind, call.base(Rule.STRING), call.schema(0)), call, 1);
  }

  private static Schema stringBool(Call call) {
    ZodParams params = new ZodParams(call, 0);
    Value truthy = params.take("truthy");
    Value falsy = params.take("falsy");
    Value letters = params.take("case");
    return params.applyTo(
        truthy == null && falsy == null && letters == null
            ? call.base(Rule.STRING_BOOL)
            : call.base(
                Rule.STRING_BOOL,
                words(truthy, "true 1 yes on y enabled", call),
                words(falsy, "false 0 no off n disabled", call),
                new Value.Constant(letters != null && call.text(letters).equals("sensitive"))));
  }

  private static Value words(@Nullable Value given, String usual, Call call) {
    return new Value.Items(
        given != null
            ? call.choices(given)
            : Stream.of(usual.split(" ")).<Value>map(Value.Constant::new).toList());
  }

  private static Schema stringFormat(Call call) {
    Schema text = call.base(Rule.STRING);
    return call.get(0) instanceof Value.Regex it
        ? said(call.pattern(text, it), call, 1)
        : ZodChecks.refine(text, call);
  }

  /** Parsing runs the decoder alone. */
  private static Schema codec(Call call) {
    Value decode = call.options(2).getOrDefault("decode", Value.Nothing.UNDEFINED);
    return call.step(ZodMethods.transform(call.schema(0), decode, call), Rule.PIPE, call.schema(1));
  }

  /** Unlike a refinement's, its failure ends the parse. */
  private static Schema custom(Call call) {
    Schema any = call.base(Rule.UNKNOWN);
    return call.has(0)
        ? call.step(
            said(call.step(any, Rule.REFINE, call.callback(call.get(0))), call, 1), Rule.ABORT)
        : any;
  }

  @Override
  public @Nullable Value method(Schema schema, Call call) {
    return ZodMethods.apply(schema, call);
  }

  @Override
  public @Nullable Value property(Schema schema, String name) {
    return switch (name) {
      case "shape" -> Structs.shapeOf(schema);
      case "element" -> Structs.itemOf(schema);
      case "options" -> Structs.optionsOf(schema);
      case "enum", "Enum", "Values" -> membersOf(schema);
      case "value" ->
          schema.core() instanceof Schema.Base it && it.kind() == Rule.LITERAL
              ? it.arguments().get(0)
              : null;
      case "keyType", "keySchema" -> partOf(schema, 0);
      case "valueType", "valueSchema" -> partOf(schema, 1);
      default -> null;
    };
  }

  private static @Nullable Value partOf(Schema schema, int position) {
    return schema.core() instanceof Schema.Compound it && it.parts().size() == 2
        ? it.parts().get(position)
        : null;
  }

  private static @Nullable Value membersOf(Schema schema) {
    if (!(schema.core() instanceof Schema.Base base) || base.kind() != Rule.ONE_OF) {
      return null;
    }
    Map<String, Value.Entry> members = new LinkedHashMap<>();
    for (Value value : base.arguments()) {
      if (value instanceof Value.Constant it) {
        members.put(ZodMethods.keyOf(it), new Value.Entry(base.origin().span(), null, it));
      }
    }
    return new Value.Entries(members);
  }
}
