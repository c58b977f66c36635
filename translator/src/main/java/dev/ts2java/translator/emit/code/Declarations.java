package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Ref;
import dev.ts2java.translator.emit.Decisions;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Spelling;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Declares local variables. */
final class Declarations {
  private final Frame frame;
  private final Map<Variable, String> claimed = new HashMap<>();
  private final Map<Variable, String> builders = new HashMap<>();

  /**
   * For the code of a {@code new}, the same without the type arguments that its place would give.
   */
  private final IdentityHashMap<CodeBlock, CodeBlock> diamonds = new IdentityHashMap<>();

  Declarations(Frame frame) {
    this.frame = frame;
  }

  /** A variable that a closure shares, and that changes, lives in a cell. */
  static boolean needsCell(Variable variable) {
    return variable.is(Variable.Trait.CAPTURED)
        && variable.is(Variable.Trait.REASSIGNED)
        && !variable.is(Variable.Trait.STATIC);
  }

  /** A variable that has no value at first is null until it has one. */
  static JavaType typeOf(Variable variable, boolean initialized, CodePlan plan) {
    JavaType type = plan.of(variable, true);
    return initialized
            || type.isPrimitive()
            || type.state().admitsUndefined()
            || type.has(JavaType.Flag.NULLABLE)
        ? type
        : type.in(NullState.NULLABLE_OPTIONAL);
  }

  /** A new object of a class, with the type arguments of a type. */
  Value instance(JavaType type, Object raw, List<Value> arguments) {
    if (type.arguments().isEmpty()) {
      return frame.made(type, "new $T($L)", raw, arguments);
    }
    Value made = frame.made(type, "new $T<$L>($L)", raw, type.arguments(), arguments);
    if (arguments.isEmpty()
        || Stream.of(type)
            .flatMap(it -> it.arguments().stream())
            .allMatch(it -> frame.arrays.explicit(it).isEmpty())) {
      diamonds.put(made.code(), frame.code("new $T<>($L)", raw, arguments));
    }
    return made;
  }

  /** Notes how a value can be written where its place gives its type arguments. */
  void offerBrief(Value value, CodeBlock brief) {
    diamonds.put(value.code(), brief);
  }

  /** A value as it is written where its place has its very type. */
  Value targeted(Value value) {
    CodeBlock brief = diamonds.get(value.code());
    return brief == null
            || value.is(Library.OBJECT)
            || frame.plan.formOf(value.content()) instanceof Form.Union
        ? value
        : value.written(brief);
  }

  /**
   * The declaration of a local variable, without its semicolon; one that is always {@code whole} is
   * an int.
   */
  CodeBlock of(Stmt.Declare node, boolean whole) {
    Variable variable = node.variable();
    Expr value = node.value();
    JavaType type = whole ? Value.INT : typeOf(variable, value != null, frame.plan);
    frame.program.decisions.add(
        Decisions.Holder.of(frame.owner, node, Spelling.inCode(variable.name()), type));
    // In Java, a variable's scope includes its initializer.
    claimed.put(variable, frame.name(variable.name()));
    try {
      return value == null
          ? declare(
              variable,
              type,
              !type.isPrimitive()
                  ? Value.UNDEFINED
                  : Value.constant(type.equals(Value.BOOLEAN) ? (Object) false : 0.0))
          : frame.expressions.at(
              value, () -> declare(variable, type, frame.expressions.of(value, type)));
    } catch (Untranslatable refusal) {
      // Its uses are no further faults.
      frame.bind(variable, frame.local(variable.name(), type), true);
      throw refusal;
    }
  }

  CodeBlock declare(Variable variable, JavaType declared, Value first) {
    if (variable.is(Variable.Trait.GROWING) && declared.equals(Value.STRING)) {
      return builder(variable, frame.coercions.to(first, Value.STRING));
    }
    JavaType type =
        variable.is(Variable.Trait.WHOLE) && declared.equals(Value.DOUBLE)
            ? frame.integers.typeOf(variable, first)
            : variable.is(Variable.Trait.INFERRED) ? inferred(declared, first) : declared;
    boolean there =
        frame.states.isCertain(first)
            || (frame.known.has(first.path()) && !frame.states.isDynamic(first));
    Value value = targeted(frame.coercions.to(first, needsCell(variable) ? type.boxed() : type));
    String name = nameOf(variable);
    if (needsCell(variable)) {
      frame.bind(variable, frame.local(name + ".value", type.boxed()), false);
      frame.known.afterCall();
      return frame.code(
          "$T<$T> $L = new $T<$L>($L)",
          Ref.class,
          type.boxed(),
          name,
          Ref.class,
          type.arguments().isEmpty() ? "" : frame.code("$T", type),
          value);
    }
    frame.bind(variable, frame.local(name, type), !variable.is(Variable.Trait.REASSIGNED));
    frame.known.add(there ? Set.of(name) : Set.of());
    return frame.code("$T $L = $L", type, name, value);
  }

  /** A constant without a type keeps the Java type of its value, where that is not vaguer. */
  private JavaType inferred(JavaType declared, Value value) {
    if (value.type().base() == Library.INT
        && value.constant() == null
        && declared.equals(Value.DOUBLE)) {
      return value.type();
    } else if (declared.base() == Library.ITERATOR
        && !value.is(Library.ITERATOR)
        && frame.sequences.itemOf(value.type()) != null) {
      return JavaType.of(
          Library.ITERATOR, Objects.requireNonNull(frame.sequences.itemOf(value.type())));
    }
    boolean vague =
        value.isNothing()
            || value.is(Library.OBJECT)
            || value.is(Library.VOID)
            || value.isNumber()
            || value.constant() != null
            || value.type().equals(Value.NEVER);
    boolean narrowed =
        frame.plan.formOf(value.content()) instanceof Form.Union
            && !(frame.plan.formOf(declared.content()) instanceof Form.Union);
    if (vague || narrowed || declared.content().base() instanceof JavaType.Variable) {
      return declared;
    }
    return declared.base() == Library.OBJECT
        ? value.type()
        : value.type().content().unboxed().in(declared.state());
  }

  /** Joining strings in a loop would copy the whole of one in each turn. */
  private CodeBlock builder(Variable variable, Value first) {
    String name = nameOf(variable);
    builders.put(variable, name);
    frame.bind(variable, Value.of(Value.STRING, CodeBlock.of("$L.toString()", name)), false);
    return frame.code(
        "$1T $2L = new $1T($3L)",
        StringBuilder.class,
        name,
        "".equals(first.constant()) ? "" : first);
  }

  /** {@code text += more}; null where the variable is no builder. */
  @Nullable Value append(Expr node) {
    return node instanceof Expr.Assign it
            && it.target() instanceof Expr.Read read
            && builders.containsKey(read.variable())
        ? frame.call(
            Value.VOID,
            "$L.append($L)",
            builders.get(read.variable()),
            frame.operators.text(frame.operators.operand(frame.expressions.of(it.value()))))
        : null;
  }

  private String nameOf(Variable variable) {
    String name = claimed.remove(variable);
    return name != null ? name : frame.name(variable.name());
  }
}
