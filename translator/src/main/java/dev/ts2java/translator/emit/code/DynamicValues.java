package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.Decisions.Check;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.function.Supplier;

/** Takes a value of type {@code any} or {@code unknown} as one of another type, with a check. */
final class DynamicValues {
  private final Frame frame;

  DynamicValues(Frame frame) {
    this.frame = frame;
  }

  Value to(Value value, JavaType target) {
    JavaType content = target.content();
    if (target.state() == NullState.PLAIN) {
      return cast(frame.states.stored(value), target);
    }
    if (content.base() == Library.OBJECT && target.state().wraps()) {
      return frame
          .states
          .restated(
              frame.callStatic(
                  content.in(NullState.NULLISH),
                  Dynamic.class,
                  "nullish",
                  frame.states.stored(value)),
              target.state())
          .typed(target);
    }
    Order.Held held = frame.order.hold(frame.states.stored(value), "value");
    Supplier<Value> nothing =
        () ->
            target.state() == NullState.NULLISH
                ? frame.choices.either(
                    frame.states.is(held.again(), true),
                    () -> Value.NULL,
                    () -> Value.UNDEFINED,
                    target)
                : frame.states.nothing(target, target.state() == NullState.NULLABLE);
    return frame.choices.either(
        frame.states.isThere(held.first()), () -> cast(held.again(), content), nothing, target);
  }

  private Value cast(Value value, JavaType type) {
    JavaType boxed = type.boxed().content();

    if (type.base() == Library.OBJECT) {
      return frame.callStatic(type, Js.class, "present", value, frame.addedCheck(Check.PRESENCE));
    } else if (type.base() == Library.LIST && isReified(type.arguments().get(0))) {
      return frame.made(
          type,
          "$T.castList($L, $T.class, $L)",
          Js.class,
          value,
          type.arguments().get(0),
          frame.addedCheck());
    } else if (type.equals(JavaType.of(Library.LIST, Value.ANY))
        || type.equals(JavaType.of(Library.MAP, Value.STRING, Value.ANY))) {
      return frame.callStatic(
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
      return frame.coercions.plain(cast(value, open), type);
    } else if (boxed.base() == Library.BOXED_INT || boxed.base() == Library.BOXED_LONG) {
      return frame.coercions.plain(cast(value, Value.DOUBLE), type);
    } else if (type.base() instanceof JavaType.Variable) {

      return unchecked(value, type);
    } else if (frame.lambdas.signatureOf(type) != null) {
      return frame.order.afterStatements(
          () -> frame.lambdas.as(frame.named(frame.order.first("function", () -> value)), type));
    } else if (!type.arguments().isEmpty()
        && (frame.plan.formOf(type) != null
            || type.base() == Library.SET
            || type.base() == Library.MAP
            || type.base() == Library.FUTURE)) {
      return unchecked(
          frame.made(
              Value.ANY,
              "$T.cast($L, $T.class, $L)",
              Js.class,
              value,
              type.base() instanceof Library it
                  ? it.type()
                  : frame.scope.name(frame.plan.classOf(type).name()),
              frame.addedCheck()),
          type);
    } else if (!isReified(boxed)) {
      throw Refusal.UNCHECKABLE_CAST.of(frame.inMessage(type));
    }
    return frame.made(
        boxed, "$T.cast($L, $T.class, $L)", Js.class, value, boxed, frame.addedCheck());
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
  Value unchecked(Value value, JavaType type) {
    frame.note(Check.ERASED);
    return frame.query(type, "$T.<$T>as($L)", Dynamic.class, type, value);
  }

  /**
   * A function with a rest parameter, as one that a dynamic call can tell from one that takes an
   * array.
   */
  Value variadic(Value function) {
    Signature signature = frame.lambdas.signatureOf(function.type());
    return signature == null || !signature.rest()
        ? function
        : frame.made(
            JavaType.of(Library.OBJECT),
            "$T.variadic($L)",
            Dynamic.class,
            frame.lambdas.isBare(function) ? frame.lambdas.cast(function) : function);
  }
}
