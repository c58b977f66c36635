package dev.ts2java.conformance.random;

import java.util.List;

/** The type of a probed value when it is there. */
enum Payload {
  STRING("string", "\"other\"", "toUpperCase()", "length"),
  NUMBER("number", "42", "toFixed(1)", "toString().length"),
  BOOLEAN("boolean", "true", "toString()", "toString().length"),
  OBJECT("Item", "SPARE", "name", "size"),
  ARRAY("number[]", "[9]", "join(\"+\")", "length");

  /** What the types and values here refer to. Constants let {@code ===} find the same object. */
  static final String DECLARATIONS =
      """
      interface Item {
        name: string;
        size: number;
      }

      const BLANK: Item = { name: "", size: 0 };
      const SPARE: Item = { name: "spare", size: 2 };
      const PAIR: number[] = [0, 1];
      """;

  final String type;

  /** A truthy value, for defaults and right-hand sides. */
  final String fallback;

  /** A member access that gives a string. */
  final String text;

  /** A member access that gives a number. */
  final String measure;

  Payload(String type, String fallback, String text, String measure) {
    this.type = type;
    this.fallback = fallback;
    this.text = text;
    this.measure = measure;
  }

  /** Expressions of the type: each falsy value, and the empty ones that are truthy. */
  List<String> samples() {
    return switch (this) {
      case STRING -> List.of("\"text\"", "\"\"");
      case NUMBER -> List.of("1.5", "0", "NaN");
      case BOOLEAN -> List.of("true", "false");
      case OBJECT -> List.of("BLANK", "{ name: \"new\", size: 1 }");
      case ARRAY -> List.of("PAIR", "[]");
    };
  }
}
