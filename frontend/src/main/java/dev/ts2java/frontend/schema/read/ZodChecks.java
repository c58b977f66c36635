package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rules that zod has both as a schema's methods and as functions for {@code check}. */
final class ZodChecks {
  private static final Map<String, Rule> COUNTS =
      Map.of(
          "minLength", Rule.MIN_LENGTH,
          "maxLength", Rule.MAX_LENGTH,
          "length", Rule.LENGTH,
          "minSize", Rule.MIN_LENGTH,
          "maxSize", Rule.MAX_LENGTH,
          "size", Rule.LENGTH);

  private static final Map<String, Rule> BOUNDS =
      Map.of(
          "gt", Rule.GREATER_THAN,
          "gte", Rule.MIN,
          "minimum", Rule.MIN,
          "lt", Rule.LESS_THAN,
          "lte", Rule.MAX,
          "maximum", Rule.MAX);

  private static final Map<String, Rule> SIGNS =
      Map.of(
          "positive", Rule.GREATER_THAN,
          "nonnegative", Rule.MIN,
          "negative", Rule.LESS_THAN,
          "nonpositive", Rule.MAX);

  private static final Map<String, Rule> PARTS =
      Map.of("startsWith", Rule.STARTS_WITH, "endsWith", Rule.ENDS_WITH, "includes", Rule.INCLUDES);

  private static final Map<String, Rule> EDITS =
      Map.of(
          "trim", Rule.TRIM,
          "toLowerCase", Rule.TO_LOWER_CASE,
          "toUpperCase", Rule.TO_UPPER_CASE,
          "slugify", Rule.SLUGIFY);

  private static final Set<String> OTHERS =
      Set.of(
          "multipleOf",
          "regex",
          "normalize",
          "lowercase",
          "uppercase",
          "overwrite",
          "refine",
          "superRefine",
          "describe",
          "meta");

  /** zod 3 can compute the message of a refinement from the value. */
  private static final String REFINE_WITH_PARAMS =
      "(value, context) => { if (!$0(value)) context.addIssue($1(value)); }";

  private static final double MAX_SAFE_INTEGER = 0x1p53 - 1;

  private ZodChecks() {}

  /** Whether the library's function of this name gives a rule for {@code check}. */
  static boolean isFunction(String name) {
    return OTHERS.contains(name)
        || Stream.of(COUNTS, BOUNDS, SIGNS, PARTS, EDITS).anyMatch(it -> it.containsKey(name));
  }

  /** Null where the call is none of these rules. */
  static @Nullable Schema apply(Schema schema, Call call) {
    String name = spelledOut(call.name, schema);
    Rule count = COUNTS.get(name);
    Rule bound = BOUNDS.get(name);
    Rule sign = SIGNS.get(name);
    Rule part = PARTS.get(name);
    Rule edit = EDITS.get(name);
    if (count != null) {
      return said(call.step(schema, count, call.count(call.get(0))), call, 1);
    } else if (bound != null) {
      return said(call.step(schema, bound, call.computable(0)), call, 1);
    } else if (sign != null) {
      Object zero = kindOf(schema) == Rule.BIGINT ? BigInteger.ZERO : (Object) 0.0;
      return said(call.step(schema, sign, new Value.Constant(zero)), call, 0);
    } else if (part != null) {
      return said(call.step(schema, part, new Value.Constant(call.text(call.get(0)))), call, 1);
    } else if (edit != null) {
      return call.step(schema, edit);
    }
    return other(schema, name, call);
  }

  private static @Nullable Schema other(Schema schema, String name, Call call) {
    boolean old = call.origin.dialect() == Dialect.ZOD3;
    return switch (name) {
      case "nonempty" -> said(call.step(schema, Rule.MIN_LENGTH, new Value.Constant(1.0)), call, 0);
      case "int" -> said(call.step(schema, Rule.INTEGER), call, 0);
      case "safe" -> old ? safe(schema, call) : said(call.step(schema, Rule.INTEGER), call, 0);
      case "finite" -> old ? said(call.step(schema, Rule.FINITE), call, 0) : schema;
      case "multipleOf", "step" ->
          said(call.step(schema, Rule.MULTIPLE_OF, call.number(call.get(0))), call, 1);
      case "regex" -> said(call.pattern(schema, call.regex(call.get(0))), call, 1);
      case "normalize" ->
          call.step(
              schema,
              Rule.NORMALIZE,
              new Value.Constant(call.has(0) ? call.text(call.get(0)) : "NFC"));
      case "overwrite" -> call.step(schema, Rule.TRANSFORM, call.callback(call.get(0)));
      case "refine" -> refine(schema, call);
      case "superRefine" ->
          said(call.step(schema, Rule.SUPER_REFINE, call.callback(call.get(0))), call, 1);
      case "describe" ->
          call.get(0) instanceof Value.Constant
              ? new Schema.Described(schema, call.text(call.get(0)))
              : schema;
      case "meta", "openapi", "register" -> described(schema, call);
      default -> FormatTable.has(call, name) ? new ZodParams(call, 0).format(schema, name) : null;
    };
  }

  /** {@code min} and {@code max} count characters or items, but bound a number or a date. */
  private static String spelledOut(String name, Schema schema) {
    Rule kind = kindOf(schema);
    boolean ordered = kind == Rule.NUMBER || kind == Rule.BIGINT || kind == Rule.DATE;
    return switch (name) {
      case "min" -> ordered ? "gte" : "minLength";
      case "max" -> ordered ? "lte" : "maxLength";
      default -> name;
    };
  }

  private static @Nullable Rule kindOf(Schema schema) {
    return schema.core() instanceof Schema.Base it ? it.kind() : null;
  }

  private static Schema said(Schema schema, Call call, int position) {
    return new ZodParams(call, position).applyTo(schema);
  }

  private static Schema safe(Schema schema, Call call) {
    Schema above =
        said(call.step(schema, Rule.MIN, new Value.Constant(-MAX_SAFE_INTEGER)), call, 0);
    return said(call.step(above, Rule.MAX, new Value.Constant(MAX_SAFE_INTEGER)), call, 0);
  }

  static Schema refine(Schema schema, Call call) {
    Value test = call.callback(call.get(0));
    if (call.get(1) instanceof Value.Closure params) {
      return call.step(
          schema,
          Rule.SUPER_REFINE,
          new Value.Adapter(call.span(), REFINE_WITH_PARAMS, List.of(test, params), false));
    }
    return Call.narrowed(said(call.step(schema, Rule.REFINE, test), call, 1), test);
  }

  /** Metadata is no rule, so what cannot be read of it is no loss. */
  private static Schema described(Schema schema, Call call) {
    Value.Entry description =
        call.get(Math.max(0, call.count() - 1)) instanceof Value.Entries it
            ? it.entries().get("description")
            : null;
    return description != null && description.value().get() instanceof Value.Constant text
        ? new Schema.Described(schema, call.text(text))
        : schema;
  }
}
