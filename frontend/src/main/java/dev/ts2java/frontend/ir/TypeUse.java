package dev.ts2java.frontend.ir;

/** A type at one place: its values, and which kinds of nothing it admits beside them. */
public record TypeUse(DataType type, boolean nullable, boolean optional) {
  public static TypeUse of(DataType type) {
    return new TypeUse(type, false, false);
  }

  /** The same at a place that may itself be marked with {@code ?}. */
  public TypeUse optionalIf(boolean marked) {
    return new TypeUse(type, nullable, optional || marked);
  }
}
