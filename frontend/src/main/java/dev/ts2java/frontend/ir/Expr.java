package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression. An operator is held as it is written. A constructor without a {@code valueType}
 * leaves that to the typing pass, and until then the node has {@link TypeUse#ANY}.
 */
public sealed interface Expr {
  Span span();

  /** The type of its value. */
  TypeUse valueType();

  /** A call of a built-in that the source does not name. */
  static Expr intrinsic(Span span, dev.ts2java.frontend.ir.BuiltIn which, Expr argument) {
    return new Call(span, new BuiltIn(span, which), List.of(), List.of(argument), null);
  }

  static Expr refused(Span span, String message) {
    return intrinsic(
        span, dev.ts2java.frontend.ir.BuiltIn.INTRINSIC_REFUSED, new Constant(span, message, null));
  }

  /** An expression with one other inside it. */
  sealed interface OnOne extends Expr {
    Expr operand();
  }

  /** A String, a Double or a Boolean; also a member of an enum. */
  record Constant(Span span, Object value, @Nullable DataType ofEnum) implements Expr {
    /** The property that it names as a key. */
    public String asKey() {
      return value instanceof Double it && it == it.longValue()
          ? String.valueOf(it.longValue())
          : value.toString();
    }

    @Override
    public TypeUse valueType() {
      return TypeUse.of(ofEnum != null ? ofEnum : DataTypes.literal(value));
    }
  }

  /** {@code null}, or else {@code undefined}. */
  record Nothing(Span span, boolean isNull) implements Expr {
    @Override
    public TypeUse valueType() {
      return isNull ? TypeUse.NULL : TypeUse.UNDEFINED;
    }
  }

  /** A variable. */
  record Read(Span span, Variable variable, TypeUse valueType) implements Expr {
    public Read(Span span, Variable variable) {
      this(span, variable, variable.type());
    }
  }

  /** {@code this}, or as a receiver {@code super}. */
  record Self(Span span, Of of, TypeUse valueType) implements Expr {

    /** Whose members it shows. */
    public enum Of {
      CLASS,
      BASE,
      LITERAL
    }

    public Self(Span span, Of of) {
      this(span, of, TypeUse.ANY);
    }
  }

  /** A value under a name, for one expression. */
  record Let(Span span, Variable variable, Expr value, Expr body) implements Expr {
    @Override
    public TypeUse valueType() {
      return body.valueType();
    }
  }

  /** A new object of a type, with the properties of another apart from some. */
  record Without(Span span, Expr operand, List<String> keys, DataType type) implements OnOne {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(type);
    }
  }

  /** A class, before one of its static members. */
  record ClassName(Span span, int definition) implements Expr {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(DataType.Scalar.OPAQUE);
    }
  }

  /** The constant of a schema, by its id. */
  record SchemaName(Span span, int schema, TypeUse valueType) implements Expr {
    public SchemaName(Span span, int schema) {
      this(span, schema, TypeUse.ANY);
    }
  }

  /** A module, by its position, to be loaded. */
  record ModuleName(Span span, int position) implements Expr {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(DataType.Scalar.OPAQUE);
    }
  }

  /** A function of a module, to be called, or with its type to be passed on. */
  record Named(Span span, int function, String name, @Nullable DataType type) implements Expr {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(type == null ? DataType.Scalar.OPAQUE : type);
    }
  }

  /**
   * A static method of the user's own Java, by its qualified name and the signature that TypeScript
   * gives it.
   */
  record Foreign(Span span, Function declared) implements Expr {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(DataType.Scalar.OPAQUE);
    }
  }

  /** A function expression, with its type unless a built-in takes it. */
  record Lambda(Span span, Function function, @Nullable DataType type) implements Expr {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(type == null ? DataType.Scalar.OPAQUE : type);
    }
  }

  /** A property, or a position of a tuple. */
  record Property(Span span, Expr owner, String name, Member member, TypeUse valueType)
      implements Expr {

    /**
     * Ends the name of a part of a parse's result, where the outcome is known to have that part.
     */
    public static final String PRESENT = "(present)";

    public Property(Span span, Expr owner, String name) {
      this(span, owner, name, Member.Open.UNRESOLVED, TypeUse.ANY);
    }
  }

  /** {@code owner[key]}; {@code tested} where the program is ready for it to be missing. */
  record Index(Span span, Expr owner, Expr key, boolean tested, TypeUse valueType) implements Expr {
    public Index(Span span, Expr owner, Expr key, boolean tested) {
      this(span, owner, key, tested, TypeUse.ANY);
    }
  }

  /**
   * A value of a union or a class that is known here to be of one of these types, if it is there.
   */
  record Narrowed(
      Span span, Expr operand, List<DataType> members, boolean mayBeNothing, TypeUse valueType)
      implements OnOne {
    public Narrowed(Span span, Expr operand, List<DataType> members, boolean mayBeNothing) {
      this(span, operand, members, mayBeNothing, TypeUse.ANY);
    }
  }

  /** An optional chain, which is undefined where a {@link Probe} in it finds nothing. */
  record Chain(Span span, Expr operand, TypeUse valueType) implements OnOne {
    public Chain(Span span, Expr operand) {
      this(span, operand, TypeUse.ANY);
    }
  }

  /** What stands before a {@code ?.}. */
  record Probe(Span span, Expr operand, TypeUse valueType) implements OnOne {
    public Probe(Span span, Expr operand) {
      this(span, operand, TypeUse.ANY);
    }
  }

  /**
   * A call of a function, a method or a value.
   *
   * @param result its type, where a built-in method makes a new one
   * @param givesPromise whether the callback of a built-in method returns a promise
   */
  record Call(
      Span span,
      Expr callee,
      List<TypeUse> typeArguments,
      List<Expr> arguments,
      @Nullable TypeUse result,
      boolean givesPromise,
      TypeUse valueType)
      implements Expr {

    public Call(
        Span span,
        Expr callee,
        List<TypeUse> typeArguments,
        List<Expr> arguments,
        @Nullable TypeUse result) {
      this(span, callee, typeArguments, arguments, result, false);
    }

    public Call(
        Span span,
        Expr callee,
        List<TypeUse> typeArguments,
        List<Expr> arguments,
        @Nullable TypeUse result,
        boolean givesPromise) {
      this(
          span,
          callee,
          typeArguments,
          arguments,
          result,
          givesPromise,
          result == null ? TypeUse.ANY : result);
    }
  }

  /**
   * A built-in function.
   *
   * @param name what a message calls it, which is all that is known of an unknown one
   */
  record BuiltIn(Span span, dev.ts2java.frontend.ir.BuiltIn which, String name) implements Expr {
    public BuiltIn(Span span, dev.ts2java.frontend.ir.BuiltIn which) {
      this(span, which, which.qualifiedName());
    }

    /** By the name of its symbol, such as {@code Math.max} or {@code new Map}. */
    public static BuiltIn named(Span span, String name) {
      return new BuiltIn(span, dev.ts2java.frontend.ir.BuiltIn.named(name), name);
    }

    @Override
    public TypeUse valueType() {
      return TypeUse.of(DataType.Scalar.OPAQUE);
    }
  }

  /** An instance of one of the program's classes. */
  record New(Span span, DataType.Defined type, List<Expr> arguments) implements Expr {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(type);
    }
  }

  /** A prefix operator that changes no variable; {@code delete} too. */
  record Unary(Span span, String operator, Expr operand, TypeUse valueType) implements OnOne {

    /** Gives its operand, which is known to be falsy. */
    public static final String FALSY = "(falsy)";

    public Unary(Span span, String operator, Expr operand) {
      this(span, operator, operand, TypeUse.ANY);
    }
  }

  /** A binary operator that assigns nothing. */
  record Binary(Span span, Expr left, String operator, Expr right, TypeUse valueType)
      implements Expr {
    public Binary(Span span, Expr left, String operator, Expr right) {
      this(span, left, operator, right, TypeUse.ANY);
    }
  }

  /** {@code value instanceof C}. */
  record Is(Span span, Expr operand, DataType type) implements OnOne {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(DataType.Scalar.BOOLEAN);
    }
  }

  /** An assignment; its operator is what stands before the {@code =}. */
  record Assign(Span span, Expr target, String operator, Expr value, TypeUse valueType)
      implements Expr {
    public Assign(Span span, Expr target, String operator, Expr value) {
      this(span, target, operator, value, TypeUse.ANY);
    }
  }

  /** {@code ++} or {@code --}. */
  record Increment(Span span, Expr operand, String operator, boolean prefix, TypeUse valueType)
      implements OnOne {
    public Increment(Span span, Expr operand, String operator, boolean prefix) {
      this(span, operand, operator, prefix, TypeUse.ANY);
    }
  }

  /** {@code a ? b : c}. */
  record Conditional(Span span, Expr condition, Expr whenTrue, Expr whenFalse, TypeUse valueType)
      implements Expr {
    public Conditional(Span span, Expr condition, Expr whenTrue, Expr whenFalse) {
      this(span, condition, whenTrue, whenFalse, TypeUse.ANY);
    }
  }

  /** A value with the default that replaces {@code undefined}. */
  record Default(Span span, Expr value, Expr fallback, TypeUse valueType) implements Expr {
    public Default(Span span, Expr value, Expr fallback) {
      this(span, value, fallback, TypeUse.ANY);
    }
  }

  /** {@code value!}. */
  record Asserted(Span span, Expr operand, TypeUse valueType) implements OnOne {
    public Asserted(Span span, Expr operand) {
      this(span, operand, TypeUse.ANY);
    }
  }

  /**
   * {@code value as T}; {@code doubted} where the function that takes it is ready for a value of
   * another type.
   */
  record Cast(Span span, Expr operand, TypeUse type, boolean doubted, TypeUse valueType)
      implements OnOne {
    public Cast(Span span, Expr operand, TypeUse type) {
      this(span, operand, type, false);
    }

    public Cast(Span span, Expr operand, TypeUse type, boolean doubted) {
      this(span, operand, type, doubted, type);
    }
  }

  /** A template: texts and holes in turn. */
  record Template(Span span, List<Expr> parts) implements Expr {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(DataType.Scalar.STRING);
    }
  }

  /** {@code ...values}, in an array, an object or arguments. */
  record Spread(Span span, Expr operand) implements OnOne {
    @Override
    public TypeUse valueType() {
      return operand.valueType();
    }
  }

  /** An array literal; its type is a list or a tuple. */
  record ArrayOf(Span span, List<Expr> elements, DataType type) implements Expr {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(type);
    }
  }

  /** An object literal. */
  record ObjectOf(Span span, List<Entry> entries, DataType type) implements Expr {
    @Override
    public TypeUse valueType() {
      return TypeUse.of(type);
    }
  }

  /** A property of an object literal, with a name or a computed key; a spread has neither. */
  record Entry(@Nullable String name, @Nullable Expr key, Expr value) {
    public boolean isSpread() {
      return name == null && key == null;
    }
  }
}
