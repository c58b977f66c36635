package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the methods of zod's schemas. */
final class ZodMethods {
  private static final Map<String, Rule> WRAPPERS =
      Map.of(
          "optional", Rule.OPTIONAL,
          "exactOptional", Rule.EXACT_OPTIONAL,
          "nullable", Rule.NULLABLE,
          "nullish", Rule.NULLISH);

  private static final Pattern BUILDING_NOTHING =
      Pattern.compile(
          "(safe)?([pP]arse|[eE]ncode|[dD]ecode|validate)(Async)?|spa|is(Optional|Nullable)"
              + "|toJSONSchema");

  private ZodMethods() {}

  static @Nullable Value apply(Schema schema, Call call) {
    Rule wrapper = WRAPPERS.get(call.name);
    if (BUILDING_NOTHING.matcher(call.name).matches()) {
      return null;
    } else if (wrapper != null) {
      return call.step(schema, wrapper);
    }
    Schema found = ZodChecks.apply(schema, call);
    found = found != null ? found : ofObject(schema, call);
    return found != null ? found : other(schema, call);
  }

  private static Value other(Schema schema, Call call) {
    return switch (call.name) {
      case "nonoptional" -> new ZodParams(call, 0).applyTo(call.step(schema, Rule.NON_OPTIONAL));
      case "default" -> call.step(schema, Rule.WITH_DEFAULT, call.computable(0));
      case "prefault" -> call.step(schema, Rule.PREFAULT, call.computable(0));
      case "catch" -> call.step(schema, Rule.FALLBACK, call.computable(0));
      case "array" -> call.compound(Rule.ARRAY, schema);
      case "or" -> call.compound(Rule.UNION, schema, call.schema(0));
      case "and" -> call.compound(Rule.INTERSECTION, schema, call.schema(0));
      case "transform" -> transform(schema, call.get(0), call);
      case "pipe" -> pipe(schema, call.schema(0), call);
      case "check", "with" -> checks(schema, call);
      case "brand" -> branded(schema, call);
      case "readonly", "clone" -> schema;
      case "apply" -> call.result(call.get(0), schema);
      case "rest" -> rest(schema, call);
      case "extract", "exclude" -> subset(schema, call);
      case "unwrap", "removeDefault", "removeCatch" -> required(Structs.unwrapped(schema), call);
      case "innerType", "sourceType" -> withoutEffects(schema, call);
      case "promise", "implement" -> throw call.noJson();
      default -> throw call.unknown();
    };
  }

  private static @Nullable Schema ofObject(Schema schema, Call call) {
    return switch (call.name) {
      case "strict" ->
          new ZodParams(call, 0).applyTo(Structs.withOthers(schema, call, Schema.Others.STRICT));
      case "strip" -> Structs.withOthers(schema, call, Schema.Others.DEFAULT);
      case "passthrough", "loose", "nonstrict" ->
          Structs.withOthers(schema, call, Schema.Others.LOOSE);
      case "catchall" ->
          Structs.withOthers(schema, call, new Schema.Others(Rule.CATCHALL, call.schema(0)));
      case "extend", "safeExtend", "augment" ->
          Structs.withFields(schema, call, it -> Structs.joined(it, call.fields(call.get(0))));
      case "merge" ->
          Structs.changed(
              call.schema(0),
              call,
              it ->
                  new Schema.Struct(
                      call.origin,
                      Structs.joined(Structs.of(schema, call).fields(), it.fields()),
                      it.others()));
      case "pick" -> Structs.pick(schema, call, mask(call));
      case "omit" -> Structs.omit(schema, call, mask(call));
      case "partial" -> each(schema, call, it -> Structs.optional(it, call));
      case "exactPartial" -> each(schema, call, it -> call.step(it, Rule.EXACT_OPTIONAL));
      case "required" ->
          each(
              schema,
              call,
              it ->
                  call.origin.dialect() == Dialect.ZOD3
                      ? Structs.required(it)
                      : call.step(it, Rule.NON_OPTIONAL));
      case "deepPartial" -> deepPartial(schema, call);
      case "keyof" -> Structs.keysOf(schema, call);
      default -> null;
    };
  }

  private static Schema each(Schema schema, Call call, UnaryOperator<Schema> change) {
    return Structs.each(schema, call, call.has(0) ? mask(call) : null, change);
  }

  private static List<String> mask(Call call) {
    List<String> keys = new ArrayList<>();
    call.options(0)
        .forEach(
            (key, value) -> {
              if (!(value instanceof Value.Constant)) {
                throw call.notKnown(value, "a mask");
              } else if (ConstantOperators.isTruthy(value)) {
                keys.add(key);
              }
            });
    return keys;
  }

  /** zod 3's reaches through objects, arrays, tuples, {@code optional} and {@code nullable}. */
  private static Schema deepPartial(Schema schema, Call call) {
    if (call.origin.dialect() != Dialect.ZOD3) {
      throw call.unknown();
    } else if (schema instanceof Schema.Struct) {
      return Structs.each(schema, call, null, it -> Structs.optional(deepPartial(it, call), call));
    } else if (schema instanceof Schema.Compound it && it.kind() == Rule.ARRAY) {
      return call.compound(Rule.ARRAY, deepPartial(it.parts().get(0), call));
    } else if (schema instanceof Schema.Tuple it) {
      return new Schema.Tuple(
          call.origin,
          it.items().stream().map(item -> deepPartial(item, call)).toList(),
          Schema.Others.DEFAULT);
    }
    Schema beneath = schema.beneath();
    if (beneath == null || schema.core() instanceof Schema.Base || hidesItsInside(schema)) {
      return schema;
    }
    Schema partial = deepPartial(beneath, call);
    return schema instanceof Schema.Layer it && !(it instanceof Schema.Typed)
        ? it.around(partial)
        : partial;
  }

  private static boolean hidesItsInside(Schema schema) {
    return schema instanceof Schema.Branded
        || (schema instanceof Schema.Step it
            && (isEffect(it.rule())
                || it.rule() == Rule.WITH_DEFAULT
                || it.rule() == Rule.FALLBACK
                || it.rule() == Rule.PIPE));
  }

  private static boolean isEffect(Rule rule) {
    return switch (rule) {
      case REFINE, SUPER_REFINE, TRANSFORM, TRANSFORM_CHECKING, PREPROCESS -> true;
      default -> false;
    };
  }

  /** zod 3 wraps a schema in each refinement, and these take one or all of them off again. */
  private static Schema withoutEffects(Schema schema, Call call) {
    Schema found = null;
    for (Schema layer = schema; layer != null; layer = layer.beneath()) {
      if (layer instanceof Schema.Step it && isEffect(it.rule())) {
        found = it.inner();
        if (call.name.equals("innerType")) {
          break;
        }
      }
    }
    return required(found, call);
  }

  private static Schema required(@Nullable Schema found, Call call) {
    if (found == null) {
      throw call.unknown();
    }
    return found;
  }

  static Schema transform(Schema schema, Value callback, Call call) {
    return call.step(
        schema,
        Call.takesContext(callback) ? Rule.TRANSFORM_CHECKING : Rule.TRANSFORM,
        call.callback(callback));
  }

  /** A transform that stands alone gets its type from what is piped into it. */
  private static Schema pipe(Schema schema, Schema next, Call call) {
    return next instanceof Schema.Step it
            && it.rule().effect() == Rule.Effect.REPLACES
            && it.inner() instanceof Schema.Base base
            && base.origin().span().equals(it.span())
            && base.kind() == Rule.UNKNOWN
        ? it.around(schema)
        : call.step(schema, Rule.PIPE, next);
  }

  private static Schema checks(Schema schema, Call call) {
    Schema checked = schema;
    for (int i = 0; i < call.count(); i++) {
      checked = check(checked, call.get(i), call);
    }
    return checked;
  }

  /** A rule, a callback, or a format such as {@code z.email()}, which is a schema too. */
  static Schema check(Schema schema, Value check, Call call) {
    if (check instanceof Value.Closure it) {
      return call.step(schema, Rule.SUPER_REFINE, new Value.Payload(it));
    } else if (check instanceof Schema format && !(check instanceof Schema.Refused)) {
      return withRulesOf(format, schema);
    }
    return call.apply(schema, check);
  }

  /** Leaves out the kind that the format starts with, and the message of that. */
  private static Schema withRulesOf(Schema format, Schema schema) {
    Schema beneath = format.beneath();
    Schema inner = beneath == null ? schema : withRulesOf(beneath, schema);
    return format instanceof Schema.Step it
            && (inner != schema || it.rule().effect() != Rule.Effect.MODIFIES)
        ? it.around(inner)
        : inner;
  }

  private static Schema branded(Schema schema, Call call) {
    Object name =
        !call.typeArguments.isEmpty() && call.typeArguments.get(0) instanceof TypeNode.Literal it
            ? it.value()
            : call.get(0) instanceof Value.Constant it ? it.value() : null;
    return name instanceof String text ? new Schema.Branded(schema, text, call.span()) : schema;
  }

  private static Schema rest(Schema schema, Call call) {
    if (schema.core() instanceof Schema.Tuple it) {
      return new Schema.Tuple(
          call.origin, it.items(), new Schema.Others(Rule.REST, call.schema(0)));
    }
    throw call.unknown();
  }

  private static Schema subset(Schema schema, Call call) {
    List<String> keys = call.choices(call.get(0)).stream().map(call::text).toList();
    List<Value> kept =
        call.items(Objects.requireNonNullElse(Structs.optionsOf(schema), schema)).stream()
            .filter(
                it ->
                    (it instanceof Value.Constant each && keys.contains(keyOf(each)))
                        == call.name.equals("extract"))
            .toList();
    return new ZodParams(call, 1).applyTo(new Schema.Base(call.origin, Rule.ONE_OF, kept));
  }

  /** What a value of an enum schema is called in it. */
  static String keyOf(Value.Constant value) {
    Value.EnumMember member = value.member();
    return member != null ? member.name() : Primitives.text(value.value());
  }
}
