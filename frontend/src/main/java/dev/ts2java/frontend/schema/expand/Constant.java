package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaConstant;
import dev.ts2java.frontend.syntax.tree.Binding;
import org.jspecify.annotations.Nullable;

/** A schema that becomes a constant of a module. What it is used for decides what it gets. */
final class Constant {
  final int id;
  final String name;
  final Schema schema;
  final Hint hint;

  /** Where it is declared. */
  final Span span;

  final @Nullable Span doc;

  /** Null for one that is written inside another schema, or inside code. */
  final @Nullable SchemaConstant source;

  /** The type that it parses to, once something has asked for that. */
  @Nullable OutputType output;

  /** Whether it is for Java callers or translated code, and so gives values of its type. */
  boolean offered;

  /** Whether its type is a class that exists for it. */
  boolean hasClass;

  /** The variable by which code names it, which has its type. */
  Binding.@Nullable Identifier variable;

  Constant(
      int id,
      String name,
      Schema schema,
      Hint hint,
      Span span,
      @Nullable Span doc,
      @Nullable SchemaConstant source) {
    this.id = id;
    this.name = name;
    this.schema = schema;
    this.hint = hint;
    this.span = span;
    this.doc = doc;
    this.source = source;
  }
}
