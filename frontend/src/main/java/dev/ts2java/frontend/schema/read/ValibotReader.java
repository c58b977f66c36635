package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads valibot's schemas. They have no methods; their rules are the actions of a pipe. */
final class ValibotReader implements Reader {
  private static final Map<String, Rule> KINDS =
      Map.ofEntries(
          Map.entry("string", Rule.STRING),
          Map.entry("number", Rule.NUMBER),
          Map.entry("boolean", Rule.BOOL),
          Map.entry("bigint", Rule.BIGINT),
          Map.entry("date", Rule.DATE),
          Map.entry("any", Rule.UNKNOWN),
          Map.entry("unknown", Rule.UNKNOWN),
          Map.entry("never", Rule.NEVER),
          Map.entry("null", Rule.NULL_VALUE),
          Map.entry("undefined", Rule.UNDEFINED),
          Map.entry("void", Rule.UNDEFINED),
          Map.entry("nan", Rule.NAN));

  private static final Map<String, Rule> WITH_DEFAULT =
      Map.of(
          "optional", Rule.OPTIONAL,
          "exactOptional", Rule.EXACT_OPTIONAL,
          "undefinedable", Rule.UNDEFINEDABLE,
          "nullable", Rule.NULLABLE,
          "nullish", Rule.NULLISH);

  private static final Map<String, Rule> WITH_MESSAGE =
      Map.of(
          "nonOptional", Rule.NON_OPTIONAL,
          "nonNullable", Rule.NON_NULLABLE,
          "nonNullish", Rule.NON_NULLISH);

  private static final Pattern BUILDING_NOTHING =
      Pattern.compile(
          "(safeP|p)arser?(Async)?|is|is(Of|Vali)\\w+|assert|flatten|summarize|(get|set|delete)[A-Z]\\w+");

  @Override
  public @Nullable Value function(Call call) {
    String name = call.name.replaceFirst("_$", "");
    Rule kind = KINDS.get(name);
    Rule defaulted = WITH_DEFAULT.get(name);
    Rule said = WITH_MESSAGE.get(name);
    if (BUILDING_NOTHING.matcher(name).matches()) {
      return null;
    } else if (name.endsWith("Async")) {
      // A schema of this kind waits only if one of its parts does, and that part is refused.
      if (name.matches("(check|transform|raw|partialCheck|custom|await|returns|args).*")) {
        throw call.asynchronous();
      }
      return function(call.named(name.replaceFirst("Async$", "")));
    } else if (kind != null) {
      return ValibotActions.said(call.base(kind), call, 0);
    } else if (defaulted != null) {
      return call.has(1)
          ? call.step(call.schema(0), defaulted, call.computable(1))
          : call.step(call.schema(0), defaulted);
    } else if (said != null) {
      return ValibotActions.said(call.step(call.schema(0), said), call, 1);
    }
    Value found = container(name, call);
    found = found != null ? found : derived(name, call);
    return found != null ? found : new Value.Action(it -> ValibotActions.apply(it, call));
  }

  private static @Nullable Schema container(String name, Call call) {
    return switch (name) {
      case "literal" ->
          said(call.oneOf(call.choices(new Value.Items(List.of(call.get(0))))), call, 1);
      case "picklist", "enum" ->
          said(new Schema.Base(call.origin, Rule.ONE_OF, call.choices(call.get(0))), call, 1);
      case "object" -> said(call.struct(call.get(0), Schema.Others.DEFAULT), call, 1);
      case "strictObject" -> said(call.struct(call.get(0), Schema.Others.STRICT), call, 1);
      case "looseObject" -> said(call.struct(call.get(0), Schema.Others.LOOSE), call, 1);
      case "objectWithRest" ->
          said(call.struct(call.get(0), new Schema.Others(Rule.CATCHALL, call.schema(1))), call, 2);
      case "tuple" -> said(tuple(call, Schema.Others.DEFAULT), call, 1);
      case "strictTuple" -> said(tuple(call, Schema.Others.STRICT), call, 1);
      case "looseTuple" -> said(tuple(call, Schema.Others.LOOSE), call, 1);
      case "tupleWithRest" ->
          said(tuple(call, new Schema.Others(Rule.REST, call.schema(1))), call, 2);
      case "array" -> said(call.compound(Rule.ARRAY, call.schema(0)), call, 1);
      case "set" -> said(call.compound(Rule.SET, call.schema(0)), call, 1);
      case "map" -> said(call.compound(Rule.MAP, call.schema(0), call.schema(1)), call, 2);
      case "record" -> said(call.compound(Rule.RECORD, call.schema(0), call.schema(1)), call, 2);
      case "union" -> said(call.compound(Rule.UNION, call.schemas(0)), call, 1);
      case "variant" ->
          said(
              new Schema.Compound(
                  call.origin, Rule.DISCRIMINATED_UNION, call.schemas(1), call.text(call.get(0))),
              call,
              2);
      case "intersect" ->
          said(
              call.schemas(0).stream()
                  .reduce((first, second) -> call.compound(Rule.INTERSECTION, first, second))
                  .orElse(call.base(Rule.UNKNOWN)),
              call,
              1);
      case "lazy" -> call.lazy(() -> call.result(call.get(0), call.unknownValue()));
      case "custom" ->
          call.typedByArgument(
              call.step(
                  said(
                      call.step(call.base(Rule.UNKNOWN), Rule.REFINE, call.callback(call.get(0))),
                      call,
                      1),
                  Rule.ABORT));
      case "instance" -> said(call.instance(), call, 1);
      case "symbol", "blob", "file", "function", "promise" -> throw call.noJson();
      default -> null;
    };
  }

  private static @Nullable Value derived(String name, Call call) {
    return switch (name) {
      case "pipe" -> pipe(call);
      case "fallback" -> call.step(call.schema(0), Rule.FALLBACK, call.computable(1));
      case "pick" -> Structs.pick(call.schema(0), call, keys(call));
      case "omit" -> Structs.omit(call.schema(0), call, keys(call));
      case "partial" ->
          Structs.each(
              call.schema(0),
              call,
              call.has(1) ? keys(call) : null,
              it -> Structs.optional(it, call));
      case "required" -> required(call);
      case "keyof" -> said(Structs.keysOf(call.schema(0), call), call, 1);
      case "unwrap" -> Structs.unwrapped(call.schema(0));
      case "cache" -> call.schema(0);
      case "entriesFromList" -> entriesFromList(call);
      case "entriesFromObjects" ->
          Structs.shapeOf(
              new Schema.Struct(
                  call.origin,
                  call.schemas(0).stream()
                      .map(it -> Structs.of(it, call).fields())
                      .reduce(List.of(), Structs::joined),
                  Schema.Others.DEFAULT));
      default -> null;
    };
  }

  private static Schema said(Schema schema, Call call, int position) {
    return ValibotActions.said(schema, call, position);
  }

  private static Schema tuple(Call call, Schema.Others others) {
    return new Schema.Tuple(call.origin, call.schemas(0), others);
  }

  private static List<String> keys(Call call) {
    return call.items(call.get(1)).stream().map(call::text).toList();
  }

  private static Schema pipe(Call call) {
    Schema piped = call.schema(0);
    for (int i = 1; i < call.count(); i++) {
      piped = call.apply(piped, call.get(i));
    }
    return piped;
  }

  private static Schema required(Call call) {
    boolean some = call.get(1) instanceof Value.Items;
    return Structs.each(
        call.schema(0),
        call,
        some ? keys(call) : null,
        it -> said(call.step(it, Rule.NON_OPTIONAL), call, some ? 2 : 1));
  }

  private static Value entriesFromList(Call call) {
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    for (Value key : call.items(call.get(0))) {
      entries.put(call.text(key), new Value.Entry(call.span(), null, call.schema(1)));
    }
    return new Value.Entries(entries);
  }

  @Override
  public @Nullable Value method(Schema schema, Call call) {
    return null;
  }

  @Override
  public @Nullable Value property(Schema schema, String name) {
    return switch (name) {
      case "entries" -> Structs.shapeOf(schema);
      case "item" -> Structs.itemOf(schema);
      case "options" -> Structs.optionsOf(schema);
      case "wrapped" -> Structs.unwrapped(schema);
      default -> null;
    };
  }
}
