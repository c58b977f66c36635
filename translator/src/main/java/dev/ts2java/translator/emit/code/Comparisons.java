package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes equality, and the tests that tell the members of a union apart. */
final class Comparisons {
  /** The operator that is {@code in} for an object's own properties alone. */
  static final String OWN = "(own)";

  private final Frame frame;

  Comparisons(Frame frame) {
    this.frame = frame;
  }

  Value equality(Expr.Binary node) {
    boolean swaps = node.left() instanceof Expr.Constant || node.left() instanceof Expr.Nothing;
    Value equal =
        equal(
            swaps ? node.right() : node.left(),
            swaps ? node.left() : node.right(),
            node.operator().length() == 2);
    return node.operator().startsWith("!") ? frame.operators.not(equal) : equal;
  }

  private Value equal(Expr left, Expr right, boolean loose) {
    Object literal = right instanceof Expr.Constant it ? it.value() : null;
    if (right instanceof Expr.Nothing it) {
      return isNothing(left, it.isNull(), loose);
    } else if (literal instanceof String kind
        && left instanceof Expr.Unary it
        && it.operator().equals("typeof")) {
      return it.operand() instanceof Expr.Chain chain && !kind.equals("undefined")
          ? frame.choices.whereReached(() -> isOfKind(frame.expressions.of(chain.operand()), kind))
          : isOfKind(frame.expressions.of(it.operand()), kind);
    } else if (literal != null && left instanceof Expr.Chain chain) {
      return frame.choices.whereReached(() -> equal(chain.operand(), right, loose));
    } else if (literal != null
        && (left instanceof Expr.Narrowed it ? it.operand() : left) instanceof Expr.Property tag
        && !(tag.owner() instanceof Expr.ClassName)) {
      Value owner = frame.places.ownerOf(tag);
      Value test = hasTag(owner, tag.name(), literal);
      return test != null
          ? test
          : equal(
              frame.expressions.usable(frame.places.property(owner, tag)),
              frame.expressions.of(right),
              loose);
    }
    Value first = frame.expressions.of(left);
    return equal(first, frame.expressions.of(right), loose);
  }

  private Value isNothing(Expr operand, boolean isNull, boolean loose) {
    Function<Value, Value> test =
        it -> loose ? frame.operators.not(frame.states.isThere(it)) : frame.states.is(it, isNull);
    if (!(operand instanceof Expr.Chain chain)) {
      return test.apply(frame.expressions.of(operand));
    }
    return isNull && !loose
        ? frame.choices.whereReached(() -> test.apply(frame.expressions.of(chain.operand())))
        : frame.operators.not(
            frame.choices.whereReached(
                () -> frame.operators.not(test.apply(frame.expressions.of(chain.operand())))));
  }

  /** A test of a discriminant, as one of the class; null where the owner is no such union. */
  private @Nullable Value hasTag(Value owner, String key, Object literal) {
    List<Narrowing.Member> members = frame.narrowing.membersOf(owner.type());
    if (members.isEmpty()
        || members.stream().anyMatch(it -> hasUndeclared(it.content(), key))
        || (frame.places.accessorOf(owner.type(), key) != null
            && members.stream().noneMatch(it -> constantOf(it, key) != null))) {
      return null;
    } else if (members.stream().anyMatch(it -> literal.equals(constantOf(it, key)))
        && members.stream().noneMatch(it -> mayHold(it, key, literal))) {
      return frame.narrowing.isOneOf(owner, it -> literal.equals(constantOf(it, key)));
    }
    Order.Held held = frame.order.hold(owner, "value");
    Value any = Value.constant(false);
    for (Narrowing.Member member : members) {
      if (literal.equals(constantOf(member, key)) || mayHold(member, key, literal)) {
        Value subject = any.constant() != null ? held.first() : held.again();
        any =
            frame.choices.or(
                any,
                () ->
                    frame.choices.and(
                        frame.narrowing.is(subject, member.type()),
                        () ->
                            equal(
                                frame.places.field(frame.narrowing.take(held.again(), member), key),
                                Value.constant(literal),
                                false)));
      }
    }
    return any;
  }

  /**
   * Whether values of a type may have a property for which it has no accessor, as a string has a
   * length.
   */
  private boolean hasUndeclared(JavaType type, String key) {
    Value sample = Value.NULL.typed(type);
    boolean isScalar =
        sample.isNumber()
            || sample.is(Library.BOOLEAN)
            || sample.is(Library.STRING)
            || sample.is(Library.LIST)
            || frame.plan.formOf(type) instanceof Form.Enumeration;
    return frame.places.accessorOf(type, key) == null
        && (isScalar ? key.matches("length|\\d+") : frame.places.has(type, key));
  }

  @Nullable Object constantOf(Narrowing.Member member, String key) {
    Form.Accessor accessor = frame.places.accessorOf(member.content(), key);
    return accessor == null || accessor.constant() == null ? null : accessor.constant().value();
  }

  /** Whether a member's tag has several values, of which this may be one. */
  private boolean mayHold(Narrowing.Member member, String key, Object literal) {
    Form.Accessor accessor = frame.places.accessorOf(member.content(), key);
    return accessor != null
        && accessor.constant() == null
        && !(frame.plan.formOf(accessor.type().content()) instanceof Form.Enumeration it
            && it.members().stream().noneMatch(each -> each.value().equals(literal)));
  }

  private Value equal(Value left, Value right, boolean loose) {
    boolean dynamic =
        Stream.of(left, right)
            .anyMatch(
                it ->
                    frame.lambdas.noteCompared(it.type())
                        || frame.states.isDynamic(it)
                        || it.content().base() instanceof JavaType.Variable
                        || frame.plan.mayBeView(it.content())
                        || frame.narrowing.membersOf(it.content()).stream()
                            .anyMatch(Narrowing.Member::wraps));
    boolean alike = left.content().equals(right.content()) || (left.isNumber() && right.isNumber());
    boolean plain = left.state() == NullState.PLAIN && right.state() == NullState.PLAIN;
    if (loose && (dynamic || !alike || !plain)) {
      return frame.callStatic(
          Value.BOOLEAN,
          Js.class,
          "looseEquals",
          frame.states.stored(left),
          frame.states.stored(right));
    } else if (dynamic) {
      return strictly(left, right);
    } else if (plain) {
      return ofValues(left, right);
    } else if (right.state() == NullState.PLAIN && right.repeatable()) {
      Order.Held held = frame.order.hold(left, "value");
      return frame.choices.and(
          frame.states.isThere(held.first()),
          () -> ofValues(frame.states.unwrapped(held.again()), right));
    }
    boolean texts = alike && left.is(Library.STRING) && left.state() == right.state();
    return texts
        ? frame.callStatic(Value.BOOLEAN, Objects.class, "equals", left, right)
        : strictly(left, right);
  }

  private Value strictly(Value left, Value right) {
    return frame.callStatic(
        Value.BOOLEAN,
        Js.class,
        "strictEquals",
        frame.states.stored(left),
        frame.states.stored(right));
  }

  private Value ofValues(Value left, Value right) {
    if (frame.plan.formOf(left.type()) instanceof Form.Enumeration form
        && right.constant() != null
        && frame.coercions.asConstant(right, left.type(), form) != null) {
      return identical(left, frame.coercions.to(right, left.type()));
    } else if (left.is(Library.BOOLEAN) && right.constant() instanceof Boolean wanted) {
      return wanted ? left.typed(Value.BOOLEAN) : frame.operators.not(left);
    } else if (left.type().equals(right.type()) && frame.plan.formOf(left.type()) != null) {
      return frame.plan.formOf(left.type()) instanceof Form.Wrapper
          ? strictly(left, right)
          : identical(left, right);
    }
    Value first = frame.operators.primitive(left);
    Value second = frame.operators.primitive(right);
    if (first.is(Library.BIG_INTEGER) && second.is(Library.BIG_INTEGER)) {
      return frame.queryOn(Value.BOOLEAN, first, "equals", second);
    } else if (first.is(Library.STRING) && second.is(Library.STRING)) {
      return frame.pure(
          Value.BOOLEAN, Binds.PRIMARY, "$L.equals($L)", Frame.receiver(first), second);
    } else if ((first.isNumber() && second.isNumber())
        || (first.is(Library.BOOLEAN) && second.is(Library.BOOLEAN))) {
      // Two boxes would be compared by identity.
      boolean boxes = !first.type().isPrimitive() && !second.type().isPrimitive();
      return identical(
          boxes
              ? frame.pure(
                  first.content(),
                  Binds.UNARY,
                  "($T) $L",
                  first.content(),
                  new Frame.Operand(first, Binds.UNARY))
              : first,
          second);
    }
    return strictly(first, second);
  }

  private Value identical(Value left, Value right) {
    if (frame.plan.isOpenEnum(left.type())) {
      return frame.pure(Value.BOOLEAN, Binds.PRIMARY, "$L.equals($L)", Frame.receiver(left), right);
    }
    return frame.operators.opposed(
        frame.operators.infix(Value.BOOLEAN, left, "==", right, Binds.EQUALITY),
        frame.operators.infix(Value.BOOLEAN, left, "!=", right, Binds.EQUALITY));
  }

  Value isOfKind(Value value, String kind) {
    if (kind.equals("undefined")) {
      return frame.states.is(value, false);
    } else if (frame.states.isDynamic(value)
        || value.content().base() instanceof JavaType.Variable
        || frame.plan.formOf(value.content()) instanceof Form.Wrapper
        || (kind.equals("object") && value.state().admitsNull())
        || frame.narrowing.membersOf(value.content()).stream()
            .anyMatch(it -> kindOf(it.content()).isEmpty())
        || kindOf(value.content()).isEmpty()) {
      return frame.query(
          Value.BOOLEAN,
          "$T.typeOf($L).equals($L)",
          Js.class,
          frame.states.stored(value),
          Value.constant(kind));
    } else if (frame.plan.formOf(value.content()) instanceof Form.Union) {
      return frame.narrowing.isOneOf(value, it -> kindOf(it.content()).equals(kind));
    }
    return kindOf(value.content()).equals(kind)
        ? frame.states.isThere(value)
        : frame.effects.thenGives(value, Value.constant(false));
  }

  /** What {@code typeof} gives; empty where the type does not say. */
  private String kindOf(JavaType type) {
    Value sample =
        Value.NULL.typed(
            frame.plan.formOf(type) instanceof Form.Enumeration it ? it.valueType() : type);
    if (sample.is(Library.OBJECT)
        || MappedValues.isMapped(type)
        || type.base() instanceof JavaType.Variable) {
      return "";
    } else if (sample.is(Library.SYMBOL)) {
      return "symbol";
    }
    return sample.isNumber()
        ? "number"
        : sample.is(Library.STRING)
            ? "string"
            : sample.is(Library.BOOLEAN)
                ? "boolean"
                : sample.is(Library.BIG_INTEGER)
                    ? "bigint"
                    : frame.lambdas.signatureOf(type) != null ? "function" : "object";
  }

  Value isInstance(Value value, JavaType type) {
    JavaType own = frame.generics.bounded(value).content();
    Predicate<JavaType> is = it -> it.base().equals(type.base()) || frame.plan.isSubtype(it, type);
    List<Narrowing.Member> members = frame.narrowing.membersOf(own);
    if (members.stream().anyMatch(it -> it.wraps() && is.test(it.content()))) {
      return frame.narrowing.isOneOf(value, it -> is.test(it.content()));
    }
    boolean direct =
        !frame.states.isDynamic(value)
            && !frame.plan.mayBeView(own)
            && members.stream().noneMatch(Narrowing.Member::wraps)
            && (frame.plan.isSubtype(type, own)
                || is.test(own)
                || members.stream().anyMatch(it -> is.test(it.type())));
    JavaType tested =
        members.stream()
            .map(Narrowing.Member::type)
            .filter(it -> it.base().equals(type.base()))
            .findFirst()
            .orElse(type);
    return frame.narrowing.is(
        direct
            ? value
            : frame.callStatic(Value.ANY, Js.class, "viewed", frame.states.stored(value)),
        tested);
  }

  /** {@code key in owner}. */
  Value has(Expr.Binary node) {
    Value key = new Elements(frame).asKey(frame.expressions.present(node.left()));
    Value owner = frame.generics.bounded(frame.expressions.present(node.right()));
    if (owner.is(Library.MAP)) {
      return frame.queryOn(Value.BOOLEAN, owner, "containsKey", key);
    }
    List<Narrowing.Member> members = frame.narrowing.membersOf(owner.type());
    if (key.constant() instanceof String name
        && !members.isEmpty()
        && members.stream().noneMatch(it -> isOptional(it.content(), name))) {
      return frame.narrowing.isOneOf(
          owner,
          it ->
              frame.plan.formOf(it.content()) instanceof Form.Data
                  && frame.places.has(it.content(), name));
    }

    if (node.operator().equals(OWN)
        && !(frame.plan.formOf(owner.type()) instanceof Form.Data it
            && it.kind() == Form.Kind.SERVICE)) {
      return frame.callStatic(Value.BOOLEAN, Js.class, "hasOwn", owner, key);
    }
    boolean isMethod =
        key.constant() instanceof String name
            && frame.plan.formOf(owner.type()) instanceof Form.Data data
            && data.methods().stream().anyMatch(it -> it.key().equals(name));
    return isMethod
        ? frame.effects.thenGives(owner, Value.constant(true))
        : frame.callStatic(Value.BOOLEAN, Js.class, "has", owner, key);
  }

  private boolean isOptional(JavaType owner, String key) {
    Form.Accessor accessor = frame.places.accessorOf(owner, key);
    return owner.base() == Library.MAP
        || frame.places.othersOf(owner) != null
        || (accessor != null && accessor.type().state().admitsUndefined());
  }
}
