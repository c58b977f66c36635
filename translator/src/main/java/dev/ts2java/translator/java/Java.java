package dev.ts2java.translator.java;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of the Java tree. Calls on a value are methods of {@link Value}. */
public final class Java {
  /** {@code ?} as a type argument. */
  public static final JavaType WILDCARD = JavaType.of(new JavaType.Variable("?"));

  private Java() {}

  /** A class of the JDK or the runtime as a type. */
  public static JavaType type(Class<?> type, JavaType... arguments) {
    return JavaType.of(new JavaType.Platform(type), arguments);
  }

  public static JavaType type(Class<?> type, List<JavaType> arguments) {
    return new JavaType(new JavaType.Platform(type), arguments, List.of());
  }

  /** A type without its arguments and annotations. */
  public static JavaType raw(JavaType type) {
    return JavaType.of(type.base());
  }

  public static Value literal(JavaType type, @Nullable Object value) {
    return Value.of(type, new JavaExpr.Literal(value, false));
  }

  /** A String, a Double or a Boolean as a literal that fits a type. */
  public static Value literalAs(JavaType type, Object value) {
    if (!(value instanceof Double number)) {
      return literal(type, value);
    }
    JavaType.Base base = type.unboxed().base();
    if (base == Library.INT || (type.isPrimitive() && number == number.intValue())) {
      return literal(type, number.intValue());
    }
    return base == Library.LONG ? literal(type, number.longValue()) : literal(type, number);
  }

  public static JavaType arrayOf(JavaType component) {
    return type(Object[].class, component);
  }

  /** A new object whose type arguments, if it has any, Java infers. */
  public static Value diamond(JavaType type, List<Value> arguments) {
    return Value.of(
        type,
        new JavaExpr.New(
            type,
            type.arguments().isEmpty() ? JavaExpr.Inference.NOWHERE : JavaExpr.Inference.HERE,
            arguments,
            Effect.OPAQUE));
  }

  /** A class before one of its static members. */
  public static Value classOf(JavaType type) {
    return Value.of(type, new JavaExpr.ClassRef(raw(type), false));
  }

  public static Value classOf(Class<?> type) {
    return classOf(type(type));
  }

  /** {@code Type.class}. */
  public static Value classLiteral(JavaType type) {
    return Value.of(type(Class.class), new JavaExpr.ClassLiteral(raw(type)));
  }

  /** A static final field, or the constant of an enum. */
  public static Value constant(JavaType type, Value owner, String name) {
    return owner.field(type, name, JavaExpr.Stability.ALWAYS);
  }

  /**
   * A call of a static method of the JDK or the runtime, with the effect that its annotations give
   * it.
   */
  public static Value callStatic(JavaType type, Class<?> home, String method, Value... arguments) {
    Value[] passed =
        home == Js.class && (method.equals("string") || method.equals("truthy"))
            ? new Value[] {forOverloads(arguments[0])}
            : arguments;
    return callStatic(Effect.of(home, method), type, home, method, passed);
  }

  /**
   * A choice between a double and a generic call fits {@code Js.string(double)} as well as {@code
   * Js.string(Object)}, and javac takes neither.
   */
  public static Value forOverloads(Value value) {
    if (value.code() instanceof JavaExpr.Sequence it) {
      return after(it.statements(), forOverloads(it.value()));
    }
    return value.type().equals(Value.DOUBLE) && value.code() instanceof JavaExpr.Conditional it
        ? value.written(
            new JavaExpr.Conditional(
                it.condition(), unboxed(it.whenTrue()), unboxed(it.whenFalse())))
        : value;
  }

  private static Value unboxed(Value branch) {
    boolean mayBeGeneric =
        branch.code() instanceof JavaExpr.Call it
            ? !it.typeArguments().isEmpty() || (it.home() != null && !branch.type().isPrimitive())
            : branch.code() instanceof JavaExpr.Unwrap unwrap
                && !unwrap.operand().state().wraps()
                && !unwrap.operand().isFixed();
    return mayBeGeneric ? cast(Value.DOUBLE, branch) : forOverloads(branch);
  }

  public static Value callStatic(
      Effect effect, JavaType type, Class<?> home, String method, Value... arguments) {
    return classOf(home).call(effect, type, method, arguments);
  }

  public static Value callStatic(
      Effect effect, JavaType type, Class<?> home, String method, List<Value> arguments) {
    return classOf(home).call(effect, type, method, arguments);
  }

  /** A new object of a class whose constructor changes nothing else. */
  public static Value create(JavaType type, Value... arguments) {
    return create(type, List.of(arguments));
  }

  public static Value create(JavaType type, List<Value> arguments) {
    return Value.of(
        type, new JavaExpr.New(type, JavaExpr.Inference.NOWHERE, arguments, Effect.OPAQUE));
  }

  public static Value cast(JavaType type, Value operand) {
    return Value.of(type, new JavaExpr.Cast(type, operand));
  }

  public static Value unary(JavaType type, String operator, Value operand) {
    return Value.of(type, new JavaExpr.Unary(operator, operand));
  }

  public static Value binary(JavaType type, Value left, String operator, Value right) {
    return Value.of(type, new JavaExpr.Binary(left, operator, right));
  }

  public static Value not(Value condition) {
    if (condition.code() instanceof JavaExpr.Unary it
        && it.operator().equals("!")
        && it.operand().type().isPrimitive()) {
      return it.operand();
    }
    return condition.constant() instanceof Boolean known
        ? Value.constant(!known)
        : unary(Value.BOOLEAN, "!", condition);
  }

  /** {@code left && right}. The right side is only made where it can be reached. */
  public static Value and(Value left, Supplier<Value> right) {
    if (left.constant() instanceof Boolean known) {
      return known ? right.get() : left;
    }
    Value second = right.get();
    return Objects.equals(second.constant(), true)
        ? left
        : binary(Value.BOOLEAN, left, "&&", second);
  }

  /** {@code left || right}, likewise. */
  public static Value or(Value left, Supplier<Value> right) {
    return left.constant() instanceof Boolean known
        ? (known ? left : right.get())
        : binary(Value.BOOLEAN, left, "||", right.get());
  }

  public static Value lambda(List<Local> parameters, List<JavaStmt> body) {
    return Value.of(Value.ANY, new JavaExpr.Lambda(parameters, false, false, body));
  }

  /** A value after some statements. */
  public static Value after(List<JavaStmt> statements, Value value) {
    return statements.isEmpty()
        ? value
        : Value.of(value.type(), new JavaExpr.Sequence(statements, value))
            .hinting(new Value.Hints(value.isFresh(), value.hints().unproved(), null, null));
  }

  /** A statement that throws an exception of the JDK. */
  public static JavaStmt raise(Class<?> exception, Value message) {
    return new JavaStmt.Throw(create(type(exception), message));
  }

  /** An {@code if}, or where its test is a constant, the branch that it takes. */
  public static List<JavaStmt> choose(
      Value test, Supplier<List<JavaStmt>> then, Supplier<List<JavaStmt>> otherwise) {
    return test.constant() instanceof Boolean known
        ? (known ? then : otherwise).get()
        : List.of(new JavaStmt.If(test, then.get(), otherwise.get()));
  }

  /** Java takes calls and assignments as statements, and no other value. */
  public static List<JavaStmt> discard(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Sequence it) {
      return concat(it.statements(), discard(it.value()));
    } else if (value.type().base() == Library.THROWN) {
      return List.of(new JavaStmt.Throw(value));
    } else if (value.repeatable() || value.isLambda()) {
      return List.of();
    }
    boolean isStatement =
        code instanceof JavaExpr.Call
            || code instanceof JavaExpr.ConstructorCall
            || code instanceof JavaExpr.New
            || code instanceof JavaExpr.Assign
            || code instanceof JavaExpr.Increment
            || (code instanceof JavaExpr.Member it && it.isAccessor());
    return List.of(
        isStatement
            ? new JavaStmt.Evaluate(value)
            : new JavaStmt.Declare(
                Local.temporary(
                    "unused", value.type().equals(Value.NEVER) ? Value.ANY : value.type()),
                value));
  }

  /** Some statements and then others, unless the first never get there. */
  public static List<JavaStmt> concat(List<JavaStmt> first, List<JavaStmt> second) {
    return Completion.ofAll(first)
        ? Stream.concat(first.stream(), second.stream()).toList()
        : first;
  }
}
