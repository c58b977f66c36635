package dev.ts2java.frontend.ir;

/** A schema library, in a major version whose rules mean the same throughout. */
public enum Dialect {
  ZOD,
  ZOD3,
  VALIBOT,
  TYPE_BOX,
  /** Decorated classes, with class-transformer. */
  CLASS_VALIDATOR
}
