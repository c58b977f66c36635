package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.TypedArrays;
import dev.ts2java.translator.generate.context.BuiltInOwners;
import dev.ts2java.translator.generate.context.ClassMembers;
import dev.ts2java.translator.generate.context.Demotions;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Spelling;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** How each kind of place is read and written, for an assignment to it. */
public final class Targets extends ExpressionPart {
  /**
   * A place whose owner and key have been evaluated.
   *
   * @param write stores a value, which it converts
   * @param direct whether it is a Java variable, which {@code +=} and {@code ++} can change
   */
  public record Target(
      JavaType type, Supplier<Value> read, UnaryOperator<Value> write, boolean direct) {}

  public Targets(Frame frame) {
    super(frame);
  }

  /** Where the place is read too, its owner and key are evaluated once, beforehand. */
  public Target targetOf(Expr place, boolean alsoRead) {
    Elements elements = elements();
    if (place instanceof Expr.Read it) {
      Value held = frame.valueOf(it.variable());
      Target own =
          it.variable().is(Variable.Trait.STATIC)
              ? field(held, it.variable().type())
              : variable(held);
      return own.type().unboxed().base() == Library.INT
              && frame.program.numbers.isInt(it.variable())
          ? whole(own)
          : own;
    } else if (place instanceof Expr.Property it && it.owner() instanceof Expr.ClassName owner) {
      ClassMembers.Method setter =
          members.method(
              plan.plan().get(owner.definition()).type(), it.name(), Function.Trait.SETTER, true);
      JavaType type = setter == null ? null : setter.signature().parameters().get(0);
      return setter == null || type == null
          ? variable(places().staticMember(owner, it.name()))
          : new Target(
              type,
              () -> places().staticMember(owner, it.name()),
              value ->
                  frame
                      .homeOf(setter.owner())
                      .call(
                          Effect.WRITES,
                          Value.VOID,
                          setter.signature().name(),
                          coercions().to(value, type)),
              false);
    } else if (place instanceof Expr.Property it) {
      return ofProperty(once(it.owner(), alsoRead, () -> elements.ownerOf(it.owner())), it.name());
    } else if (place instanceof Expr.Index it) {
      Value owner = once(it.owner(), alsoRead, () -> elements.ownerOf(it.owner()));
      if (it.key() instanceof Expr.Constant key && !Shapes.isTypedArray(owner.type())) {
        return ofProperty(owner, Elements.keyOf(key));
      } else if (Elements.hasElements(owner)) {
        return element(owner, once(it.key(), alsoRead, () -> elements.keyOf(owner, it.key())));
      }
      return dynamic(
          owner, once(it.key(), alsoRead, () -> elements.asKey(expressions().present(it.key()))));
    }
    throw Refusal.ASSIGNMENT_TARGET.of();
  }

  /** A variable or a field whose values the analysis has proved to be ints. */
  private Target whole(Target own) {
    return new Target(
        own.type(),
        own.read(),
        value -> own.write().apply(integers().proved(value, own.type())),
        true);
  }

  /** A part of a place that is read too is evaluated once, before the statement. */
  Value once(Expr part, boolean alsoRead, Supplier<Value> translate) {
    Value value = translate.get();
    return !alsoRead || value.repeatable()
        ? value
        : frame.prelude.store(Temporaries.nameFor(part), value);
  }

  /** A field that is null only until it is first assigned takes no null. */
  private Target field(Value place, TypeUse declared) {
    Target own = variable(place);
    return place.state() != NullState.NULLABLE_OPTIONAL
            || declared.admitsNothing()
            || states().isDynamic(place)
        ? own
        : new Target(
            own.type(),
            own.read(),
            value -> own.write().apply(present(value, place.type().content())),
            true);
  }

  private Value present(Value value, JavaType type) {
    if (value.isNothing()) {
      return value;
    } else if (value.is(Library.OBJECT)) {
      return coercions().to(value, type);
    } else if (value.state() != NullState.PLAIN) {
      return states().unwrapped(value);
    }
    // To the Nullness Checker, any type variable may stand for a nullable type.
    return value.type().base() instanceof JavaType.Variable
            && value.type().base().equals(type.base())
        ? Java.callStatic(Effect.READS, type, Objects.class, "requireNonNull", value)
        : value;
  }

  private Target variable(Value place) {
    return new Target(
        place.type(),
        () -> place,
        value -> {
          boolean present = states().isCertain(value);
          return Value.of(
              present && place.type().has(JavaType.Flag.NULLABLE)
                  ? place.type().content()
                  : place.type(),
              new JavaExpr.Assign(
                  place, "", coercions().targeted(coercions().to(value, place.type())), present));
        },
        true);
  }

  public Target element(Value owner, Value key) {
    if (Shapes.isTypedArray(owner.type())) {
      return new Target(
          Value.DOUBLE,
          () -> elements().ofTypedArray(owner, key, true),
          value ->
              Java.callStatic(
                  Value.VOID, TypedArrays.class, "set", owner, key, operators().widening(value)),
          false);
    }
    JavaType item = owner.type().arguments().get(owner.is(Library.LIST) ? 0 : 1);
    return new Target(
        item,
        () -> elements().element(owner, key, true),
        value ->
            owner.is(Library.LIST)
                ? Java.callStatic(
                    Value.VOID, JsArrays.class, "set", owner, key, coercions().to(value, item))
                : owner.call(Effect.WRITES, Value.VOID, "put", key, coercions().to(value, item)),
        false);
  }

  public static boolean isDynamic(Value owner) {
    return owner.is(Library.OBJECT) || owner.type().base() instanceof JavaType.Variable;
  }

  /** The object may be of any type, so each one that has the key gets a setter. */
  public Target dynamic(Value owner, Value key) {
    frame.warnOfAny();
    return new Target(
        Value.ANY,
        () -> Java.callStatic(Value.ANY, Js.class, "get", owner, key),
        value ->
            Java.callStatic(
                Value.VOID,
                Dynamic.class,
                "set",
                owner,
                key,
                coercions().to(value, Value.ANY),
                frame.addedCheck(Check.WRITE)),
        false);
  }

  public Target ofProperty(Value owner, String key) {
    if (isDynamic(owner) || places().isHidden(members.field(owner.type(), key, false))) {
      return dynamic(owner, Value.constant(key));
    }
    JavaType type = owner.type();
    ClassMembers.Field field = members.field(type, key, false);
    ClassMembers.Method setter = members.method(type, key, Function.Trait.SETTER, false);
    Form.Accessor accessor = shapes.accessorOf(type, key);
    BuiltIn which = BuiltInOwners.property(frame, owner, key);
    if (field != null && places().directField(type, key) != null) {
      Target own =
          field(
              owner.field(field.type(), field.name(), JavaExpr.Stability.UNTIL_A_CALL),
              field.declared().type());
      return own.type().state().wraps()
          ? new Target(own.type(), () -> places().field(owner, key), own.write(), true)
          : frame.program.numbers.isInt(field.owner(), field.declared()) ? whole(own) : own;
    } else if (field != null || setter != null) {
      return setter != null
          ? setter(owner, key, setter.signature().name(), setter.signature().parameters().get(0))
          : setter(
              owner,
              key,
              members.names.setter(type, Objects.requireNonNull(field).name()),
              field.shown());
    } else if (owner.is(Library.LIST) && which == BuiltIn.ARRAY_LENGTH) {
      return new Target(
          Value.DOUBLE,
          () -> places().field(owner, key),
          value ->
              Java.callStatic(
                  Value.VOID,
                  JsArrays.class,
                  "setLength",
                  owner,
                  coercions().to(value, Value.DOUBLE)),
          false);
    } else if (which == BuiltIn.REG_EXP_LAST_INDEX) {
      return setter(owner, key, "setLastIndex", Value.DOUBLE);
    } else if (owner.is(Library.MAP) || (Elements.hasElements(owner) && key.matches("[\\d.]+"))) {
      return element(
          owner, Value.constant(owner.is(Library.MAP) ? key : (Object) Double.valueOf(key)));
    } else if (which.isOneOf(BuiltIn.ERROR_NAME, BuiltIn.ERROR_MESSAGE, BuiltIn.ERROR_STACK)
        || (which.owner() == BuiltIn.Owner.URL && owner.is(Library.MUTABLE_URL))) {
      return setter(owner, key, Spelling.setter(key), Value.STRING);
    } else if (accessor == null
        || accessor.constant() != null
        || plan.formOf(type) instanceof Form.Union
        || plan.codeOf(plan.classOf(type).id()) != null) {
      if (members.method(type, key, null, false) != null
          || (plan.formOf(type) instanceof Form.Data data
              && data.methods().stream().anyMatch(it -> it.key().equals(key)))) {
        if (!new Demotions(frame).ofType(type, "assigns to the method '" + key + "'")) {
          new Demotions(frame).ofMethod(type, key);
          throw Refusal.ASSIGNMENT_TO_METHOD.of(key, frame.inMessage(type));
        }
      }
      if (accessor != null && accessor.constant() != null) {
        new Demotions(frame).ofType(type, "assigns to '" + key + "', which has one value only");
      }
      return dynamic(owner, Value.constant(key));
    }
    if (!(plan.formOf(type) instanceof Form.Data data
            ? data.changes()
            : ((Form.Tuple) plan.classOf(type).form()).changes())
        .written()
        .contains(key)) {
      return dynamic(owner, Value.constant(key));
    }
    return setter(
        owner, key, plan.plan().setterOf(type, accessor.name()), shapes.typeOf(accessor, type));
  }

  private Target setter(Value owner, String key, String method, JavaType type) {
    return new Target(
        type,
        () -> places().field(owner, key),
        value -> owner.call(Effect.WRITES, Value.VOID, method, coercions().to(value, type)),
        false);
  }
}
