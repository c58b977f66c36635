package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsBigInts;
import dev.ts2java.runtime.js.JsDate;
import dev.ts2java.runtime.js.JsDates;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.schema.internal.value.JsonTree;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A value of one primitive type, a date, any value or none. */
public record ScalarNode(Type type, boolean coerces) implements Node {
  /** What it takes. */
  public enum Type {
    STRING,
    NUMBER,
    /** A type of its own in TypeBox only. */
    INTEGER,
    BOOLEAN,
    BIGINT,
    DATE,
    NULL,
    UNDEFINED,
    NAN,
    UNKNOWN,
    NEVER;

    /** Returns the name in lower case. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Converts as JavaScript's function of this name does, which may throw. */
    @Nullable Object convert(@Nullable Object value) {
      return switch (this) {
        case STRING -> Js.string(value);
        case NUMBER -> value instanceof BigInteger big ? big.doubleValue() : Js.number(value);
        case BOOLEAN -> Js.truthy(value);
        case BIGINT -> JsBigInts.of(value);
        case DATE -> date(value);
        default -> value;
      };
    }

    private static Object date(@Nullable Object value) {
      if (value instanceof BigInteger) {
        throw new JsError.TypeError("Cannot convert a BigInt value to a number");
      }
      boolean isText =
          value instanceof String
              || (value != null && Values.isObject(value) && !Values.isDate(value));
      JsDate date = new JsDate(isText ? JsDates.parse(Js.string(value)) : Js.number(value));
      return Double.isNaN(date.getTime()) ? date : date.toInstant();
    }
  }

  public ScalarNode coercing() {
    if (type == Type.INTEGER || type.compareTo(Type.DATE) > 0) {
      throw new IllegalArgumentException("coerce() does not apply to " + type.word());
    }
    return new ScalarNode(type, true);
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    Object bare = coerces ? coerced(value) : value;
    if (fits(bare, run.dialect())) {
      return bare;
    }
    // The user may have mapped a string in ISO 8601 to a date.
    if (run.checksOutput() && type == Type.STRING && bare instanceof Instant time) {
      return JsDates.toIsoString(time);
    }
    return run.wrongType(this, bare);
  }

  @Override
  public @Nullable Object read(Input in, Run run) {
    return type == Type.STRING && in.kind() == Kind.STRING
        ? in.scalar()
        : parse(JsonTree.read(in), run);
  }

  private @Nullable Object coerced(@Nullable Object value) {
    try {
      return type.convert(value);
    } catch (JsError refused) {
      return value;
    }
  }

  private boolean fits(@Nullable Object value, Dialect dialect) {
    return switch (type) {
      case STRING -> value instanceof String;
      case NUMBER ->
          value instanceof Double number
              && (Double.isFinite(number) || (!number.isNaN() && dialect.admitsInfinity()));
      case INTEGER -> value instanceof Double number && JsNumbers.isInteger(number);
      case BOOLEAN -> value instanceof Boolean;
      case BIGINT -> value instanceof BigInteger;
      case DATE -> Values.isDate(value) && !Double.isNaN(Js.number(value));
      case NULL -> value == null;
      case UNDEFINED -> Values.isUndefined(value);
      case NAN -> value instanceof Double number && number.isNaN();
      case UNKNOWN -> true;
      case NEVER -> false;
    };
  }

  @Override
  public @Nullable List<@Nullable Object> values() {
    return type == Type.NULL || type == Type.UNDEFINED
        ? Values.bareAll(type == Type.NULL ? null : Values.UNDEFINED)
        : null;
  }

  @Override
  public String kind() {
    return type.word();
  }

  @Override
  public boolean transforms() {
    return coerces;
  }
}
