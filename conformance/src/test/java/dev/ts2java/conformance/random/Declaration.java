package dev.ts2java.conformance.random;

import java.util.List;

/**
 * A named type.
 *
 * @param name qualified by its namespaces
 * @param body for an interface, the intersection of its parents and its own members; for an enum,
 *     the union of its values
 */
record Declaration(Kind kind, String name, List<Parameter> parameters, Type body, String comment) {
  enum Kind {
    INTERFACE,
    ALIAS,
    ENUM
  }

  /** {@code fallback} is the default, or null. */
  record Parameter(String name, Type fallback) {}
}
