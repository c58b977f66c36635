package dev.ts2java.conformance.random;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A TypeScript type, as far as random models use them. */
sealed interface Type {
  enum Keyword implements Type {
    STRING,
    NUMBER,
    BOOLEAN,
    UNKNOWN,
    NULL,
    UNDEFINED
  }

  record Literal(JsonNode value) implements Type {}

  record Array(Type element) implements Type {}

  record Dictionary(Type value) implements Type {}

  /** The items from {@code required} on are optional; {@code rest} may be null. */
  record Tuple(List<Type> items, int required, Type rest) implements Type {}

  /** {@code others} is the type of an index signature, or null. */
  record Struct(List<Property> properties, Type others) implements Type {}

  record Union(List<Type> members) implements Type {}

  /**
   * Object types, of which a later one may narrow a property of an earlier one; or a union of
   * object types and one more.
   */
  record Intersection(List<Type> members) implements Type {}

  record Partial(Type of) implements Type {}

  record Reference(String name, List<Type> arguments) implements Type {}

  /** An interface that may be declared later, and so may close a cycle. */
  record Forward(String name) implements Type {}

  record Variable(String name) implements Type {}

  record Property(String name, Type type, boolean optional, String comment) {
    Property with(Type other) {
      return new Property(name, other, optional, comment);
    }
  }
}
