package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.translator.emit.Literals;
import dev.ts2java.translator.plan.JavaType;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression. Its type says how it shows null and undefined, which may admit more than
 * TypeScript has narrowed it to: a value is only converted where it is used.
 *
 * @param repeatable whether evaluating it again at once gives the same, and does nothing else
 * @param path its text, where the Nullness Checker remembers what it learns of it
 * @param constant the String, Double or Boolean that it is
 * @param proofs the paths that are not null where it is true, and where it is false
 */
record Value(
    CodeBlock code,
    JavaType type,
    Binds binds,
    boolean repeatable,
    @Nullable String path,
    @Nullable Object constant,
    Proofs proofs) {

  /** Java's precedence, loosest first. */
  enum Binds {
    ASSIGNMENT,
    CONDITIONAL,
    OR,
    AND,
    BITS,
    EQUALITY,
    RELATION,
    SUM,
    PRODUCT,
    UNARY,
    PRIMARY;

    Binds tighter() {
      return Stream.of(values()).filter(it -> it.compareTo(this) > 0).findFirst().orElse(PRIMARY);
    }
  }

  /** What a condition shows to be not null. */
  record Proofs(Set<String> whenTrue, Set<String> whenFalse) {
    static final Proofs NONE = new Proofs(Set.of(), Set.of());

    Proofs negated() {
      return new Proofs(/* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
    }
  }

  static final JavaType BOOLEAN = JavaType.of(JavaType.Library.BOOLEAN);
  static final JavaType DOUBLE = JavaType.of(JavaType.Library.DOUBLE);

  /** A length or a small whole literal, whose sums cannot overflow. */
  static final JavaType INT = JavaType.of(JavaType.Library.INT).with(JavaType.Flag.SMALL);

  /** Any int, as a bit operator gives it. */
  static final JavaType INT32 = JavaType.of(JavaType.Library.INT);

  static final JavaType STRING = JavaType.of(JavaType.Library.STRING);

  static final JavaType ERROR = JavaType.of(JavaType.Library.ERROR);

  /** Any value, as it is stored: it shows its own null state. */
  static final JavaType ANY = JavaType.of(JavaType.Library.OBJECT).with(JavaType.Flag.NULLABLE);

  /** That of a call without a result. */
  static final JavaType VOID = JavaType.of(JavaType.Library.VOID);

  /** That of an expression that throws. */
  static final JavaType NEVER = JavaType.of(new JavaType.Variable("never"));

  static final Value NULL = of(VOID.in(JavaType.NullState.NULLABLE), CodeBlock.of("null"));
  static final Value UNDEFINED =
      of(VOID.in(JavaType.NullState.NULLABLE_OPTIONAL), CodeBlock.of("null"));

  /** A repeatable primary expression. */
  static Value of(JavaType type, CodeBlock code) {
    return new Value(code, type, Binds.PRIMARY, true, null, null, Proofs.NONE);
  }

  static Value constant(Object value) {
    if (value instanceof Double number
        && (number.isNaN() || number.isInfinite() || number.equals(-0.0))) {
      String name =
          number.isNaN()
              ? "Double.NaN"
              : number == 0
                  ? "-0.0"
                  : number > 0 ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY";
      return of(DOUBLE, CodeBlock.of(name)).binding(Binds.UNARY);
    }
    boolean small =
        value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1 << 20;
    JavaType type =
        value instanceof String
            ? STRING
            : value instanceof Boolean ? BOOLEAN : small ? INT : DOUBLE;
    Binds binds = value instanceof Double number && number < 0 ? Binds.UNARY : Binds.PRIMARY;
    return new Value(
        Literals.of(value, type.equals(DOUBLE) ? type.boxed() : type),
        type,
        binds,
        true,
        null,
        value,
        Proofs.NONE);
  }

  JavaType.NullState state() {
    return type.state();
  }

  /** The type of its value, where it has one. */
  JavaType content() {
    return type.content().unboxed();
  }

  boolean is(JavaType.Library kind) {
    return content().base() == kind;
  }

  boolean isNumber() {
    return is(JavaType.Library.DOUBLE) || is(JavaType.Library.INT) || is(JavaType.Library.LONG);
  }

  /** Whether it can only be null, or only undefined. */
  boolean isNothing() {
    return type.content().base() == JavaType.Library.VOID && state() != JavaType.NullState.PLAIN;
  }

  /** The code as an operand that must bind at least this tightly. */
  CodeBlock as(Binds least) {
    return binds.compareTo(least) < 0 ? CodeBlock.of("($L)", code) : code;
  }

  Value written(CodeBlock changed) {
    return new Value(changed, type, binds, repeatable, path, constant, proofs);
  }

  Value typed(JavaType changed) {
    return new Value(code, changed, binds, repeatable, path, constant, proofs);
  }

  Value binding(Binds changed) {
    return new Value(code, type, changed, repeatable, path, constant, proofs);
  }

  Value at(@Nullable String known) {
    return new Value(code, type, binds, repeatable, known, constant, proofs);
  }

  Value proving(Proofs shown) {
    return new Value(code, type, binds, repeatable, path, constant, shown);
  }
}
