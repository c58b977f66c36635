package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Converts a value to the Java type of the place that it goes to. */
public final class Coercions extends ConversionPart {

  public Coercions(Frame frame) {
    super(frame);
  }

  public Value to(Value value, JavaType target) {
    Value converted = converted(value, target);
    return holdsNullableOptional(target) ? converted.targeted() : converted;
  }

  /**
   * Generic code can give a {@code List<@Nullable Optional<T>>}. The Nullness Checker infers such a
   * type, but does not let it be written.
   */
  private static boolean holdsNullableOptional(JavaType type) {
    for (JavaType argument : type.arguments()) {
      if ((argument.base() == Library.OPTIONAL && argument.has(JavaType.Flag.NULLABLE))
          || holdsNullableOptional(argument)) {
        return true;
      }
    }
    return false;
  }

  private Value converted(Value value, JavaType target) {
    JavaType content = target.content();
    if (value.type().equals(target)) {
      return value;
    } else if (value.code() instanceof JavaExpr.Sequence it) {
      return Java.after(it.statements(), to(it.value().typed(value.type()), target));
    } else if (target.has(JavaType.Flag.OR_ITEM)) {
      return iterables().itemsOrItself(value, target.bare()).typed(target);
    } else if (value.type().equals(Value.NEVER)) {
      return states().asNever(value, target);
    } else if (content.state() != NullState.PLAIN) {
      return states().stacked(value, target);
    } else if (content.base() == Library.OBJECT && !target.state().wraps()) {
      Value stored =
          states().stored(target.state() == NullState.PLAIN ? states().asserted(value) : value);
      if (shapes.membersOf(stored.content()).stream()
          .anyMatch(it -> it.content().base() instanceof JavaType.Variable)) {
        // Code that takes it for a value of that variable could not unwrap it.
        return Java.callStatic(Effect.READS, Value.ANY, Dynamic.class, "member", stored.alone())
            .typed(target);
      } else if (stored.state().wraps()) {
        // Generic code may take it for a value of its type variable, which is not wrapped.
        return Java.callStatic(Value.ANY, Dynamic.class, "of", stored.alone()).typed(target);
      }
      return (stored.is(Library.INT) && stored.state() == NullState.PLAIN
              ? plain(stored, Value.DOUBLE.boxed())
              : dynamicValues().callable(stored))
          .typed(target);
    } else if (value.isNothing() && value.repeatable() && value.state() != NullState.NULLISH) {
      return states().nothing(target, value.state() == NullState.NULLABLE);
    } else if (mayHideUndefined(value, target)) {
      JavaType shown = content.in(NullState.NULLABLE_OPTIONAL);
      return to(
          Java.callStatic(Effect.READS, shown, Dynamic.class, "defined", value).withTypes(content),
          target);
    } else if (value.type().equals(Value.VOID)) {
      return frame.prelude.around(
          () -> {
            frame.prelude.add(Java.discard(value));
            return states().nothing(target, false);
          });
    } else if (value.is(Library.OBJECT)
        || (generics().hidesNothing(value.type())
            && !value.content().base().equals(content.base())
            && !generics().isBounded(value.content())
            && !holdsAsItIs(content, value))) {
      return dynamicValues().to(value, target);
    } else if (target.state() == NullState.PLAIN) {
      boolean mayHoldNull = target.mayBeNull() && generics().hidesNothing(value.type());
      if (mayHoldNull
          && value.type().has(JavaType.Flag.NULLABLE)
          && value.content().base().equals(content.base())
          && !value.hints().unproved()) {
        return states().asVariable(value, target);
      }
      return mayHoldNull && value.state() == NullState.NULLISH
          ? Java.callStatic(Effect.READS, target, Js.class, "argument", value).withTypes(target)
          : plain(states().unwrapped(value), target);
    } else if (value.state() == NullState.PLAIN) {
      return states()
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
    return own.equals(content.definite()) || (!stays && plan.isSubtype(own, content.definite()))
        ? states().restated(value, target.state()).typed(target)
        : mapped(value, target, it -> plain(it, content.boxed()));
  }

  /**
   * Whether a value of a type variable may be an undefined that the target shows in another way.
   */
  private boolean mayHideUndefined(Value value, JavaType target) {
    Generic variable = frame.genericOf(value.type());
    return variable != null
        && variable.filled()
        && value.state() == NullState.PLAIN
        && value.type().base().equals(target.content().base())
        && target.state().admitsUndefined()
        && !target.state().admitsNull();
  }

  /** Whether a union has a member for a value of a type variable. */
  private boolean holdsAsItIs(JavaType union, Value value) {
    return shapes.membersOf(union).stream()
        .map(it -> it.content().content().base())
        .anyMatch(it -> it == Library.OBJECT || it.equals(value.content().base()));
  }

  /** Changes the value inside a null state, where there is one. */
  public Value mapped(Value value, JavaType target, UnaryOperator<Value> change) {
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
  public Value split(
      Value value, JavaType target, UnaryOperator<Value> there, UnaryOperator<Value> nothing) {
    return frame.prelude.holding(
        value,
        "value",
        held -> {
          Supplier<Value> otherwise =
              () ->
                  value.state() == NullState.NULLISH
                          && (target.state() == NullState.NULLISH
                              || target.state() == NullState.PLAIN)
                      ? joins()
                          .either(
                              states().is(held, true),
                              () -> nothing.apply(Value.NULL),
                              () -> nothing.apply(Value.UNDEFINED),
                              target)
                      : nothing.apply(value.state().admitsNull() ? Value.NULL : Value.UNDEFINED);
          return joins()
              .either(
                  states().isThere(held),
                  () -> there.apply(states().unwrapped(held)),
                  otherwise,
                  target);
        });
  }

  /** Between types of values, neither of which has a null state. */
  public Value plain(Value value, JavaType target) {
    Value converted =
        plan.formOf(value.type()) == null ? attempt(value, target) : guarded(value, target);
    if (converted == null) {
      converted = dynamicValues().atRunTime(value, target);
    }
    return converted.typed(
        converted.type().isPrimitive() && !target.isPrimitive() ? target.unboxed() : target);
  }

  /** Two types that contain themselves lead back to their own conversion, which is then dynamic. */
  private @Nullable Value guarded(Value value, JavaType target) {
    List<JavaType> pair = List.of(value.type(), target);
    if (frame.conversions.contains(pair)
        || frame.conversions.contains(List.of(target, value.type()))) {
      frame.warnOfAny();
      return dynamicValues().to(value, target);
    }
    frame.conversions.add(pair);
    try {
      return attempt(value, target);
    } finally {
      frame.conversions.remove(frame.conversions.size() - 1);
    }
  }

  private @Nullable Value attempt(Value value, JavaType target) {
    Form from = plan.formOf(value.type());
    Form to = plan.formOf(target);
    JavaType collection = plan.collectionAbove(value.type());
    if (value.type().equals(Value.NEVER)) {
      return states().asNever(value, target);
    } else if (value.type().base() instanceof JavaType.Variable
        && value.type().base().equals(target.base())) {
      return value.type().mayBeNull() && !target.mayBeNull() && !generics().isBounded(target)
          ? states().claimed(value)
          : value;
    } else if (value.isNumber() && target.unboxed().base() == Library.DOUBLE) {
      return asDouble(value, !target.isPrimitive());
    } else if (plan.isSubtype(value.type().boxed(), target.boxed())) {
      return value;
    } else if (collection != null && target.base() instanceof Library) {
      return attempt(value.typed(collection), target);
    } else if (from == null
        ? plan.collectionAbove(target) != null
        : from instanceof Form.Data && target.base() == Library.ASYNC_ITERATOR) {
      return dynamicValues().to(value, target);
    } else if (value.isNumber() && value.typed(target).isNumber()) {
      return asInteger(value, target);
    } else if (target.base() == Library.VOID) {
      return states().asNever(states().smuggled(), target);
    } else if (structures().differsOnlyInArguments(value.type(), target)) {
      return dynamicValues().unchecked(value, target);
    } else if (from instanceof Form.Union && isBoundedBy(target, value.type())) {
      return dynamicValues().unchecked(value, target);
    } else if (to instanceof Form.Union && !isBoundedBy(value.type(), target)) {
      return structures().intoUnion(value, target);
    } else if (generics().isBounded(value.type())) {
      return attempt(generics().bounded(value), target);
    } else if (from instanceof Form.Union) {
      return structures().outOfUnion(value, target);
    } else if (to instanceof Form.Enumeration it) {
      return asConstant(value, target, it);
    } else if (MappedValues.isMapped(target)) {
      return new MappedValues(frame).from(value, target);
    } else if (from instanceof Form.Enumeration
        || MappedValues.isMapped(value.type())
        || from instanceof Form.Wrapper
        || value.is(Library.REG_EXP_MATCH)) {
      return attempt(primitives().primitive(value), target);
    } else if (to instanceof Form.Wrapper it) {
      Form.Member known =
          it.members().stream()
              .filter(each -> each.value().equals(value.constant()))
              .findFirst()
              .orElse(null);
      if (known != null) {
        return Java.constant(target, Java.classOf(target), known.name()).constantly(known.value());
      }
      return Java.create(
          target, to(value, it.valueType().substitute(plan.bindings(target)).bare()));
    } else if (target.base() instanceof JavaType.Variable) {
      return dynamicValues().to(dynamicValues().callable(value), target);
    } else if (shapes.signatureOf(target) != null) {
      return lambdas().adapted(value, target);
    } else if (to == null
        && target.base() != Library.MAP
        && plan.mayBeView(value.type())
        && shapes.itemOf(value.type()) == null) {
      return dynamicValues().to(value, target);
    }
    return to instanceof Form.Data
        ? structures().asObject(value, target)
        : containers().converted(value, target);
  }

  /** Whether a type variable stands for a union itself, and so for none of its members. */
  private boolean isBoundedBy(JavaType variable, JavaType union) {
    Generic generic = frame.genericOf(variable);
    DataType bound = generic == null ? null : generic.bound();
    return bound != null && shapes.canBeBound(union) && plan.of(bound).base().equals(union.base());
  }

  /** A value where a double is wanted. An int keeps its type, since Java widens it. */
  public Value widened(Value value) {
    return value.type().base() == Library.INT ? value : to(value, Value.DOUBLE);
  }

  /** Java widens a whole number by itself, except into a box. */
  public Value asDouble(Value number, boolean explicitly) {
    if (number.is(Library.DOUBLE) || !explicitly) {
      return number;
    }
    Object constant = number.constant();
    return constant != null
        ? Java.literal(Value.DOUBLE, constant).constantly(constant)
        : Java.cast(Value.DOUBLE, number);
  }

  /** A model's integer refuses a fraction, as it does in JSON. */
  private Value asInteger(Value number, JavaType target) {
    if (number.constant() instanceof Double whole && whole == Math.rint(whole)) {
      return Java.literalAs(target, whole).typed(target.unboxed());
    }
    Value whole =
        Java.callStatic(
            JavaType.of(Library.LONG),
            Js.class,
            "integer",
            number,
            frame.addedCheck(Check.INTEGER));
    return target.unboxed().base() == Library.LONG
        ? whole
        : Java.callStatic(Value.INT32, Math.class, "toIntExact", whole);
  }

  public @Nullable Value asConstant(Value value, JavaType target, Form.Enumeration form) {
    Object constant = value.constant();
    if (constant != null) {
      return form.members().stream()
          .filter(it -> it.value().equals(constant))
          .findFirst()
          .map(it -> Java.constant(target, Java.classOf(target), it.name()).constantly(constant))
          .orElse(null);
    }
    if (!form.open()) {
      frame.note(Check.CONSTANT);
    }
    Value own = primitives().primitive(value);
    // Beside strings, the numbers of an enum are held as doubles.
    Value raw =
        own.is(Library.LONG) && form.valueType().base() == Library.OBJECT
            ? asDouble(own, true)
            : own;
    boolean fits =
        raw.content().equals(form.valueType())
            || (raw.isNumber() && raw.typed(form.valueType()).isNumber())
            || form.valueType().base() == Library.OBJECT;
    return fits
        ? Java.classOf(target).call(Effect.OPAQUE, target, "fromValue", to(raw, form.valueType()))
        : null;
  }

  /** A value as it is written where its place has its very type. */
  public Value targeted(Value value) {
    return value.is(Library.OBJECT) || plan.formOf(value.content()) instanceof Form.Union
        ? value
        : value.targeted();
  }
}
