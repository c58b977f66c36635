package dev.ts2java.runtime.schema.internal;

/** What can be wrong with a value, in no library's words. Each names its fault's argument. */
public enum Flaw {
  /** The node that wants another type. */
  TYPE,
  /** The list of the one value that is allowed. */
  LITERAL,
  /** The list of the values that are allowed. */
  OPTION,
  /** The name of the property. */
  MISSING_KEY,
  /** The list of the names. */
  UNKNOWN_KEYS,
  /** None; the input is a record's key. */
  INVALID_KEY,
  /** The tuple's least or greatest length. */
  SHORT_TUPLE,
  LONG_TUPLE,
  /** The node. */
  UNION,
  AMBIGUOUS,
  INTERSECTION,
  UNMERGEABLE,
  /** The list of what the discriminator may be. */
  DISCRIMINATOR,
  /** The limit. */
  MIN_LENGTH,
  MAX_LENGTH,
  LENGTH,
  NOT_LENGTH,
  EMPTY,
  MIN_ENTRIES,
  MAX_ENTRIES,
  MIN,
  MAX,
  GREATER_THAN,
  LESS_THAN,
  MULTIPLE_OF,
  /** None. */
  DUPLICATES,
  INTEGER,
  SAFE_INTEGER,
  FINITE,
  /** The list of the values. */
  VALUE,
  NOT_VALUE,
  VALUES,
  NOT_VALUES,
  /** The {@code JsRegExp}. */
  PATTERN,
  TEMPLATE,
  /** The part. */
  STARTS_WITH,
  ENDS_WITH,
  INCLUDES,
  EXCLUDES,
  /** What the dialect's table of formats calls it. */
  FORMAT,
  /** The name of the type. */
  CONVERSION,
  /** The code that the author gave, if any. */
  CUSTOM,
  /** A refinement that gave false. */
  REFINEMENT,
  /** The library accepts the value, but Java cannot hold it. The argument says why. */
  UNFIT
}
