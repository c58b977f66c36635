package dev.ts2java.translator.generate.conversions;

import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the one type for the two values of a choice, and converts both to it. */
public final class Joins extends ConversionPart {
  Joins(Frame frame) {
    super(frame);
  }

  /** One of two values, as the type that is wanted or else as one that holds both. */
  public Value either(
      Value condition,
      Supplier<Value> whenTrue,
      Supplier<Value> whenFalse,
      @Nullable JavaType wanted) {
    if (condition.constant() instanceof Boolean known) {
      return (known ? whenTrue : whenFalse).get();
    }
    Value written = whenTrue.get();
    Value other = whenFalse.get();
    Value first = beside(written, other);
    Value second = beside(other, first);
    JavaType type =
        wanted == null
                || (wanted.content().base() == Library.OBJECT && !wanted.state().wraps())
                || !(holds(wanted, first) && holds(wanted, second))
            ? holding(first, second, wanted)
            : wanted;
    // Java takes a choice between primitives for a primitive, which a choice around it has to know.
    boolean primitive =
        type.has(JavaType.Flag.NULLABLE)
            && type.content().unboxed().isPrimitive()
            && states().isCertain(first)
            && states().isCertain(second);
    return Value.of(
        primitive ? type.content() : type,
        new JavaExpr.Conditional(
            condition.unboxing(), branch(first, type, second), branch(second, type, first)));
  }

  /**
   * An empty literal, whose items have no type, takes that of the list which is the other choice.
   */
  private Value beside(Value value, Value other) {
    return value.type().equals(JavaType.of(Library.LIST, Value.VOID))
            && value.code() instanceof JavaExpr.New it
            && it.arguments().isEmpty()
            && other.is(Library.LIST)
        ? containers().instance(other.content(), ArrayList.class, List.of()).fresh()
        : value;
  }

  /**
   * Beside a primitive, Java would unbox the other branch; beside a double, it widens by itself.
   */
  private Value branch(Value value, JavaType type, Value other) {
    boolean whole = type.equals(Value.DOUBLE) && !other.is(Library.DOUBLE) && value.isNumber();
    if (type.equals(Value.DOUBLE) && !whole && value.isNumber() && value.type().isPrimitive()) {
      return value;
    }
    Value converted = coercions().to(value, whole ? type.boxed() : type);
    boolean unboxes =
        type.has(JavaType.Flag.NULLABLE)
            && type.content().unboxed().isPrimitive()
            && value.state() == NullState.PLAIN
            && other.state() != NullState.PLAIN
            && !other.isNothing();
    return converted.isLambda()
        ? Lambdas.typed(converted)
        : unboxes
            ? Java.classOf(type.content()).call(Effect.READS, type, "valueOf", converted)
            : converted;
  }

  /** What is wanted may be only a hint: a caller may go on to test the value. */
  private static boolean holds(JavaType type, Value value) {
    return !value.isNothing()
        || (type.mayBeNull() && type.state() == NullState.PLAIN)
        || type.content().state() != NullState.PLAIN
        || (value.state() == NullState.NULLABLE
            ? type.state().admitsNull()
            : type.state() != NullState.PLAIN);
  }

  private JavaType holding(Value first, Value second, @Nullable JavaType wanted) {
    if (first.type().equals(Value.NEVER)
        || second.type().equals(Value.NEVER)
        || first.type().equals(second.type())) {
      return first.type().equals(Value.NEVER) ? second.type() : first.type();
    }
    JavaType content =
        wanted != null && wanted.content().base() != Library.OBJECT
            ? wanted.content().unboxed()
            : first.isNothing()
                ? second.content()
                : second.isNothing() ? first.content() : common(first, second);
    if (content.base() == Library.OBJECT || content.base() == Library.VOID) {
      return Value.ANY;
    }
    boolean isNull = first.state().admitsNull() || second.state().admitsNull();
    boolean undefined = first.state().admitsUndefined() || second.state().admitsUndefined();
    return (content.base() == Library.INT ? Value.DOUBLE : content)
        .in(NullState.admitting(isNull, undefined));
  }

  /** The type of the values of both, where one has it. */
  public JavaType common(Value first, Value second) {
    if (first.isNumber() && second.isNumber()) {
      return Value.DOUBLE;
    }
    for (List<Value> pair : List.of(List.of(first, second), List.of(second, first))) {
      JavaType wide = pair.get(1).content();
      Object constant = pair.get(0).constant();
      if (plan.isSubtype(pair.get(0).content().definite(), wide.definite())
          || (constant != null
              && plan.formOf(wide) instanceof Form.Enumeration it
              && it.members().stream().anyMatch(each -> each.value().equals(constant)))) {
        return pair.get(0).type().mayBeNull() && pair.get(0).state() == NullState.PLAIN
            ? pair.get(0).type()
            : wide;
      }
    }
    return Value.ANY;
  }
}
