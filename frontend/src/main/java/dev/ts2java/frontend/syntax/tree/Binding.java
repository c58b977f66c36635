package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a variable or a parameter binds. */
public sealed interface Binding extends Node {
  /** One name; {@code this} for the parameter of that name. */
  record Identifier(Span span, String name) implements Binding {}

  /** {@code { a, b: c = 1, ...rest }}. */
  record ObjectPattern(Span span, List<Element> elements) implements Binding {}

  /** {@code [a, , b = 1, ...rest]}. */
  record ArrayPattern(Span span, List<Element> elements) implements Binding {}

  /** A place that an array pattern skips. */
  record Hole(Span span) implements Binding {}

  /** One part of a pattern; {@code property} is there where it is written before a colon. */
  record Element(
      Span span,
      @Nullable PropertyName property,
      Binding target,
      @Nullable Expression initializer,
      boolean rest)
      implements Node {}
}
