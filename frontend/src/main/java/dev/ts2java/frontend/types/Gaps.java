package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a type that cannot be worked out in full. It is the one input in which the types
 * of the check and those of a translation differ: the check must give no false error, and no Java
 * may rest on a guess.
 */
public interface Gaps {
  /** A name that nothing declares. */
  Type unknownName(List<Name> name, Meaning meaning, Scope scope);

  /** The same where an expression reads it. */
  Type unknownVariable(Name name, Scope scope);

  /** A name in a namespace that an installed package, or we, declare without it. */
  Type unknownMember(List<Name> name);

  /** A fault in a type, wherever that is declared. */
  void fault(Diagnostic diagnostic);

  /** A type that is less than it should be. */
  void loss(Span place, Supplier<Diagnostic> diagnostic);

  /** An alias that needs itself; null where that is a fault. */
  @Nullable Type recursion(Sugar.Alias alias);

  /** The keys that a mapped type has for one that waits for a variable. */
  List<Type> keysWaitingFor(Type.Deferred key);

  /** A key that a mapped type asks of its source, which may lack it. */
  void mappedKey(Structured.Closure mapped, Type source, Type key);

  /**
   * Whether {@code keyof} goes into the parts of an intersection, and does not wait for its
   * variables.
   */
  boolean hasKeysOfParts(Structured.Intersection type);

  /** Whether a written {@code keyof} of a type may be any string. */
  boolean hasAnyKey(Type operand, Span place);

  /** Whether a mapped type or a class may have unknown members, since what it is made from has. */
  boolean inheritsUnknownMembers(Type resolved);

  /** Whether a type may be taken for its supertypes without a look at its members. */
  boolean conforms(Type resolved);

  /**
   * Whether {@code any} may stand for what inference has given up on, when that is asked for again.
   */
  boolean keepsStandIns();
}
