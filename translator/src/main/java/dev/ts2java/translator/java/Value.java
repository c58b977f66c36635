package dev.ts2java.translator.java;

import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression with its type. The type says how it shows null and undefined, and may admit
 * more than TypeScript has narrowed it to: a value is only converted where it is used.
 *
 * @param constant the String, Double, Boolean or BigInteger that it stands for
 */
public record Value(JavaExpr code, JavaType type, @Nullable Object constant, Hints hints) {
  /**
   * What the generator knows of a value beyond its type. The passes drop it.
   *
   * @param fresh it is a container that has just been made, so a copy can stand for it
   * @param unproved it may be undefined, although TypeScript says otherwise
   * @param lowBits for a whole double, the int with its lowest 32 bits
   * @param orNaN for an element that may be missing, the number that arithmetic takes
   */
  public record Hints(
      boolean fresh, boolean unproved, @Nullable Value lowBits, @Nullable Value orNaN) {
    static final Hints NONE = new Hints(false, false, null, null);
  }

  public static final JavaType BOOLEAN = JavaType.of(Library.BOOLEAN);
  public static final JavaType DOUBLE = JavaType.of(Library.DOUBLE);

  /** A length or a small whole literal, whose sums cannot overflow. */
  public static final JavaType INT = JavaType.of(Library.INT).with(JavaType.Flag.SMALL);

  /** Any int, as a bit operator gives it. */
  public static final JavaType INT32 = JavaType.of(Library.INT);

  public static final JavaType STRING = JavaType.of(Library.STRING);
  public static final JavaType BIG_INTEGER = JavaType.of(Library.BIG_INTEGER);
  public static final JavaType ERROR = JavaType.of(Library.ERROR);

  /** Any value, as it is stored: it shows its own null state. */
  public static final JavaType ANY = JavaType.of(Library.OBJECT).with(JavaType.Flag.NULLABLE);

  /** That of a call without a result. */
  public static final JavaType VOID = JavaType.of(Library.VOID);

  /** That of an expression that throws. */
  public static final JavaType NEVER = JavaType.of(new JavaType.Variable("never"));

  public static final Value NULL = Java.literal(VOID.in(NullState.NULLABLE), null);
  public static final Value UNDEFINED = Java.literal(VOID.in(NullState.NULLABLE_OPTIONAL), null);

  public static Value of(JavaType type, JavaExpr code) {
    return new Value(code, type, null, Hints.NONE);
  }

  /** A String, a Double or a Boolean. */
  public static Value constant(Object value) {
    if (!(value instanceof Double number)) {
      return Java.literal(value instanceof String ? STRING : BOOLEAN, value).constantly(value);
    } else if (number.equals(-0.0)) {
      return Java.unary(DOUBLE, "-", Java.literal(DOUBLE, 0.0));
    } else if (!Double.isFinite(number)) {
      return Java.constant(
          DOUBLE,
          Java.classOf(Double.class),
          number.isNaN() ? "NaN" : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    }
    boolean small = number == Math.rint(number) && Math.abs(number) < 1 << 20;
    return (small ? Java.literal(INT, number.intValue()) : Java.literal(DOUBLE, number))
        .constantly(value);
  }

  public NullState state() {
    return type.state();
  }

  /** The type of its value, where it has one. */
  public JavaType content() {
    return type.content().unboxed();
  }

  public boolean is(Library kind) {
    return content().base() == kind;
  }

  public boolean isNumber() {
    return is(Library.DOUBLE) || is(Library.INT) || is(Library.LONG);
  }

  /** Whether it can only be null, or only undefined. */
  public boolean isNothing() {
    return type.content().base() == Library.VOID && state() != NullState.PLAIN;
  }

  /** Whether it is a lambda, which takes its type from its place. */
  public boolean isLambda() {
    return code instanceof JavaExpr.Lambda
        || code instanceof JavaExpr.MethodRef
        || (code instanceof JavaExpr.Sequence it && it.value().isLambda());
  }

  /** Whether it is the plain {@code this}. */
  public boolean isThis() {
    return code instanceof JavaExpr.This it && !it.isSuper() && it.outer() == null;
  }

  /** Whether evaluating it again at once gives the same, and does nothing else. */
  public boolean repeatable() {
    return Purity.isRepeatable(this);
  }

  /** Whether it is a variable, or a chain of members from one. */
  public boolean isPath() {
    return Purity.isPath(this, false);
  }

  /** Whether it is such a path, and its value never changes. */
  public boolean isFixed() {
    return Purity.isPath(this, true);
  }

  public Value written(JavaExpr changed) {
    return new Value(changed, type, constant, hints);
  }

  public Value typed(JavaType changed) {
    return new Value(code, changed, constant, hints);
  }

  public Value constantly(@Nullable Object known) {
    return known == null ? this : new Value(code, type, known, hints);
  }

  public Value hinting(Hints changed) {
    return new Value(code, type, constant, changed);
  }

  /** As a container that has just been made. */
  public Value fresh() {
    return hinting(new Hints(true, false, null, null));
  }

  public boolean isFresh() {
    return hints.fresh();
  }

  /** A call of one of its methods. */
  public Value call(Effect effect, JavaType result, String method, Value... arguments) {
    return call(effect, result, method, List.of(arguments));
  }

  public Value call(Effect effect, JavaType result, String method, List<Value> arguments) {
    return of(result, new JavaExpr.Call(alone(), method, arguments, effect));
  }

  /** One of its fields. */
  public Value field(JavaType held, String name, JavaExpr.Stability stability) {
    return of(held, new JavaExpr.Member(alone(), name, false, stability));
  }

  /** A call of one of its accessors. */
  public Value accessor(JavaType held, String name, JavaExpr.Stability stability) {
    return of(held, new JavaExpr.Member(alone(), name, true, stability));
  }

  /** This call with its type arguments written out. */
  public Value withTypes(JavaType... arguments) {
    return withTypes(List.of(arguments), JavaExpr.Inference.NOWHERE);
  }

  public Value withTypes(List<JavaType> arguments) {
    return withTypes(arguments, JavaExpr.Inference.NOWHERE);
  }

  public Value withTypes(List<JavaType> arguments, JavaExpr.Inference inference) {
    return written(((JavaExpr.Call) code).with(arguments, inference));
  }

  /** As it is written where its place gives it no type, such as before a dot. */
  public Value alone() {
    if (code instanceof JavaExpr.Call it && it.inference() == JavaExpr.Inference.HERE) {
      return withTypes(it.typeArguments(), JavaExpr.Inference.NOWHERE);
    } else if (code instanceof JavaExpr.Conditional it) {
      return written(
          new JavaExpr.Conditional(it.condition(), it.whenTrue().alone(), it.whenFalse().alone()));
    }
    return code instanceof JavaExpr.Sequence it
        ? written(new JavaExpr.Sequence(it.statements(), it.value().alone()))
        : this;
  }

  /**
   * As it is written in a choice that unboxes it, where the Nullness Checker would infer a nullable
   * type.
   */
  public Value unboxing() {
    return code instanceof JavaExpr.Call it
            && it.inference() == JavaExpr.Inference.FROM_ARGUMENTS
            && type.unboxed().isPrimitive()
        ? withTypes(it.typeArguments())
        : this;
  }

  /** As it is written where its place has its very type. */
  public Value targeted() {
    if (code instanceof JavaExpr.Call it && it.inference() == JavaExpr.Inference.FROM_TARGET) {
      return withTypes(it.typeArguments(), JavaExpr.Inference.HERE);
    } else if (code instanceof JavaExpr.New it
        && it.inference() == JavaExpr.Inference.FROM_TARGET) {
      return written(
          new JavaExpr.New(it.type(), JavaExpr.Inference.HERE, it.arguments(), it.effect()));
    }
    return code instanceof JavaExpr.Sequence it
        ? written(new JavaExpr.Sequence(it.statements(), it.value().targeted()))
        : this;
  }
}
