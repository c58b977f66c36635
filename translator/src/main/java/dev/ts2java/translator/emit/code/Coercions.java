package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.Decisions.Check;
import dev.ts2java.translator.emit.Literals;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Converts a value to the Java type of the place that it goes to. */
final class Coercions {
  private final Frame frame;

  Coercions(Frame frame) {
    this.frame = frame;
  }

  Value to(Value value, JavaType target) {
    JavaType content = target.content();
    if (value.type().equals(target)) {
      return value;
    } else if (target.has(JavaType.Flag.OR_ITEM)) {
      return ArrayFactories.itemsOrItself(frame, value, target.bare()).typed(target);
    } else if (value.type().equals(Value.NEVER)) {
      return frame.states.asNever(value, target);
    } else if (content.state() != NullState.PLAIN) {
      return frame.states.stacked(value, target);
    } else if (content.base() == Library.OBJECT && !target.state().wraps()) {
      Value stored =
          frame.states.stored(
              target.state() == NullState.PLAIN ? frame.states.asserted(value) : value);
      if (stored.state().wraps()) {
        // Generic code may take it for a value of its type variable, which is not wrapped.
        return frame.callStatic(Value.ANY, Dynamic.class, "of", frame.alone(stored)).typed(target);
      }
      return (stored.is(Library.INT) && stored.state() == NullState.PLAIN
              ? plain(stored, Value.DOUBLE.boxed())
              : new DynamicValues(frame).variadic(stored))
          .typed(target);
    } else if (value.isNothing() && value.repeatable() && value.state() != NullState.NULLISH) {
      return frame.states.nothing(target, value.state() == NullState.NULLABLE);
    } else if (value.type().equals(Value.VOID)) {
      return frame.order.afterStatements(
          () -> {
            frame.order.precede(frame.effects.used(value));
            return frame.states.nothing(target, false);
          });
    } else if (value.is(Library.OBJECT)
        || (frame.generics.hidesNothing(value.type())
            && !value.content().base().equals(content.base())
            && !frame.generics.isBounded(value.content())
            && !(frame.plan.formOf(content) instanceof Form.Union))) {
      return new DynamicValues(frame).to(value, target);
    } else if (target.state() == NullState.PLAIN) {
      boolean mayHoldNull =
          target.mayBeNull()
              && value.state() == NullState.NULLISH
              && frame.generics.hidesNothing(value.type())
              && !frame.known.has(value.path());
      return mayHoldNull
          ? frame.query(target, "$T.<$T>argument($L)", Js.class, target, value)
          : plain(frame.states.unwrapped(value), target);
    } else if (value.state() == NullState.PLAIN) {
      return frame
          .states
          .restated(
              plain(
                  value,
                  content.base() instanceof JavaType.Variable && value.type().mayBeNull()
                      ? value.type()
                      : content.boxed()),
              target.state())
          .typed(target);
    }
    boolean stays = value.state().wraps() && target.state().wraps();
    JavaType own = value.type().content().definite();
    return own.equals(content.definite())
            || (!stays && frame.plan.isSubtype(own, content.definite()))
        ? frame.states.restated(value, target.state()).typed(target)
        : mapped(value, target, it -> plain(it, content.boxed()));
  }

  /** Changes the value inside a null state, where there is one. */
  Value mapped(Value value, JavaType target, UnaryOperator<Value> change) {
    return split(
        value,
        target,
        change,
        it ->
            it.state() == NullState.NULLABLE && !target.state().admitsNull()
                ? Value.UNDEFINED
                : it);
  }

  /** Does one thing with the value inside a null state, and another with null or undefined. */
  Value split(
      Value value, JavaType target, UnaryOperator<Value> there, UnaryOperator<Value> nothing) {
    Order.Held held = frame.order.hold(value, "value");
    Supplier<Value> otherwise =
        () ->
            value.state() == NullState.NULLISH
                    && (target.state() == NullState.NULLISH || target.state() == NullState.PLAIN)
                ? frame.choices.either(
                    frame.states.is(held.again(), true),
                    () -> nothing.apply(Value.NULL),
                    () -> nothing.apply(Value.UNDEFINED),
                    target)
                : nothing.apply(value.state().admitsNull() ? Value.NULL : Value.UNDEFINED);
    return frame.choices.either(
        frame.states.isThere(held.first()),
        () -> there.apply(frame.states.unwrapped(held.again())),
        otherwise,
        target);
  }

  /** Between types of values, neither of which has a null state. */
  Value plain(Value value, JavaType target) {
    Value converted = attempt(value, target);
    if (converted == null) {
      throw Refusal.CONVERSION.of(frame.inMessage(value.type()), frame.inMessage(target));
    }
    return converted.typed(
        converted.type().isPrimitive() && !target.isPrimitive() ? target.unboxed() : target);
  }

  private @Nullable Value attempt(Value value, JavaType target) {
    Form from = frame.plan.formOf(value.type());
    Form to = frame.plan.formOf(target);
    if (value.type().equals(Value.NEVER)) {
      return frame.states.asNever(value, target);
    } else if (value.type().base() instanceof JavaType.Variable
        && value.type().base().equals(target.base())) {
      return value.type().mayBeNull()
              && !target.mayBeNull()
              && !frame.known.has(value.path())
              && !frame.generics.isBounded(target)
          ? frame.states.asserted(value)
          : value;
    } else if (value.isNumber() && target.unboxed().base() == Library.DOUBLE) {
      return asDouble(value, !target.isPrimitive());
    } else if (frame.plan.isSubtype(value.type().boxed(), target.boxed())) {
      return value;
    } else if (value.isNumber() && Value.of(target, value.code()).isNumber()) {
      return asInteger(value, target);
    } else if (target.base() == Library.VOID) {
      return frame.states.asNever(frame.states.smuggled(), target);
    } else if (frame.structures.differsOnlyInArguments(value.type(), target)) {
      return new DynamicValues(frame).unchecked(value, target);
    } else if (to instanceof Form.Union) {
      return frame.structures.intoUnion(value, target);
    } else if (frame.generics.isBounded(value.type())) {
      return attempt(frame.generics.bounded(value), target);
    } else if (from instanceof Form.Union) {
      return frame.structures.outOfUnion(value, target);
    } else if (to instanceof Form.Enumeration it) {
      return asConstant(value, target, it);
    } else if (MappedValues.isMapped(target)) {
      return MappedValues.from(frame, value, target);
    } else if (from instanceof Form.Enumeration
        || MappedValues.isMapped(value.type())
        || from instanceof Form.Wrapper
        || value.is(Library.REG_EXP_MATCH)) {
      return attempt(frame.operators.primitive(value), target);
    } else if (to instanceof Form.Wrapper it) {
      Form.Member known =
          it.members().stream()
              .filter(each -> each.value().equals(value.constant()))
              .findFirst()
              .orElse(null);
      if (known != null) {
        return new Value(
            frame.code("$T.$L", target, known.name()),
            target,
            Binds.PRIMARY,
            true,
            null,
            known.value(),
            Value.Proofs.NONE);
      }
      return frame.made(
          target,
          "new $T($L)",
          target,
          to(value, it.valueType().substitute(frame.plan.bindings(target)).bare()));
    } else if (target.base() instanceof JavaType.Variable) {
      return new DynamicValues(frame).to(new DynamicValues(frame).variadic(value), target);
    } else if (frame.lambdas.signatureOf(target) != null) {
      return frame.lambdas.adapted(value, target);
    } else if (to == null
        && target.base() != Library.MAP
        && frame.plan.mayBeView(value.type())
        && frame.sequences.itemOf(value.type()) == null) {
      return new DynamicValues(frame).to(value, target);
    }
    return to instanceof Form.Data
        ? frame.structures.asObject(value, target)
        : frame.containers.converted(value, target);
  }

  /** Java widens a whole number by itself, except into a box. */
  Value asDouble(Value number, boolean explicitly) {
    if (number.is(Library.DOUBLE) || !explicitly) {
      return number;
    }
    Object constant = number.constant();
    return constant != null
        ? new Value(
            Literals.of(constant, Value.DOUBLE.boxed()),
            Value.DOUBLE,
            number.binds(),
            true,
            null,
            constant,
            Value.Proofs.NONE)
        : frame.pure(
            Value.DOUBLE, Binds.UNARY, "(double) $L", new Frame.Operand(number, Binds.UNARY));
  }

  /** A model's integer refuses a fraction, as it does in JSON. */
  private Value asInteger(Value number, JavaType target) {
    if (number.constant() instanceof Double whole && whole == Math.rint(whole)) {
      return Value.of(target.unboxed(), Literals.of(whole, target));
    }
    Value whole =
        frame.callStatic(
            JavaType.of(Library.LONG),
            Js.class,
            "integer",
            number,
            frame.addedCheck(Check.INTEGER));
    return target.unboxed().base() == Library.LONG
        ? whole
        : frame.callStatic(Value.INT32, Math.class, "toIntExact", whole);
  }

  @Nullable Value asConstant(Value value, JavaType target, Form.Enumeration form) {
    Object constant = value.constant();
    if (constant != null) {
      return form.members().stream()
          .filter(it -> it.value().equals(constant))
          .findFirst()
          .map(
              it ->
                  new Value(
                      frame.code("$T.$L", target, it.name()),
                      target,
                      Binds.PRIMARY,
                      true,
                      null,
                      constant,
                      Value.Proofs.NONE))
          .orElse(null);
    }
    if (!form.open()) {
      frame.note(Check.CONSTANT);
    }
    Value raw = frame.operators.primitive(value);
    if (value.isNumber()
        && form.members().stream().allMatch(it -> it.value() instanceof Double)
        && frame.plan.isDeclaredEnum(
            target)) { // A number that is computed, such as a set of flags, need be no member.
      return null;
    }
    boolean fits =
        raw.content().equals(form.valueType())
            || (raw.isNumber() && Value.of(form.valueType(), raw.code()).isNumber())
            || form.valueType().base() == Library.OBJECT;
    return fits ? frame.made(target, "$T.fromValue($L)", target, to(raw, form.valueType())) : null;
  }
}
