package dev.ts2java.runtime.json.internal.io;

/**
 * A number with a fraction or an exponent, which keeps its digits for messages and foreign types.
 */
public final class Decimal extends Number {
  private static final long serialVersionUID = 1;

  private final String text;
  private final double value;

  public Decimal(String text) {
    this.text = text;
    this.value = Double.parseDouble(text);
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public float floatValue() {
    return (float) value;
  }

  @Override
  public long longValue() {
    return (long) value;
  }

  @Override
  public int intValue() {
    return (int) value;
  }

  @Override
  public String toString() {
    return text;
  }
}
