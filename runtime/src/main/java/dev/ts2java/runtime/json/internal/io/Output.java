package dev.ts2java.runtime.json.internal.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes JSON values, with numbers as JavaScript writes them and a limit on nesting. */
public final class Output {
  /** Up to here, a double holds every integer. */
  public static final long MAX_SAFE_INTEGER = 1L << 53;

  private final TokenWriter tokens;
  private int depth;

  public Output(TokenWriter tokens) {
    this.tokens = tokens;
  }

  /** Returns which properties of a class the user's mapper leaves out; null for none. */
  public @Nullable Predicate<String> unwrittenIn(Class<?> type) {
    return tokens.unwrittenIn(type);
  }

  public void startObject() {
    depth = TooDeep.deeper(depth);
    tokens.startObject();
  }

  public void name(String name) {
    tokens.name(name);
  }

  public void endObject() {
    depth--;
    tokens.endObject();
  }

  public void startArray() {
    depth = TooDeep.deeper(depth);
    tokens.startArray();
  }

  public void endArray() {
    depth--;
    tokens.endArray();
  }

  /** Writes null, a string, a boolean or a number, and leaves anything else to the library. */
  public void scalar(@Nullable Object value) {
    if (value == null) {
      tokens.nothing();
    } else if (value instanceof String text) {
      tokens.string(text);
    } else if (value instanceof Boolean truth) {
      tokens.bool(truth);
    } else if (value instanceof Double number) {
      number(number);
    } else if (value instanceof Long || value instanceof Integer) {
      tokens.integer(((Number) value).longValue());
    } else if (value instanceof BigInteger integer) {
      tokens.integer(integer);
    } else if (value instanceof BigDecimal || value instanceof Decimal) {
      tokens.decimal(value.toString());
    } else if (value instanceof Float number) {
      // Widening would turn 0.1f into 0.10000000149011612.
      number(Double.parseDouble(number.toString()));
    } else if (value instanceof Number number
        && number.doubleValue() == (double) number.longValue()) {
      tokens.integer(number.longValue());
    } else if (value instanceof Number number) {
      number(number.doubleValue());
    } else {
      tokens.foreign(value);
    }
  }

  private void number(double number) {
    if (!Double.isFinite(number)) {
      throw Mismatch.expected("a finite number", NumberText.of(number));
    }
    double size = Math.abs(number);
    if (number != Math.rint(number) || size >= 1e21) {
      tokens.decimal(NumberText.of(number));
    } else if (size <= (double) MAX_SAFE_INTEGER) {
      tokens.integer((long) number);
    } else {
      tokens.integer(new BigInteger(NumberText.of(number)));
    }
  }
}
