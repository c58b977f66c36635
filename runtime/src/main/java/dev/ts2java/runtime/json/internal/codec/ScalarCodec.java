package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.NumberText;
import dev.ts2java.runtime.json.internal.io.Output;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The JDK's types that are one JSON string, number or boolean. */
enum ScalarCodec implements Codec {
  STRING(String.class, Kind.STRING, "a string"),
  BOOLEAN(Boolean.class, Kind.BOOLEAN, "a boolean"),
  DOUBLE(Double.class, Kind.NUMBER, "a number"),
  LONG(Long.class, Kind.NUMBER, "a 64-bit integer"),
  INT(Integer.class, Kind.NUMBER, "a 32-bit integer"),
  BIG_INTEGER(BigInteger.class, Kind.NUMBER, "an integer"),
  INSTANT(Instant.class, Kind.STRING, "an ISO 8601 date and time with an offset"),
  BYTES(byte[].class, Kind.STRING, "a base64 string");

  private final Class<?> type;
  private final Kind kind;
  private final String expected;

  ScalarCodec(Class<?> type, Kind kind, String expected) {
    this.type = type;
    this.kind = kind;
    this.expected = expected;
  }

  static @Nullable ScalarCodec of(Class<?> type) {
    Class<?> boxed = type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    for (ScalarCodec codec : values()) {
      if (codec.type == boxed) {
        return codec;
      }
    }
    return null;
  }

  @Override
  public boolean admits(Kind found) {
    return found == kind;
  }

  @Override
  public String expected() {
    return expected;
  }

  @Override
  public Object read(Input in) {
    Object scalar = in.scalar();
    try {
      return switch (this) {
        case STRING, BOOLEAN -> scalar;
        case DOUBLE -> finite(in);
        case LONG -> Long.valueOf(integer(in).longValueExact());
        case INT -> Integer.valueOf(integer(in).intValueExact());
        case BIG_INTEGER -> integer(in);
        case INSTANT -> Instant.parse((String) scalar);
        case BYTES -> Base64.getDecoder().decode((String) scalar);
      };
    } catch (ArithmeticException | DateTimeException | IllegalArgumentException unfit) {
      throw in.mismatch(expected);
    }
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (!type.isInstance(value)) {
      throw unwritable(value);
    }
    if (value instanceof Instant instant) {
      out.scalar(dateText(instant));
    } else {
      out.scalar(value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value);
    }
  }

  private static Double finite(Input in) {
    double number = ((Number) in.scalar()).doubleValue();
    if (!Double.isFinite(number)) {
      throw in.mismatch("a finite number");
    }
    return number;
  }

  private static BigInteger integer(Input in) {
    Number number = (Number) in.scalar();
    if (number instanceof Integer || number instanceof Long) {
      return BigInteger.valueOf(number.longValue());
    }
    // From the shortest digits, so that 1e23 is a power of ten and not the double nearest to it.
    return number instanceof BigInteger integer
        ? integer
        : new BigDecimal(NumberText.of(number.doubleValue())).toBigIntegerExact();
  }

  /** Date.toJSON always has milliseconds, and six digits in a year that has a sign. */
  private static String dateText(Instant instant) {
    StringBuilder text = new StringBuilder(instant.toString());
    if (text.indexOf(".") < 0) {
      text.insert(text.length() - 1, ".000");
    }
    if (!Character.isDigit(text.charAt(0))) {
      text.insert(1, "0".repeat(Math.max(0, 7 - text.indexOf("-", 1))));
    }
    return text.toString();
  }
}
