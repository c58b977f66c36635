package dev.ts2java.translator.generate.conversions;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The one rule for null states: how a value is tested for nothing, unwrapped and wrapped. */
public final class NullStates extends ConversionPart {

  public NullStates(Frame frame) {
    super(frame);
  }

  /**
   * Whether its type does not say which nothing it may hold, so that tests are left to the runtime.
   */
  public boolean isDynamic(Value value) {
    return value.is(Library.OBJECT) || generics().hidesNothing(value.type());
  }

  /** Whether it cannot be null or undefined. */
  public boolean isCertain(Value value) {
    return value.state() == NullState.PLAIN && !isDynamic(value);
  }

  /** Whether it is neither null nor undefined. */
  public Value isThere(Value value) {
    if (isDynamic(value)) {
      return Java.not(runtime(value, "isNothing"));
    }
    return switch (value.state()) {
      case PLAIN ->
          value.repeatable() ? Value.constant(true) : Java.not(runtime(value, "isNothing"));
      case NULLABLE, NULLABLE_OPTIONAL -> Java.binary(Value.BOOLEAN, value, "!=", Value.NULL);
      case OPTIONAL -> test(value, "isPresent");
      case NULLISH -> test(value, "hasValue");
    };
  }

  /** A test of the runtime. */
  private Value runtime(Value value, String method) {
    return Java.callStatic(Value.BOOLEAN, Js.class, method, stored(value));
  }

  /** Whether it is null, or else whether it is undefined. */
  public Value is(Value value, boolean isNull) {
    NullState state = value.state();
    boolean admits = isNull ? state.admitsNull() : state.admitsUndefined();
    if (isDynamic(value) || (!admits && !value.repeatable())) {
      return isNull
          ? runtime(value, "isNull")
          : Java.callStatic(Value.BOOLEAN, Js.class, "isUndefined", stored(value));
    } else if (state == NullState.NULLISH) {
      return test(value, isNull ? "isNull" : "isAbsent");
    }
    return admits ? Java.not(isThere(value)) : Value.constant(false);
  }

  private Value test(Value value, String method) {
    return value.call(Effect.PURE, Value.BOOLEAN, method);
  }

  /**
   * The value, which TypeScript takes to be there. Where that can be wrong, or Java cannot see it,
   * it is checked.
   */
  public Value unwrapped(Value value) {
    if (value.state() == NullState.PLAIN) {
      return value;
    } else if (value.isNothing()) {
      return smuggled();
    } else if (!value.hints().unproved()) {
      return unwrap(
          value,
          frame.program.nullChecked ? JavaExpr.Trust.NARROWED : JavaExpr.Trust.ASSUMED,
          Check.PRESENCE,
          true);
    }
    return value.is(Library.DOUBLE)
        ? value.call(Effect.READS, Value.DOUBLE, "orElse", Value.constant(Double.NaN))
        : unwrap(value, JavaExpr.Trust.ASSUMED, Check.TYPE, true);
  }

  /** The same for a place of the value's own type variable, whose argument may admit null. */
  Value asVariable(Value value, JavaType variable) {
    return Value.of(
        variable,
        new JavaExpr.Unwrap(
            value,
            JavaExpr.Trust.NARROWED_TO_VARIABLE,
            new JavaExpr.Place(frame.place, Check.PRESENCE, false)));
  }

  /** A value that may be undefined, although TypeScript says otherwise. */
  public static Value unproved(Value value) {
    return value.hinting(new Value.Hints(false, true, null, null));
  }

  /** A value of a type variable, which the source takes to be there. */
  Value claimed(Value value) {
    return isDynamic(value)
        ? unwrap(value, JavaExpr.Trust.CLAIMED_OF_ANY, Check.PRESENCE, false)
        : value;
  }

  /** {@code value!}. */
  public Value asserted(Value value) {
    if (value.isNothing()) {
      return smuggled();
    } else if (value.state() == NullState.PLAIN && !isDynamic(value)) {
      return value;
    } else if (isDynamic(value) && !value.state().wraps()) {
      return Java.callStatic(
          value.type().content().definite(),
          Js.class,
          "present",
          value,
          frame.placeText(Check.PRESENCE));
    }
    return unwrap(value, JavaExpr.Trust.CLAIMED, Check.PRESENCE, false);
  }

  /** What stands where a nothing is passed off as a value. */
  public Value smuggled() {
    return never("smuggled", frame.placeText(Check.NOTHING));
  }

  /** A call of the runtime that throws. */
  Value never(String method, Value argument) {
    return Java.callStatic(Value.NEVER, Js.class, method, argument);
  }

  /** What throws, as a value of a type. */
  Value asNever(Value never, JavaType type) {
    if (never.code() instanceof JavaExpr.Sequence it) {
      return Java.after(it.statements(), asNever(it.value(), type));
    }
    return (never.code() instanceof JavaExpr.Call ? never.withTypes(type.boxed()) : never)
        .typed(type.boxed());
  }

  private Value unwrap(Value value, JavaExpr.Trust trust, Check check, boolean added) {
    JavaType content = value.type().content();
    return Value.of(
        value.state().wraps() && trust == JavaExpr.Trust.NARROWED ? content : content.definite(),
        new JavaExpr.Unwrap(value, trust, new JavaExpr.Place(frame.place, check, added)));
  }

  /** Null, or else undefined, as a type shows it. */
  public Value nothing(JavaType type, boolean isNull) {
    if (type.base() == Library.OBJECT && type.state() == NullState.NULLABLE && !isNull) {
      return Java.constant(type, Java.classOf(Js.class), "UNDEFINED");
    }
    return switch (type.state()) {
      case PLAIN -> asNever(smuggled(), type);
      case NULLABLE, NULLABLE_OPTIONAL -> Value.NULL.typed(type);
      case OPTIONAL -> isNull ? asNever(smuggled(), type) : empty(type, Optional.class, "empty");
      case NULLISH -> empty(type, Nullish.class, isNull ? "ofNull" : "absent");
    };
  }

  private Value empty(JavaType type, Class<?> wrapper, String factory) {
    return Java.callStatic(Effect.PURE, type, wrapper, factory)
        .withTypes(List.of(type.content()), JavaExpr.Inference.HERE);
  }

  /** The same value in another state. A nothing that the target lacks has been ruled out. */
  public Value restated(Value value, NullState to) {
    NullState from = value.state();
    JavaType type = value.type().content().in(to);
    if (from == to) {
      return value;
    } else if (to == NullState.PLAIN) {
      return unwrapped(value);
    } else if (!to.wraps()) {
      return switch (from) {
        case PLAIN -> value.type().isPrimitive() ? value : value.typed(type);
        case NULLABLE, NULLABLE_OPTIONAL -> value.typed(type);
        case OPTIONAL -> value.call(Effect.PURE, type, "orElse", Value.NULL);
        case NULLISH -> value.call(Effect.PURE, type, "orNull");
      };
    } else if (from == NullState.PLAIN) {
      return wrapped(value, type, value.type().content().mayBeNull() ? "ofNullable" : "of");
    }
    return switch (from) {
      case NULLISH -> value.call(Effect.READS, type, "toOptional");
      case OPTIONAL -> wrapped(value, type, "ofOptional");
      default ->
          from == NullState.NULLABLE_OPTIONAL && to == NullState.NULLISH
              ? wrapped(value, type, "ofDefined")
              : wrapped(value, type, "ofNullable");
    };
  }

  private Value wrapped(Value value, JavaType type, String factory) {
    Value wrapper =
        Java.callStatic(
            type, type.base() == Library.OPTIONAL ? Optional.class : Nullish.class, factory, value);
    boolean showsOtherType =
        value.isLambda()
            || (factory.equals("of")
                && value.code() instanceof JavaExpr.Call
                && type.content().base() instanceof JavaType.Own)
            || (value.code() instanceof JavaExpr.New it
                && !it.type().base().equals(type.content().base()));
    return showsOtherType
        ? wrapper.withTypes(List.of(type.content()), JavaExpr.Inference.HERE)
        : wrapper;
  }

  /** The value as one that shows its own state, which is how the runtime takes it. */
  public Value stored(Value value) {
    new MappedValues(frame).requireKnown(value.type());
    if (value.type().equals(Value.VOID)) {
      return frame.prelude.around(
          () -> {
            frame.prelude.add(Java.discard(value));
            return nothing(Value.ANY, false);
          });
    } else if (value.isNothing() && value.repeatable() && !value.state().wraps()) {
      return value.state() == NullState.NULLABLE
          ? Java.cast(JavaType.of(Library.OBJECT), Value.NULL).typed(Value.ANY)
          : nothing(Value.ANY, false);
    } else if (value.state() != NullState.NULLABLE_OPTIONAL) {
      return value.isLambda()
          ? Lambdas.typed(value)
          : shapes.signatureOf(value.content()) == null ? value : value.alone();
    }
    return Value.of(value.type().content().in(NullState.OPTIONAL), new JavaExpr.Stored(value));
  }

  /** Generic code may put a state around a type argument's own. This makes the two one. */
  public Value flattened(Value value) {
    JavaType inner = value.type().content();
    if (value.state() == NullState.PLAIN || inner.state() == NullState.PLAIN) {
      return value;
    }
    if (value.state() == NullState.OPTIONAL && inner.state().wraps()) {
      return value.call(Effect.READS, inner, "orElse", nothing(inner, false));
    }
    NullState both =
        NullState.admitting(value.state().admitsNull() || inner.state().admitsNull(), true);
    JavaType type = inner.content().in(both == NullState.NULLISH ? both : NullState.OPTIONAL);
    return coercions().mapped(value, type, it -> it);
  }

  /** The other way round. The inner state takes every nothing that it can. */
  public Value stacked(Value value, JavaType target) {
    JavaType inner = target.content();
    UnaryOperator<Value> wrap =
        it ->
            target.state().wraps()
                ? wrapped(coercions().to(it, inner), target, "of")
                : coercions().to(it, inner).typed(target);
    if (!value.state().admitsNull() || inner.state().admitsNull()) {
      return wrap.apply(value);
    } else if (value.isNothing()) {
      return nothing(target, true);
    }
    return frame.prelude.holding(
        value,
        "value",
        held ->
            joins()
                .either(
                    is(held, true), () -> nothing(target, true), () -> wrap.apply(held), target));
  }
}
