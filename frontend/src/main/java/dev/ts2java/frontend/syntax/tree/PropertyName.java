package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;

/** The name of a member. */
public sealed interface PropertyName extends Node {
  /** An identifier, or a string with its escapes decoded. */
  record Text(Span span, String text) implements PropertyName {}

  /** A number, such as {@code 404}. */
  record Numeric(Span span, double value) implements PropertyName {}

  /** A private name; {@code text} starts with {@code #}. */
  record Private(Span span, String text) implements PropertyName {}

  /** An expression in brackets. */
  record Computed(Span span, Expression expression) implements PropertyName {}
}
