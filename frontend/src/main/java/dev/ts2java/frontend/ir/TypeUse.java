package dev.ts2java.frontend.ir;

/** A type at one place: its values, and which kinds of nothing it admits beside them. */
public record TypeUse(DataType type, boolean nullable, boolean optional) {
  /** Any value, which shows by itself whether it is null or undefined. */
  public static final TypeUse ANY = new TypeUse(DataType.Scalar.ANYTHING, true, false);

  public static final TypeUse NULL = new TypeUse(DataType.Scalar.NOTHING, true, false);
  public static final TypeUse UNDEFINED = new TypeUse(DataType.Scalar.NOTHING, false, true);

  public static TypeUse of(DataType type) {
    return new TypeUse(type, false, false);
  }

  /** Whether it admits null or undefined. */
  public boolean admitsNothing() {
    return nullable || optional;
  }

  /** Its values alone. */
  public TypeUse present() {
    return admitsNothing() ? of(type) : this;
  }

  /** The same, with the kinds of nothing that another admits too. */
  public TypeUse orNothingOf(TypeUse other) {
    return new TypeUse(type, nullable || other.nullable, optional || other.optional);
  }

  /** Other values, with the same kinds of nothing. */
  public TypeUse holding(DataType other) {
    return new TypeUse(other, nullable, optional);
  }

  /** The same at a place that may itself be marked with {@code ?}. */
  public TypeUse optionalIf(boolean marked) {
    return new TypeUse(type, nullable, optional || marked);
  }
}
