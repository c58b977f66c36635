package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it is written. Parentheses leave no node. */
public sealed interface TypeNode extends Node {
  /** A keyword that is a type. */
  enum Word {
    ANY,
    UNKNOWN,
    NEVER,
    VOID,
    UNDEFINED,
    NULL,
    STRING,
    NUMBER,
    BOOLEAN,
    BIGINT,
    SYMBOL,
    UNIQUE_SYMBOL,
    OBJECT,
    THIS,
    INTRINSIC
  }

  /** What a mapped type does to a modifier; a bare modifier adds it. */
  enum Change {
    KEEP,
    ADD,
    REMOVE
  }

  /** {@code string}, {@code null}, {@code this} and the like. */
  record Keyword(Span span, Word word) implements TypeNode {}

  /** A String, Double, Boolean or BigInteger, with its sign; also a template without holes. */
  record Literal(Span span, Object value) implements TypeNode {}

  /** A template with holes; there is one more text than there are holes. */
  record Template(Span span, List<String> texts, List<TypeNode> holes) implements TypeNode {}

  /** {@code A.B<C>}; {@code const} in {@code as const}. */
  record Reference(Span span, List<Name> name, List<TypeNode> arguments) implements TypeNode {}

  /** {@code import("m").A<B>}, or with {@code typeof} before it. */
  record Import(Span span, boolean query, Name module, List<Name> name, List<TypeNode> arguments)
      implements TypeNode {}

  /** {@code typeof a.b<C>}. */
  record Query(Span span, List<Name> name, List<TypeNode> arguments) implements TypeNode {}

  /** {@code T[]}. */
  record Array(Span span, TypeNode element) implements TypeNode {}

  /** {@code [a: A, B?, ...C[]]}. */
  record Tuple(Span span, List<TupleElement> elements) implements TypeNode {}

  /** One element of a tuple; the type of a rest element is what follows the dots. */
  record TupleElement(
      Span span, @Nullable Name label, TypeNode type, boolean optional, boolean rest)
      implements Node {}

  /** {@code readonly T[]}. */
  record Readonly(Span span, TypeNode operand) implements TypeNode {}

  /** {@code keyof T}. */
  record KeyOf(Span span, TypeNode operand) implements TypeNode {}

  /** {@code T[K]}. */
  record Indexed(Span span, TypeNode object, TypeNode index) implements TypeNode {}

  /** {@code A | B}, with two members or more. */
  record Union(Span span, List<TypeNode> members) implements TypeNode {}

  /** {@code A & B}, with two members or more. */
  record Intersection(Span span, List<TypeNode> members) implements TypeNode {}

  /** Members in braces. */
  record Members(Span span, List<Member> members) implements TypeNode {}

  /** A mapped type. The parameter's constraint is what follows {@code in}. */
  record Mapped(
      Span span,
      TypeParameter parameter,
      @Nullable TypeNode rename,
      Change readonly,
      Change optional,
      @Nullable TypeNode value)
      implements TypeNode {}

  /** {@code A extends B ? C : D}. */
  record Conditional(
      Span span, TypeNode checked, TypeNode against, TypeNode whenTrue, TypeNode whenFalse)
      implements TypeNode {}

  /** {@code infer T extends C}. */
  record Infer(Span span, TypeParameter parameter) implements TypeNode {}

  /** {@code (a: A) => B}, or with {@code new} or {@code abstract new} before it. */
  record Callable(Span span, Signature signature, boolean constructs, boolean isAbstract)
      implements TypeNode {}

  /**
   * {@code x is T}, {@code asserts x is T} or {@code asserts x}; the subject may be {@code this}.
   */
  record Guard(Span span, boolean asserts, Name subject, @Nullable TypeNode type)
      implements TypeNode {}
}
