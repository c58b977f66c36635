package dev.ts2java.frontend.ir;

/** A type at one place: its values, and which kinds of nothing it admits beside them. */
public record TypeUse(DataType type, boolean nullable, boolean optional) {
  public static TypeUse of(DataType type) {
    return new TypeUse(type, false, false);
  }
}
