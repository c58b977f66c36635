package dev.ts2java.frontend.ir;

import java.util.List;

/** What the name of an {@link Expr.Property} stands for. */
public sealed interface Member {
  /** A member that a definition has. Of a class, the definition is the one that declares it. */
  record Declared(int definition, String key, Kind kind) implements Member {}

  /** The kinds of declared member. An item of a tuple is a field. */
  enum Kind {
    FIELD,
    ACCESSOR,
    METHOD
  }

  /** A property or a method of a built-in value. */
  record OfBuiltIn(BuiltIn which) implements Member {}

  /** Another member for each alternative that is left of a union, in their order. */
  record ByAlternative(List<Member> members) implements Member {}

  /** A name that no declaration stands behind. */
  enum Open implements Member {
    /** A key of an index signature. */
    ENTRY,
    /** This alternative of a union does not have it. */
    ABSENT,
    /** {@code [Symbol.iterator]} of a built-in value. */
    ITERATOR,
    /** It is looked up at run time. */
    DYNAMIC,
    /** The typing pass has not seen it, or knows no such member. */
    UNRESOLVED
  }
}
