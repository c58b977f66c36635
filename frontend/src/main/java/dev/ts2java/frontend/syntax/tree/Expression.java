package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. An operator is held as it is written. */
public sealed interface Expression extends Node {
  /** A name, {@code undefined} included; or a private name before {@code in}. */
  record Identifier(Span span, String name) implements Expression {}

  /** A String, Double, Boolean or BigInteger; also an untagged template without holes. */
  record Literal(Span span, Object value) implements Expression {}

  /** {@code null}. */
  record Null(Span span) implements Expression {}

  /** {@code this}. */
  record This(Span span) implements Expression {}

  /** {@code super}. */
  record Super(Span span) implements Expression {}

  /** A regular expression. */
  record Regex(Span span, String pattern, String flags) implements Expression {}

  /** A template; there is one more text than there are holes. */
  record Template(Span span, List<String> texts, List<Expression> holes) implements Expression {}

  /** A template with a tag. */
  record Tagged(Span span, Expression tag, List<TypeNode> typeArguments, Template template)
      implements Expression {}

  /** {@code [a, , ...b]}. */
  record ArrayLiteral(Span span, List<Expression> elements) implements Expression {}

  /** A place that an array literal skips. */
  record Hole(Span span) implements Expression {}

  /** {@code ...operand} in an array, an object or arguments. */
  record Spread(Span span, Expression operand) implements Expression, Entry {}

  /** Entries in braces. */
  record ObjectLiteral(Span span, List<Entry> entries) implements Expression {}

  /** A part of an object literal. */
  sealed interface Entry extends Node {}

  /** {@code name: value}. */
  record Assignment(Span span, @Nullable Span doc, PropertyName name, Expression value)
      implements Entry {}

  /** {@code name}, or {@code name = initializer} where the literal is assigned to. */
  record Shorthand(Span span, Identifier name, @Nullable Expression initializer) implements Entry {}

  /** A method or an accessor of an object literal. */
  record MethodEntry(Span span, Member.Method method) implements Entry {}

  /** A function expression. */
  record FunctionExpression(Span span, Declaration.FunctionDeclaration function)
      implements Expression {}

  /** An arrow function, whose body is a block or an expression. */
  record Arrow(Span span, boolean async, Signature signature, Node body) implements Expression {}

  /** A class expression. */
  record ClassExpression(Span span, Declaration.ClassDeclaration declaration)
      implements Expression {}

  /** Parentheses, which end an optional chain. */
  record Parenthesized(Span span, Expression inner) implements Expression {}

  /** {@code a.b} or {@code a?.b}; a private name keeps its {@code #}. */
  record Access(Span span, Expression object, boolean optional, Name name) implements Expression {}

  /** {@code a[b]} or {@code a?.[b]}. */
  record Element(Span span, Expression object, boolean optional, Expression index)
      implements Expression {}

  /** {@code f(a)} or {@code f?.(a)}. */
  record Call(
      Span span,
      Expression callee,
      boolean optional,
      List<TypeNode> typeArguments,
      List<Expression> arguments)
      implements Expression {}

  /** {@code new C(a)}. */
  record New(Span span, Expression callee, List<TypeNode> typeArguments, List<Expression> arguments)
      implements Expression {}

  /** {@code import("m")}. */
  record ImportCall(Span span, List<Expression> arguments) implements Expression {}

  /** {@code new.target} or {@code import.meta}. */
  record Meta(Span span, String keyword, Name name) implements Expression {}

  /** {@code f<T>} without a call. */
  record Instantiation(Span span, Expression operand, List<TypeNode> typeArguments)
      implements Expression {}

  /** A prefix operator, {@code typeof}, {@code void}, {@code delete} and {@code await} included. */
  record Prefix(Span span, String operator, Expression operand) implements Expression {}

  /** {@code a++} or {@code a--}. */
  record Postfix(Span span, String operator, Expression operand) implements Expression {}

  /** A binary operator, assignments and the comma included. */
  record Binary(Span span, Expression left, String operator, Expression right)
      implements Expression {}

  /** {@code a ? b : c}. */
  record Conditional(Span span, Expression condition, Expression whenTrue, Expression whenFalse)
      implements Expression {}

  /** {@code yield} or {@code yield*}. */
  record Yield(Span span, boolean delegates, @Nullable Expression operand) implements Expression {}

  /** {@code a!}. */
  record NonNull(Span span, Expression operand) implements Expression {}

  /** {@code a as T} or {@code <T>a}. */
  record Cast(Span span, Expression operand, TypeNode type) implements Expression {}

  /** {@code a satisfies T}. */
  record Satisfies(Span span, Expression operand, TypeNode type) implements Expression {}

  /**
   * A JSX element, or without a tag a fragment. Text among the children is a literal.
   *
   * @param attributes assignments and spreads; an attribute without a value is {@code true}
   */
  record Jsx(
      Span span,
      @Nullable Name tag,
      List<TypeNode> typeArguments,
      List<Entry> attributes,
      List<Expression> children)
      implements Expression {}
}
