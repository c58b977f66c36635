package dev.ts2java.frontend.types;

/** The senses in which one type can fit another. */
public enum Relation {
  /** It may be used where the other is wanted. */
  ASSIGNABLE,
  /** It is assignable, or might be for all that we can work out about a generic type. */
  PLAUSIBLE,
  /** It is assignable without the help of {@code any}, and says at least as much. */
  SUBTYPE,
  /** Some value may have both types. */
  COMPARABLE
}
