package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.TypedArrays;
import dev.ts2java.translator.emit.Decisions.Check;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Spelling;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** How each kind of place is read and written, for an assignment to it. */
final class Targets {
  /**
   * A place whose owner and key have been evaluated.
   *
   * @param write stores a value, which it converts
   * @param direct whether it is a Java variable, which {@code +=} and {@code ++} can change
   */
  record Target(JavaType type, Supplier<Value> read, UnaryOperator<Value> write, boolean direct) {}

  private final Frame frame;

  Targets(Frame frame) {
    this.frame = frame;
  }

  Value changing(Value place, String format, Object... arguments) {
    frame.order.noteChange();
    return new Value(
        frame.code(format, arguments),
        place.type(),
        Binds.ASSIGNMENT,
        false,
        null,
        null,
        Value.Proofs.NONE);
  }

  /** Where the place is read too, its owner and key are evaluated once, beforehand. */
  Target targetOf(Expr place, boolean alsoRead) {
    Elements elements = new Elements(frame);
    if (place instanceof Expr.Read it) {
      Target own = variable(frame.valueOf(it.variable()));
      return own.type().base() == Library.INT && it.variable().is(Variable.Trait.WHOLE)
          ? new Target(
              own.type(),
              own.read(),
              value -> {
                frame.integers.assign(it.variable(), own.type(), value);
                return own.write().apply(value);
              },
              true)
          : own;
    } else if (place instanceof Expr.Property it && it.owner() instanceof Expr.ClassName owner) {
      ClassMembers.Method setter =
          frame.program.members.method(
              frame.plan.plan().get(owner.definition()).type(),
              it.name(),
              Function.Trait.SETTER,
              true);
      JavaType type = setter == null ? null : setter.signature().parameters().get(0);
      return setter == null || type == null
          ? variable(frame.places.staticMember(owner, it.name()))
          : new Target(
              type,
              () -> frame.places.staticMember(owner, it.name()),
              value ->
                  frame.call(
                      Value.VOID,
                      "$L$L($L)",
                      frame.calls.homeOf(setter.owner()),
                      setter.signature().name(),
                      frame.coercions.to(value, type)),
              false);
    } else if (place instanceof Expr.Property it) {
      return ofProperty(once(it.owner(), alsoRead, () -> elements.ownerOf(it.owner())), it.name());
    } else if (place instanceof Expr.Index it) {
      Value owner = once(it.owner(), alsoRead, () -> elements.ownerOf(it.owner()));
      if (it.key() instanceof Expr.Constant key) {
        return ofProperty(owner, Elements.keyOf(key));
      } else if (Elements.hasElements(owner)) {
        return element(owner, once(it.key(), alsoRead, () -> elements.keyOf(owner, it.key())));
      } else if (isDynamic(owner)) {
        return dynamic(
            owner,
            once(it.key(), alsoRead, () -> elements.asKey(frame.expressions.present(it.key()))));
      }
    }
    throw Refusal.ASSIGNMENT_TARGET.of();
  }

  /** Nothing but the owner and the key has been evaluated in the statement so far. */
  Value once(Expr part, boolean alsoRead, Supplier<Value> translate) {
    if (!alsoRead) {
      return translate.get();
    }
    Map.Entry<Value, CodeBlock> done = frame.order.apart(translate);
    frame.order.precede(done.getValue());
    Value value = done.getKey();
    return value.repeatable() ? value : frame.order.first(Temporaries.nameFor(part), () -> value);
  }

  private Target variable(Value place) {
    return new Target(
        place.type(),
        () -> place,
        value -> {
          boolean there =
              frame.states.isCertain(value)
                  || (frame.known.has(value.path()) && !frame.states.isDynamic(value));
          Value stored =
              changing(
                  place,
                  "$L = $L",
                  place,
                  frame.declarations.targeted(frame.coercions.to(value, place.type())));
          String path = place.path();
          if (path == null || path.contains(".")) {
            frame.known.afterCall();
          }
          if (path != null) {
            frame.known.afterAssignment(path);
            frame.known.add(there ? Set.of(path) : Set.of());
          }
          return there && place.type().has(JavaType.Flag.NULLABLE)
              ? stored.typed(place.type().content())
              : stored;
        },
        true);
  }

  Target element(Value owner, Value key) {
    if (TypedArrayCalls.isTyped(owner.type())) {
      return new Target(
          Value.DOUBLE,
          () -> TypedArrayCalls.element(frame, owner, key, true),
          value ->
              frame.callStatic(
                  Value.VOID,
                  TypedArrays.class,
                  "set",
                  owner,
                  key,
                  frame.operators.widening(value)),
          false);
    }
    JavaType item = owner.type().arguments().get(owner.is(Library.LIST) ? 0 : 1);
    return new Target(
        item,
        () -> new Elements(frame).element(owner, key, true),
        value ->
            owner.is(Library.LIST)
                ? frame.callStatic(
                    Value.VOID, JsArrays.class, "set", owner, key, frame.coercions.to(value, item))
                : frame.callOn(Value.VOID, owner, "put", key, frame.coercions.to(value, item)),
        false);
  }

  static boolean isDynamic(Value owner) {
    return owner.is(Library.OBJECT) || owner.type().base() instanceof JavaType.Variable;
  }

  Target dynamic(Value owner, Value key) {
    frame.warnOfAny();

    return new Target(
        Value.ANY,
        () -> frame.callStatic(Value.ANY, Js.class, "get", owner, key),
        value ->
            frame.callStatic(
                Value.VOID,
                Dynamic.class,
                "set",
                owner,
                key,
                frame.coercions.to(value, Value.ANY),
                frame.addedCheck(Check.WRITE)),
        false);
  }

  Target ofProperty(Value owner, String key) {
    if (isDynamic(owner)) {
      return dynamic(owner, Value.constant(key));
    }
    JavaType type = owner.type();
    ClassMembers.Field field = frame.program.members.field(type, key, false);
    ClassMembers.Method setter =
        frame.program.members.method(type, key, Function.Trait.SETTER, false);
    Form.Accessor accessor = frame.places.accessorOf(type, key);
    BuiltIn which = BuiltInOwners.property(frame, owner, key);
    if (field != null && frame.places.directField(type, key) != null) {
      return variable(
          frame.places.step(owner, field.type(), field.name(), Places.Holds.UNTIL_A_CALL));
    } else if (field != null || setter != null) {
      return setter != null
          ? setter(owner, key, setter.signature().name(), setter.signature().parameters().get(0))
          : setter(
              owner,
              key,
              frame.program.members.names.setter(type, Objects.requireNonNull(field).name()),
              field.shown());
    } else if (owner.is(Library.LIST) && which == BuiltIn.ARRAY_LENGTH) {
      frame.loops.noteResize(type);
      return new Target(
          Value.DOUBLE,
          () -> frame.places.field(owner, key),
          value ->
              frame.callStatic(
                  Value.VOID,
                  JsArrays.class,
                  "setLength",
                  owner,
                  frame.coercions.to(value, Value.DOUBLE)),
          false);
    } else if (which == BuiltIn.REG_EXP_LAST_INDEX) {
      return setter(owner, key, "setLastIndex", Value.DOUBLE);
    } else if (Elements.hasElements(owner)) {
      return element(
          owner, Value.constant(owner.is(Library.MAP) ? key : (Object) Double.valueOf(key)));
    } else if (which.isOneOf(BuiltIn.ERROR_NAME, BuiltIn.ERROR_MESSAGE, BuiltIn.ERROR_STACK)) {
      return setter(owner, key, Spelling.setter(key), Value.STRING);
    } else if (accessor == null
        || accessor.constant() != null
        || !isWritten(type, key)
        || frame.plan.formOf(type) instanceof Form.Union
        || frame.plan.codeOf(frame.plan.classOf(type).id()) != null) {
      throw Refusal.ASSIGNMENT_TO_PROPERTY.of(key, frame.inMessage(type));
    }
    return setter(
        owner,
        key,
        frame.plan.plan().setterOf(type, accessor.name()),
        frame.places.typeOf(accessor, type));
  }

  private boolean isWritten(JavaType type, String key) {
    Form form = frame.plan.formOf(type);
    return form instanceof Form.Data it
        ? it.changes().written().contains(key)
        : form instanceof Form.Tuple tuple && tuple.changes().written().contains(key);
  }

  private Target setter(Value owner, String key, String method, JavaType type) {
    frame.places.calling(owner, method);
    return new Target(
        type,
        () -> frame.places.field(owner, key),
        value -> frame.callOn(Value.VOID, owner, method, frame.coercions.to(value, type)),
        false);
  }
}
