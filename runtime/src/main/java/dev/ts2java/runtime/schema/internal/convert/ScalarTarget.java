package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.js.JsDate;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.json.internal.io.NumberText;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The Java types of JavaScript's primitives and dates. */
enum ScalarTarget implements Target {
  STRING(String.class, "a string"),
  BOOLEAN(Boolean.class, "a boolean"),
  DOUBLE(Double.class, "a number"),
  LONG(Long.class, "a 64-bit integer"),
  INT(Integer.class, "a 32-bit integer"),
  BIG_INTEGER(BigInteger.class, "an integer"),
  INSTANT(Instant.class, "a valid date"),
  DATE(JsDate.class, "a date");

  private final Class<?> type;
  private final String expected;

  ScalarTarget(Class<?> type, String expected) {
    this.type = type;
    this.expected = expected;
  }

  static @Nullable ScalarTarget of(Class<?> type) {
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    for (ScalarTarget target : values()) {
      if (target.type == boxed) {
        return target;
      }
    }
    return null;
  }

  @Override
  public Object convert(@Nullable Object value, Conversion conversion) {
    if (value != null && value.getClass() == type) {
      return value;
    }
    Object bare = Values.bare(value);
    Object converted;
    try {
      converted = type.isInstance(bare) ? bare : fromOther(bare, conversion);
    } catch (ArithmeticException | DateTimeException unfit) {
      converted = null;
    }
    if (converted == null) {
      throw Target.misfit(expected, bare);
    }
    return converted;
  }

  private @Nullable Object fromOther(@Nullable Object bare, Conversion conversion) {
    if (this == LONG && bare instanceof Double number && JsNumbers.isSafeInteger(number)) {
      return number.longValue();
    }
    if (this == INSTANT || this == DATE) {
      Instant time = instant(bare, conversion);
      return this == INSTANT || time == null ? time : new JsDate(time);
    }
    BigInteger whole = bare instanceof BigInteger it ? it : null;
    if (bare instanceof Double number && JsNumbers.isInteger(number)) {
      // From the shortest digits, which are those that JSON.stringify writes.
      whole = new BigDecimal(NumberText.of(number)).toBigIntegerExact();
    }
    if ((this == BIG_INTEGER) == (bare instanceof Double)) {
      conversion.loss += Conversion.DETOUR;
    }
    if (whole == null) {
      return null;
    }
    return switch (this) {
      case LONG -> Long.valueOf(whole.longValueExact());
      case INT -> Integer.valueOf(whole.intValueExact());
      case BIG_INTEGER -> whole;
      default -> null;
    };
  }

  private static @Nullable Instant instant(@Nullable Object bare, Conversion conversion) {
    if (bare instanceof String text) {
      conversion.loss += Conversion.DETOUR;
      return Instant.parse(text);
    }
    if (bare instanceof JsDate date) {
      return Double.isNaN(date.getTime()) ? null : date.toInstant();
    }
    return bare instanceof Instant time ? time : null;
  }

  @Override
  public Class<?> ready() {
    return type;
  }

  @Override
  public Object placeholder(Conversion conversion) {
    return switch (this) {
      case STRING -> "";
      case BOOLEAN -> false;
      case INSTANT, DATE -> convert(Instant.EPOCH, conversion);
      case DOUBLE, LONG, INT, BIG_INTEGER -> convert(0.0, conversion);
    };
  }
}
