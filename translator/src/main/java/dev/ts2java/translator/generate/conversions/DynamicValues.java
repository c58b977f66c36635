package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.function.Supplier;

/** Takes a value of type {@code any} or {@code unknown} as one of another type, with a check. */
public final class DynamicValues extends ConversionPart {

  public DynamicValues(Frame frame) {
    super(frame);
  }

  public Value to(Value value, JavaType target) {
    JavaType content = target.content();
    if (target.state() == NullState.PLAIN) {
      return cast(states().stored(value), target);
    }
    if (content.base() == Library.OBJECT && target.state().wraps()) {
      return states()
          .restated(
              Java.callStatic(
                  content.in(NullState.NULLISH), Dynamic.class, "nullish", states().stored(value)),
              target.state())
          .typed(target);
    }
    return frame.prelude.holding(
        states().stored(value),
        "value",
        held -> {
          Supplier<Value> nothing =
              () ->
                  target.state() == NullState.NULLISH
                      ? joins()
                          .either(
                              states().is(held, true),
                              () -> Value.NULL,
                              () -> Value.UNDEFINED,
                              target)
                      : states().nothing(target, target.state() == NullState.NULLABLE);
          return joins().either(states().isThere(held), () -> cast(held, content), nothing, target);
        });
  }

  private Value cast(Value value, JavaType type) {
    JavaType boxed = type.boxed().content();

    if (type.base() == Library.OBJECT) {
      return Java.callStatic(type, Js.class, "present", value, frame.addedCheck(Check.PRESENCE));
    } else if (type.base() == Library.LIST && isReified(type.arguments().get(0))) {
      return Java.callStatic(
          Effect.OPAQUE,
          type,
          Js.class,
          "castList",
          value,
          Java.classLiteral(type.arguments().get(0)),
          frame.addedCheck());
    } else if (type.equals(JavaType.of(Library.LIST, Value.ANY))
        || type.equals(JavaType.of(Library.MAP, Value.STRING, Value.ANY))) {
      return Java.callStatic(
          type,
          Js.class,
          type.base() == Library.LIST ? "asList" : "asObject",
          value,
          frame.addedCheck());
    } else if (type.base() == Library.LIST
        || (type.base() == Library.MAP && type.arguments().get(0).equals(Value.STRING))) {
      JavaType open =
          type.base() == Library.LIST
              ? JavaType.of(Library.LIST, Value.ANY)
              : JavaType.of(Library.MAP, Value.STRING, Value.ANY);
      return coercions().plain(cast(value, open), type);
    } else if (boxed.base() == Library.BOXED_INT || boxed.base() == Library.BOXED_LONG) {
      return coercions().plain(cast(value, Value.DOUBLE), type);
    } else if (type.base() instanceof JavaType.Variable) {
      return unchecked(value, type);
    } else if (shapes.signatureOf(type) != null) {
      return frame.prelude.around(
          () -> lambdas().as(frame.named(frame.prelude.store("function", value)), type));
    } else if (!type.arguments().isEmpty()
        && (plan.formOf(type) != null
            || type.base() == Library.SET
            || type.base() == Library.MAP
            || type.base() == Library.FUTURE)) {
      return unchecked(
          Java.callStatic(
              Effect.OPAQUE,
              Value.ANY,
              Js.class,
              "cast",
              value,
              Java.classLiteral(type),
              frame.addedCheck()),
          type);
    } else if (!isReified(boxed)) {
      throw Refusal.UNCHECKABLE_CAST.of(frame.inMessage(type));
    }
    return Java.callStatic(
        Effect.OPAQUE,
        boxed,
        Js.class,
        "cast",
        value,
        Java.classLiteral(boxed),
        frame.addedCheck());
  }

  private static boolean isReified(JavaType type) {
    return type.arguments().isEmpty()
        && type.marks().isEmpty()
        && !(type.base() instanceof JavaType.Variable);
  }

  /**
   * Java cannot check a type variable, or a type argument. A value that does not fit fails where it
   * is used.
   */
  public Value unchecked(Value value, JavaType type) {
    frame.note(Check.ERASED);
    return Java.callStatic(Effect.READS, type, Dynamic.class, "as", value).withTypes(type);
  }

  /**
   * A function with a rest parameter, as one that a dynamic call can tell from one that takes an
   * array.
   */
  public Value variadic(Value function) {
    Signature signature = shapes.signatureOf(function.type());
    return signature == null || !signature.rest()
        ? function
        : Java.callStatic(
            Effect.OPAQUE,
            JavaType.of(Library.OBJECT),
            Dynamic.class,
            "variadic",
            function.isLambda() ? Lambdas.typed(function) : function);
  }
}
