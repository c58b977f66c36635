package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement that declares names. Its modifiers say whether it is exported. */
public sealed interface Declaration extends Statement {
  Modifiers modifiers();

  /** The keyword of a variable statement. */
  enum VariableKind {
    VAR,
    LET,
    CONST,
    USING,
    AWAIT_USING
  }

  /** {@code const a = 1, b = 2}. */
  record Variables(Span span, Modifiers modifiers, VariableKind kind, List<Variable> variables)
      implements Declaration {}

  /** One variable of a statement. */
  record Variable(
      Span span,
      Binding binding,
      boolean definite,
      @Nullable TypeNode type,
      @Nullable Expression initializer)
      implements Node {}

  /** A function. An overload or an ambient one has no body. */
  record FunctionDeclaration(
      Span span,
      Modifiers modifiers,
      @Nullable Name name,
      boolean generator,
      Signature signature,
      Statement.@Nullable Block body)
      implements Declaration {}

  /** A class; {@code baseArguments} are the type arguments after {@code base}. */
  record ClassDeclaration(
      Span span,
      Modifiers modifiers,
      @Nullable Name name,
      List<TypeParameter> typeParameters,
      @Nullable Expression base,
      List<TypeNode> baseArguments,
      List<TypeNode.Reference> interfaces,
      List<Member> members)
      implements Declaration {}

  /** An interface. */
  record Interface(
      Span span,
      Modifiers modifiers,
      Name name,
      List<TypeParameter> typeParameters,
      List<TypeNode.Reference> bases,
      List<Member> members)
      implements Declaration {}

  /** {@code type Name<T> = …}. */
  record TypeAlias(
      Span span, Modifiers modifiers, Name name, List<TypeParameter> typeParameters, TypeNode type)
      implements Declaration {}

  /** An enum. */
  record EnumDeclaration(Span span, Modifiers modifiers, Name name, List<EnumMember> members)
      implements Declaration {}

  /** One member of an enum. */
  record EnumMember(
      Span span, @Nullable Span doc, PropertyName name, @Nullable Expression initializer)
      implements Node {}

  /** {@code namespace A {}} or {@code module A {}}. {@code A.B} is an exported B inside A. */
  record Namespace(Span span, Modifiers modifiers, Name name, List<Statement> body)
      implements Declaration {}

  /** {@code declare module "name" {}}; the shorthand form has no body. */
  record AmbientModule(Span span, Modifiers modifiers, Name name, @Nullable List<Statement> body)
      implements Declaration {}

  /** {@code declare global {}}. */
  record Global(Span span, Modifiers modifiers, List<Statement> body) implements Declaration {}
}
