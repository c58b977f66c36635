package dev.ts2java.translator.java;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.plan.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The form of a Java expression. A {@link Value} joins one to its type, and the operands are values
 * again.
 */
public sealed interface JavaExpr {
  /** The same with each operand rewritten, in the order in which Java evaluates them. */
  default JavaExpr rewrite(TreeRewriter rewriter) {
    return this;
  }

  /** An Integer, Long, Double, Character, String or Boolean, or null. */
  record Literal(@Nullable Object value, boolean hexadecimal) implements JavaExpr {}

  /**
   * The string by which a failed check names its place; {@code added} where TypeScript has no such
   * check.
   */
  record Place(Span span, Check check, boolean added) implements JavaExpr {
    private static final int QUOTED = 60;

    public String text() {
      String code = span.plainText().replaceAll("\\s+", " ");
      return span.file().name()
          + ":"
          + span.line()
          + ":"
          + span.column()
          + ": "
          + (code.length() > QUOTED ? code.substring(0, QUOTED - 3) + "..." : code);
    }
  }

  /** A local variable. */
  record Read(Local local) implements JavaExpr {}

  /** {@code this} or {@code super}; inside an anonymous class, with the class around that. */
  record This(boolean isSuper, @Nullable JavaType outer) implements JavaExpr {}

  /** A class before one of its static members; it is {@code implied} inside that class. */
  record ClassRef(JavaType type, boolean implied) implements JavaExpr {}

  /** {@code Type.class}. */
  record ClassLiteral(JavaType type) implements JavaExpr {}

  /** {@code receiver::method}. */
  record MethodRef(Value receiver, String name) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new MethodRef(rewriter.value(receiver), name);
    }
  }

  /** An array of some items; in an annotation, it has no type. */
  record ArrayOf(@Nullable JavaType component, List<Value> items) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new ArrayOf(component, rewriter.values(items));
    }
  }

  /** For how long a member keeps its value. */
  enum Stability {
    ALWAYS,
    UNTIL_A_CALL,
    /** The Nullness Checker takes its accessor for a call like any other. */
    UNTRACKED
  }

  /** A field, or the call of an accessor. */
  record Member(Value owner, String name, boolean isAccessor, Stability stability)
      implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Member(rewriter.value(owner), name, isAccessor, stability);
    }
  }

  /**
   * Where Java can infer the type arguments of a call or a {@code new}, so that they need not be
   * printed.
   */
  enum Inference {
    NOWHERE,
    /** Where it is assigned or returned as its very type. */
    FROM_TARGET,
    /** From the arguments of the call, unless it is {@link Value#unboxing unboxed in a choice}. */
    FROM_ARGUMENTS,
    HERE;

    public boolean isSpelled() {
      return this == NOWHERE || this == FROM_TARGET;
    }
  }

  /** Where a call stands in a chain that takes several lines. */
  enum Wrap {
    AUTO,
    /** Beside the call before it, if that fits. */
    ATTACHED,
    /** On a line of its own, even if the whole chain would fit on one. */
    OWN_LINE
  }

  /** A call of a method. */
  record Call(
      Value receiver,
      List<JavaType> typeArguments,
      Inference inference,
      String name,
      List<Value> arguments,
      Effect effect,
      @Nullable Contract contract,
      Wrap wrap)
      implements JavaExpr {
    public Call(Value receiver, String name, List<Value> arguments, Effect effect) {
      this(receiver, List.of(), Inference.NOWHERE, name, arguments, effect, null, Wrap.AUTO);
    }

    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return on(rewriter.value(receiver), rewriter.values(arguments));
    }

    public Call on(Value other, List<Value> passed) {
      return new Call(other, typeArguments, inference, name, passed, effect, contract, wrap);
    }

    public Call with(List<JavaType> types, Inference inferred) {
      return new Call(receiver, types, inferred, name, arguments, effect, contract, wrap);
    }

    public Call with(Effect changed) {
      return new Call(receiver, typeArguments, inference, name, arguments, changed, contract, wrap);
    }

    public Call with(Contract proved) {
      return new Call(receiver, typeArguments, inference, name, arguments, effect, proved, wrap);
    }

    public Call with(Wrap changed) {
      return new Call(
          receiver, typeArguments, inference, name, arguments, effect, contract, changed);
    }

    /** The class of the JDK or the runtime whose static method it is; null for any other call. */
    public @Nullable Class<?> home() {
      return receiver.code() instanceof ClassRef it
              && it.type().base() instanceof JavaType.Platform platform
          ? platform.type()
          : null;
    }

    public boolean is(Class<?> type, String method) {
      return type.equals(home()) && name.equals(method);
    }
  }

  /** {@code super(…)} or {@code this(…)}, before which no statement may stand. */
  record ConstructorCall(boolean ofSuper, List<Value> arguments) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new ConstructorCall(ofSuper, arguments.stream().map(rewriter::isolated).toList());
    }
  }

  /** A new object. */
  record New(JavaType type, Inference inference, List<Value> arguments, Effect effect)
      implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new New(type, inference, rewriter.values(arguments), effect);
    }
  }

  /** An object of an anonymous class. */
  record Anonymous(JavaType type, List<JavaMember> members) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Anonymous(type, rewriter.members(members));
    }
  }

  /** A new array of a primitive type. */
  record NewArray(JavaType component, Value length) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new NewArray(component, rewriter.value(length));
    }
  }

  /** {@code array[index]}. */
  record Element(Value array, Value index) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Element(rewriter.value(array), rewriter.value(index));
    }
  }

  /**
   * A lambda. Where it is {@code typed}, it declares the types of its parameters; where it is
   * {@code braced}, its body stays a block even with one statement.
   */
  record Lambda(List<Local> parameters, boolean typed, boolean braced, List<JavaStmt> body)
      implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Lambda(parameters, typed, braced, rewriter.function(parameters, body));
    }
  }

  /** {@code !}, {@code -} or {@code ~}. */
  record Unary(String operator, Value operand) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Unary(operator, rewriter.value(operand));
    }
  }

  /** A binary operator that assigns nothing. */
  record Binary(Value left, String operator, Value right) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Binary(
          rewriter.value(left),
          operator,
          shortCircuits() ? rewriter.branch(right) : rewriter.value(right));
    }

    public boolean shortCircuits() {
      return operator.equals("&&") || operator.equals("||");
    }
  }

  /** {@code condition ? whenTrue : whenFalse}. */
  record Conditional(Value condition, Value whenTrue, Value whenFalse) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Conditional(
          rewriter.value(condition), rewriter.branch(whenTrue), rewriter.branch(whenFalse));
    }
  }

  /**
   * One case of a switch expression; the default has no labels. It gives its value, or is {@code
   * throwing} it.
   *
   * @param notes the comments and origins that stand before it
   */
  record Arm(List<Value> labels, Value value, boolean throwing, List<JavaStmt> notes) {
    public Arm(List<Value> labels, Value value, boolean throwing) {
      this(labels, value, throwing, List.of());
    }
  }

  /**
   * A label that declares a variable, or where it {@code takesApart} a record, one for each part.
   */
  record Pattern(JavaType type, List<Local> variables, boolean takesApart) implements JavaExpr {}

  /** A switch expression. */
  record Select(Value subject, List<Arm> arms) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Select(
          rewriter.value(subject),
          arms.stream()
              .map(
                  it ->
                      new Arm(it.labels(), rewriter.branch(it.value()), it.throwing(), it.notes()))
              .toList());
    }
  }

  /** A cast. */
  record Cast(JavaType type, Value operand) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Cast(type, rewriter.value(operand));
    }
  }

  /** {@code operand instanceof Type}, perhaps with a pattern variable. */
  record InstanceOf(Value operand, JavaType type, @Nullable Local binding) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new InstanceOf(rewriter.value(operand), type, binding);
    }
  }

  /**
   * An assignment to a variable or a field.
   *
   * @param operator what stands before the {@code =}
   * @param present whether the value is sure to be there, whatever the target's type admits
   */
  record Assign(Value target, String operator, Value value, boolean present) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Assign(
          operator.isEmpty() ? rewriter.target(target) : rewriter.value(target),
          operator,
          rewriter.value(value),
          present);
    }
  }

  /** {@code ++} or {@code --}. */
  record Increment(Value target, String operator, boolean prefix) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Increment(rewriter.value(target), operator, prefix);
    }
  }

  /**
   * Statements, and then a value. A pass moves the statements out where it can; the rest are
   * printed inside a switch expression.
   */
  record Sequence(List<JavaStmt> statements, Value value) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return rewriter.sequence(this);
    }
  }

  /** Why a value is taken to be there. */
  enum Trust {
    /** TypeScript has narrowed it, which only a change since then can have undone. */
    NARROWED,
    /** TypeScript takes it to be there, without a proof. */
    ASSUMED,
    /** The source says so, with {@code !}. */
    CLAIMED,
    /** The same, of a value whose type does not say how it shows undefined. */
    CLAIMED_OF_ANY,
    /** TypeScript has narrowed it to a type variable, whose argument may admit null itself. */
    NARROWED_TO_VARIABLE
  }

  /**
   * The value inside a null state. A pass replaces it, with a check unless the Nullness Checker
   * knows that it is there.
   */
  record Unwrap(Value operand, Trust trust, Place place) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Unwrap(rewriter.value(operand), trust, place);
    }
  }

  /**
   * A value whose null stands for undefined, as an {@code Optional}. The same pass replaces it; the
   * runtime takes one that is there as it is.
   */
  record Stored(Value operand) implements JavaExpr {
    @Override
    public JavaExpr rewrite(TreeRewriter rewriter) {
      return new Stored(rewriter.value(operand));
    }
  }
}
