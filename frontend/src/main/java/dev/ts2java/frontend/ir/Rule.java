package dev.ts2java.frontend.ir;

/** One step of a schema, whichever library it was written in. */
public enum Rule {
  STRING(Effect.STARTS),
  NUMBER(Effect.STARTS),
  BOOL(Effect.STARTS),
  BIGINT(Effect.STARTS),
  DATE(Effect.STARTS),
  UNKNOWN(Effect.STARTS),
  NEVER(Effect.STARTS),
  NULL_VALUE(Effect.STARTS),
  UNDEFINED(Effect.STARTS),
  NAN(Effect.STARTS),
  LITERAL(Effect.STARTS),
  ONE_OF(Effect.STARTS),
  TEMPLATE_LITERAL(Effect.STARTS),
  STRING_BOOL(Effect.STARTS),
  ARRAY(Effect.STARTS),
  SET(Effect.STARTS),
  MAP(Effect.STARTS),
  TUPLE(Effect.STARTS),
  OBJECT(Effect.STARTS),
  RECORD(Effect.STARTS),
  PARTIAL_RECORD(Effect.STARTS),
  LOOSE_RECORD(Effect.STARTS),
  UNION(Effect.STARTS),
  XOR(Effect.STARTS),
  DISCRIMINATED_UNION(Effect.STARTS),
  INTERSECTION(Effect.STARTS),
  LAZY(Effect.STARTS),
  /** A decorated class, by its name. */
  DECORATED(Effect.STARTS),
  /** A property of one, before its first decorator. */
  UNDECORATED(Effect.STARTS),
  /** A decorator, whose first argument is its name in the runtime. */
  DECORATOR(Effect.SHAPES),
  /** The property of this name is read but not written, which its class has to say. */
  UNWRITTEN(Effect.SHAPES),

  FIELD(Effect.SHAPES),
  STRICT(Effect.SHAPES),
  LOOSE(Effect.SHAPES),
  CATCHALL(Effect.SHAPES),
  REST(Effect.SHAPES),
  COERCE(Effect.SHAPES),
  PREPROCESS(Effect.SHAPES),

  OPTIONAL(Effect.WRAPS),
  EXACT_OPTIONAL(Effect.WRAPS),
  UNDEFINEDABLE(Effect.WRAPS),
  NULLABLE(Effect.WRAPS),
  NULLISH(Effect.WRAPS),
  NON_OPTIONAL(Effect.WRAPS),
  NON_NULLABLE(Effect.WRAPS),
  NON_NULLISH(Effect.WRAPS),
  WITH_DEFAULT(Effect.WRAPS),
  PREFAULT(Effect.WRAPS),
  FALLBACK(Effect.WRAPS),

  MIN_LENGTH(Effect.CHECKS),
  MAX_LENGTH(Effect.CHECKS),
  LENGTH(Effect.CHECKS),
  NOT_LENGTH(Effect.CHECKS),
  NON_EMPTY(Effect.CHECKS),
  MIN_ENTRIES(Effect.CHECKS),
  MAX_ENTRIES(Effect.CHECKS),
  MIN(Effect.CHECKS),
  MAX(Effect.CHECKS),
  GREATER_THAN(Effect.CHECKS),
  LESS_THAN(Effect.CHECKS),
  INTEGER(Effect.CHECKS),
  SAFE_INTEGER(Effect.CHECKS),
  FINITE(Effect.CHECKS),
  MULTIPLE_OF(Effect.CHECKS),
  VALUE(Effect.CHECKS),
  NOT_VALUE(Effect.CHECKS),
  VALUES(Effect.CHECKS),
  NOT_VALUES(Effect.CHECKS),
  PATTERN(Effect.CHECKS),
  STARTS_WITH(Effect.CHECKS),
  ENDS_WITH(Effect.CHECKS),
  INCLUDES(Effect.CHECKS),
  EXCLUDES(Effect.CHECKS),
  UNIQUE_ITEMS(Effect.CHECKS),
  FORMAT(Effect.CHECKS),
  REFINE(Effect.CHECKS),
  SUPER_REFINE(Effect.CHECKS),

  TRIM(Effect.EDITS),
  TRIM_START(Effect.EDITS),
  TRIM_END(Effect.EDITS),
  TO_LOWER_CASE(Effect.EDITS),
  TO_UPPER_CASE(Effect.EDITS),
  NORMALIZE(Effect.EDITS),
  SLUGIFY(Effect.EDITS),
  TO_MIN_VALUE(Effect.EDITS),
  TO_MAX_VALUE(Effect.EDITS),

  CONVERT(Effect.REPLACES),
  TRANSFORM(Effect.REPLACES),
  TRANSFORM_CHECKING(Effect.REPLACES),
  PIPE(Effect.REPLACES),

  MESSAGE(Effect.MODIFIES),
  REQUIRED_MESSAGE(Effect.MODIFIES),
  INVALID_TYPE_MESSAGE(Effect.MODIFIES),
  PATH(Effect.MODIFIES),
  ABORT(Effect.MODIFIES),
  PARTIAL(Effect.MODIFIES);

  /** What a rule does to the value that passes through it. */
  public enum Effect {
    /** It says what kind of value is read. */
    STARTS,
    /** It says more of how that kind is read. */
    SHAPES,
    /** It decides what becomes of null, of undefined, or of a value that fails. */
    WRAPS,
    /** It may refuse the value, and leaves it as it is. */
    CHECKS,
    /** It changes the value, but not its type. */
    EDITS,
    /** It gives a value of any type. */
    REPLACES,
    /** It changes how the rule before it reports. */
    MODIFIES
  }

  private final Effect effect;

  Rule(Effect effect) {
    this.effect = effect;
  }

  public Effect effect() {
    return effect;
  }
}
