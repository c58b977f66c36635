package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.Decisions.Check;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The one rule for null states: how a value is tested for nothing, unwrapped and wrapped. */
final class NullStates {
  private final Frame frame;

  /** The code of the values that may be undefined, although TypeScript says otherwise. */
  private final Set<CodeBlock> unproved = Collections.newSetFromMap(new IdentityHashMap<>());

  /** For the code of what throws, the same with its type argument. */
  private final IdentityHashMap<CodeBlock, Function<JavaType, CodeBlock>> throwing =
      new IdentityHashMap<>();

  NullStates(Frame frame) {
    this.frame = frame;
  }

  /**
   * Whether its type does not say which nothing it may hold, so that tests are left to the runtime.
   */
  boolean isDynamic(Value value) {
    return value.is(Library.OBJECT) || frame.generics.hidesNothing(value.type());
  }

  /** Whether it cannot be null or undefined. */
  boolean isCertain(Value value) {
    return value.state() == NullState.PLAIN && !isDynamic(value);
  }

  private static Value proving(Value test, Value value) {
    return test.proving(
        new Value.Proofs(value.path() == null ? Set.of() : Set.of(value.path()), Set.of()));
  }

  /** Whether it is neither null nor undefined. */
  Value isThere(Value value) {
    if (isDynamic(value)) {
      return isNot(value, "isNothing");
    }
    return switch (value.state()) {
      case PLAIN -> value.repeatable() ? Value.constant(true) : isNot(value, "isNothing");
      case NULLABLE, NULLABLE_OPTIONAL ->
          frame.operators.opposed(
              proving(
                  frame.operators.infix(Value.BOOLEAN, value, "!=", Value.NULL, Binds.EQUALITY),
                  value),
              frame.operators.infix(Value.BOOLEAN, value, "==", Value.NULL, Binds.EQUALITY));
      case OPTIONAL ->
          frame.operators.opposed(proving(test(value, "isPresent"), value), test(value, "isEmpty"));
      case NULLISH -> proving(test(value, "hasValue"), value);
    };
  }

  /** The opposite of a test of the runtime, which a null passes. */
  private Value isNot(Value value, String method) {
    Value test = frame.callStatic(Value.BOOLEAN, Js.class, method, stored(value));
    boolean direct =
        value.state() == NullState.PLAIN
            || value.state() == NullState.NULLABLE
            || (method.equals("isNothing") && value.state() != NullState.NULLABLE_OPTIONAL);
    return frame.operators.opposed(
        direct ? proving(frame.operators.not(test), value) : frame.operators.not(test), test);
  }

  /** Whether it is null, or else whether it is undefined. */
  Value is(Value value, boolean isNull) {
    NullState state = value.state();
    boolean admits = isNull ? state.admitsNull() : state.admitsUndefined();
    if (isDynamic(value) || (!admits && !value.repeatable())) {
      return isNull
          ? frame.operators.not(isNot(value, "isNull"))
          : frame.callStatic(Value.BOOLEAN, Js.class, "isUndefined", stored(value));
    } else if (state == NullState.NULLISH) {
      return test(value, isNull ? "isNull" : "isAbsent");
    }
    return admits ? frame.operators.not(isThere(value)) : Value.constant(false);
  }

  private Value test(Value value, String method) {
    return frame.pure(Value.BOOLEAN, Binds.PRIMARY, "$L.$L()", Frame.receiver(value), method);
  }

  /**
   * The value, which TypeScript takes to be there. Where that can be wrong, or Java cannot see it,
   * it is checked.
   */
  Value unwrapped(Value value) {
    JavaType content = value.type().content();
    String path = value.path();
    if (value.state() == NullState.PLAIN) {
      return value;
    } else if (value.isNothing()) {
      return smuggled();
    } else if (unproved.contains(value.code()) && !frame.known.has(path)) {
      return value.is(Library.DOUBLE)
          ? frame.queryOn(Value.DOUBLE, value, "orElse", Value.constant(Double.NaN))
          : checked(value, frame.addedCheck());
    } else if (!value.state().wraps()) {
      return frame.known.has(path)
          ? value.typed(content.definite())
          : checked(value, frame.addedCheck(Check.PRESENCE));
    } else if (!frame.known.has(path)
        && !(frame.program.nullChecked && (path == null || frame.known.isFixed(path)))) {
      return checked(value, frame.addedCheck(Check.PRESENCE));
    }
    Value inside = frame.pure(content, Binds.PRIMARY, "$L.orElseThrow()", Frame.receiver(value));
    if (frame.known.isFixed(path)) {
      frame.known.fix(path + ".orElseThrow()");
    }
    return inside.at(path == null ? null : path + ".orElseThrow()");
  }

  Value unproved(Value value) {
    unproved.add(value.code());
    return value;
  }

  /** {@code value!}. */
  Value asserted(Value value) {
    if (value.isNothing()) {
      return smuggled();
    } else if (value.state() == NullState.PLAIN && !isDynamic(value)) {
      return value;
    } else if (isDynamic(value) && !value.state().wraps()) {
      return frame.callStatic(
          value.type().content().definite(),
          Js.class,
          "present",
          value,
          frame.placeText(Check.PRESENCE));
    }
    return frame.known.has(value.path())
        ? unwrapped(value)
        : checked(value, frame.placeText(Check.PRESENCE));
  }

  /** What stands where a nothing is passed off as a value. */
  Value smuggled() {
    return never("smuggled", frame.placeText(Check.NOTHING));
  }

  /** A call of the runtime that throws. */
  Value never(String method, Value argument) {
    Value call = frame.callStatic(Value.NEVER, Js.class, method, argument);
    throwing.put(
        call.code(), type -> frame.code("$T.<$T>$L($L)", Js.class, type.boxed(), method, argument));
    return call;
  }

  /** What throws, as a value of a type. */
  Value asNever(Value never, JavaType type) {
    return never
        .written(throwing.getOrDefault(never.code(), unused -> never.code()).apply(type))
        .typed(type.boxed());
  }

  private Value checked(Value value, Value place) {
    JavaType content = value.type().content().definite();
    Value checked =
        value.state().wraps()
            ? frame.made(
                content,
                "$L.orElseThrow(() -> new $T($L))",
                Frame.receiver(value),
                NullPointerException.class,
                place)
            : frame.query(
                content,
                "$T.$LrequireNonNull($L, $L)",
                Objects.class,
                isInferred(value) ? frame.code("<$T>", content) : "",
                value,
                place);
    frame.known.add(
        value.path() == null || !frame.order.isAlwaysReached() ? Set.of() : Set.of(value.path()));
    return checked;
  }

  /**
   * Around a generic call of the runtime, the Nullness Checker would infer a nullable type again.
   */
  private static boolean isInferred(Value value) {
    return value.code().toString().startsWith(Js.class.getPackageName());
  }

  /** Null, or else undefined, as a type shows it. */
  Value nothing(JavaType type, boolean isNull) {
    if (type.base() == Library.OBJECT && type.state() == NullState.NULLABLE && !isNull) {
      return Value.of(type, frame.code("$T.UNDEFINED", Js.class));
    }
    return switch (type.state()) {
      case PLAIN -> asNever(smuggled(), type);
      case NULLABLE, NULLABLE_OPTIONAL -> Value.NULL.typed(type);
      case OPTIONAL -> isNull ? asNever(smuggled(), type) : empty(type, Optional.class, "empty");
      case NULLISH -> empty(type, Nullish.class, isNull ? "ofNull" : "absent");
    };
  }

  private Value empty(JavaType type, Class<?> wrapper, String factory) {
    CodeBlock code = frame.code("$T.$L()", wrapper, factory);
    frame.standalone.put(code, frame.code("$T.<$T>$L()", wrapper, type.content(), factory));
    return Value.of(type, code);
  }

  /** The same value in another state. A nothing that the target lacks has been ruled out. */
  Value restated(Value value, NullState to) {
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
        case OPTIONAL -> frame.pure(type, Binds.PRIMARY, "$L.orElse(null)", Frame.receiver(value));
        case NULLISH -> frame.pure(type, Binds.PRIMARY, "$L.orNull()", Frame.receiver(value));
      };
    } else if (from == NullState.PLAIN || (!from.wraps() && frame.known.has(value.path()))) {
      return wrapped(value, type, value.type().content().mayBeNull() ? "ofNullable" : "of");
    }
    return switch (from) {
      case NULLISH -> frame.queryOn(type, value, "toOptional");
      case OPTIONAL -> wrapped(value, type, "ofOptional");
      default ->
          from == NullState.NULLABLE_OPTIONAL && to == NullState.NULLISH
              ? wrapped(value, type, "ofDefined")
              : wrapped(value, type, "ofNullable");
    };
  }

  private Value wrapped(Value value, JavaType type, String factory) {
    return frame.callStatic(
        type, type.base() == Library.OPTIONAL ? Optional.class : Nullish.class, factory, value);
  }

  /** The value as one that shows its own state, which is how the runtime takes it. */
  Value stored(Value value) {
    MappedValues.requireKnown(frame, value.type());
    if (value.type().equals(Value.VOID)) {
      return frame.order.afterStatements(
          () -> {
            frame.order.precede(frame.effects.used(value));
            return nothing(Value.ANY, false);
          });
    } else if (value.isNothing() && value.repeatable() && !value.state().wraps()) {
      return value.state() == NullState.NULLABLE
          ? frame.pure(Value.ANY, Binds.UNARY, "($T) null", Object.class)
          : nothing(Value.ANY, false);
    } else if (value.state() != NullState.NULLABLE_OPTIONAL) {
      return value;
    }
    return frame.known.has(value.path()) ? unwrapped(value) : restated(value, NullState.OPTIONAL);
  }

  /** Generic code may put a state around a type argument's own. This makes the two one. */
  Value flattened(Value value) {
    JavaType inner = value.type().content();
    if (value.state() == NullState.PLAIN || inner.state() == NullState.PLAIN) {
      return value;
    }
    if (value.state() == NullState.OPTIONAL && inner.state().wraps()) {
      return frame.queryOn(inner, value, "orElse", nothing(inner, false));
    }
    NullState both =
        NullState.admitting(value.state().admitsNull() || inner.state().admitsNull(), true);
    JavaType type = inner.content().in(both == NullState.NULLISH ? both : NullState.OPTIONAL);
    return frame.coercions.mapped(value, type, it -> it);
  }

  /** The other way round. The inner state takes every nothing that it can. */
  Value stacked(Value value, JavaType target) {
    JavaType inner = target.content();
    UnaryOperator<Value> wrap =
        it ->
            target.state().wraps()
                ? wrapped(frame.coercions.to(it, inner), target, "of")
                : frame.coercions.to(it, inner).typed(target);
    if (!value.state().admitsNull() || inner.state().admitsNull()) {
      return wrap.apply(value);
    } else if (value.isNothing()) {
      return nothing(target, true);
    }
    Order.Held held = frame.order.hold(value, "value");
    return frame.choices.either(
        is(held.first(), true),
        () -> nothing(target, true),
        () -> wrap.apply(held.again()),
        target);
  }
}
