package dev.ts2java.frontend.syntax.tree;

import dev.ts2java.frontend.diagnostics.Span;
import org.jspecify.annotations.Nullable;

/** A member of an interface, a type literal or a class. */
public sealed interface Member extends Node {
  Modifiers modifiers();

  /** What a method is for. */
  enum Role {
    METHOD,
    GETTER,
    SETTER
  }

  /** {@code name?: T = value}; {@code definite} is the {@code !} after the name. */
  record Property(
      Span span,
      Modifiers modifiers,
      PropertyName name,
      boolean optional,
      boolean definite,
      @Nullable TypeNode type,
      @Nullable Expression initializer)
      implements Member {}

  /** A method or an accessor, also of an object literal. */
  record Method(
      Span span,
      Modifiers modifiers,
      Role role,
      PropertyName name,
      boolean optional,
      boolean generator,
      Signature signature,
      Statement.@Nullable Block body)
      implements Member {}

  /** A class's constructor. */
  record Constructor(
      Span span, Modifiers modifiers, Signature signature, Statement.@Nullable Block body)
      implements Member {}

  /** A call signature, or with {@code new} a construct signature. */
  record Call(Span span, Modifiers modifiers, boolean constructs, Signature signature)
      implements Member {}

  /** {@code [name: Key]: Value}. */
  record Index(Span span, Modifiers modifiers, Name name, TypeNode key, @Nullable TypeNode value)
      implements Member {}

  /** {@code static { … }}. */
  record StaticBlock(Span span, Modifiers modifiers, Statement.Block body) implements Member {}
}
