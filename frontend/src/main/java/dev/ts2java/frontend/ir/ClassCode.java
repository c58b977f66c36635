package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The code of a class. Its public data is in its definition too.
 *
 * @param base what it extends: another class, or {@link DataType.Scalar#ERROR}
 * @param errorName which built-in error that is
 * @param loading its static blocks, and the static initializers after the first
 * @param constructor one that it inherits is written out; it assigns the fields that have no
 *     initializer of their own
 */
public record ClassCode(
    int definition,
    List<Generic> variables,
    boolean isAbstract,
    @Nullable DataType base,
    @Nullable String errorName,
    List<Field> fields,
    Function constructor,
    List<Function> methods,
    List<Stmt> loading) {
  public ClassCode with(
      List<Field> otherFields, Function otherConstructor, List<Function> otherMethods) {
    return new ClassCode(
        definition,
        variables,
        isAbstract,
        base,
        errorName,
        otherFields,
        otherConstructor,
        otherMethods,
        loading);
  }

  /** A field, or a parameter property. */
  public record Field(
      String name,
      TypeUse type,
      Set<Function.Trait> traits,
      Writes writes,
      @Nullable Expr initializer,
      Doc doc,
      Span span) {}

  /** When a field is assigned. */
  public enum Writes {
    /** Exactly once, while the object is made. */
    ONCE,
    /** Only while the object is made. */
    READONLY,
    ANY_TIME,
    /** For the first time at some time after the object is made. */
    LATE
  }
}
