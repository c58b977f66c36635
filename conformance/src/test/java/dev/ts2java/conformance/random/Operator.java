package dev.ts2java.conformance.random;

/** What a probe does with its value. {@link Operand} writes the code. */
enum Operator {
  NON_NULL,
  CHAIN,
  COALESCE,
  COALESCE_ASSIGN,
  OR,
  OR_ASSIGN,
  AND,
  AND_ASSIGN,
  CONDITION,
  NOT,
  LOOSELY_NULL,
  STRICTLY_NULL,
  STRICTLY_UNDEFINED,
  EQUALS_OTHER_STATE,
  TYPEOF,
  TEMPLATE,
  DEFAULT_PARAMETER,
  DESTRUCTURING_DEFAULT,
  STRINGIFY,
  WIDEN;

  boolean fits(Position position) {
    boolean assigns = this == COALESCE_ASSIGN || this == OR_ASSIGN || this == AND_ASSIGN;
    return !assigns || position.isReference();
  }
}
