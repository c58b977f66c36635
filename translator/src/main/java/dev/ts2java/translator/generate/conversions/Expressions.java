package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Generates an expression, and converts it for the place where it is used. */
public final class Expressions extends ConversionPart {

  public Expressions(Frame frame) {
    super(frame);
  }

  public Value of(Expr node) {
    return of(node, null);
  }

  /** The expression as a value of a type. */
  public Value to(Expr node, JavaType target) {
    return at(node, () -> coercions().to(of(node, target), target));
  }

  /** The expression as a value that is there. */
  public Value present(Expr node) {
    return at(
        node,
        () -> {
          Value value = of(node);
          return value.is(Library.OBJECT) && !value.state().wraps()
              ? value
              : states().unwrapped(value);
        });
  }

  /** The expression where a double is wanted. An int keeps its type, since Java widens it. */
  public Value number(Expr node) {
    return at(node, () -> coercions().widened(of(node, Value.DOUBLE)));
  }

  /** The expression as the runtime takes a value of any type. */
  public Value stored(Expr node) {
    return at(node, () -> states().stored(of(node)));
  }

  /**
   * The expression in the type that suits it; a literal or a choice takes the one that is wanted.
   */
  public Value of(Expr node, @Nullable JavaType wanted) {
    JavaType held = wanted == null ? null : NullableOptionals.held(wanted);
    return at(node, () -> usable(frame.expression(node, held)));
  }

  /** What a call or a read gives, in a form that the other parts know. */
  public Value usable(Value value) {
    if (NullableOptionals.isProperty(value)) {
      return new NullableOptionals(frame).fromGeneric(value);
    }
    return value.type().base() == Library.THROWN
        ? states().never("raise", value)
        : states().flattened(value);
  }

  public <T> T at(Expr node, Supplier<T> work) {
    Span outer = frame.place;
    frame.place = node.span();
    frame.program.decisions.addExpression(node.span());
    try {
      return Untranslatable.at(node.span(), work);
    } finally {
      frame.place = outer;
    }
  }

  /** What is thrown, or what a promise is rejected with. */
  public Value thrown(Expr error) {
    Value value = of(error);
    return plan.isSubtype(generics().bounded(value).content(), Value.ERROR)
        ? coercions().to(value, Value.ERROR)
        : Java.callStatic(Value.ERROR, JsError.class, "thrown", states().stored(value));
  }

  /** A value, after another has been evaluated for its effects. */
  public Value thenGives(Value first, Value result) {
    return frame.prelude.around(
        () -> {
          frame.prelude.add(Java.discard(first));
          return result;
        });
  }
}
