package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.conversions.MappedValues;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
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
public final class Comparisons extends ExpressionPart {
  /** The operator that is {@code in} for an object's own properties alone. */
  public static final String OWN = "(own)";

  public Comparisons(Frame frame) {
    super(frame);
  }

  public Value equality(Expr.Binary node) {
    boolean swaps = node.left() instanceof Expr.Constant || node.left() instanceof Expr.Nothing;
    Value equal =
        equal(
            swaps ? node.right() : node.left(),
            swaps ? node.left() : node.right(),
            node.operator().length() == 2);
    return node.operator().startsWith("!") ? Java.not(equal) : equal;
  }

  private Value equal(Expr left, Expr right, boolean loose) {
    Object literal = right instanceof Expr.Constant it ? it.value() : null;
    if (right instanceof Expr.Nothing it) {
      return isNothing(left, it.isNull(), loose);
    } else if (literal instanceof String kind
        && left instanceof Expr.Unary it
        && it.operator().equals("typeof")) {
      return it.operand() instanceof Expr.Chain chain && !kind.equals("undefined")
          ? choices().whereReached(() -> isOfKind(expressions().of(chain.operand()), kind))
          : isOfKind(expressions().of(it.operand()), kind);
    } else if (literal != null && left instanceof Expr.Chain chain) {
      return choices().whereReached(() -> equal(chain.operand(), right, loose));
    } else if (literal != null
        && (left instanceof Expr.Narrowed it ? it.operand() : left) instanceof Expr.Property tag
        && !(tag.owner() instanceof Expr.ClassName)) {
      Value owner = places().ownerOf(tag);
      Value test = hasTag(owner, tag.name(), literal);
      return test != null
          ? test
          : equal(
              expressions().usable(places().property(owner, tag)), expressions().of(right), loose);
    }
    Value first = expressions().of(left);
    return equal(first, expressions().of(right), loose);
  }

  private Value isNothing(Expr operand, boolean isNull, boolean loose) {
    Function<Value, Value> test =
        it -> loose ? Java.not(states().isThere(it)) : states().is(it, isNull);
    if (!(operand instanceof Expr.Chain chain)) {
      return test.apply(expressions().of(operand));
    }
    return isNull && !loose
        ? choices().whereReached(() -> test.apply(expressions().of(chain.operand())))
        : Java.not(
            choices().whereReached(() -> Java.not(test.apply(expressions().of(chain.operand())))));
  }

  /** A test of a discriminant, as one of the class; null where the owner is no such union. */
  private @Nullable Value hasTag(Value owner, String key, Object literal) {
    List<Alternative> members = shapes.membersOf(owner.type());
    if (members.isEmpty()
        || members.stream().anyMatch(it -> hasUndeclared(it.content(), key))
        || (shapes.accessorOf(owner.type(), key) != null
            && members.stream().noneMatch(it -> shapes.constantOf(it, key) != null))) {
      return null;
    } else if (members.stream().anyMatch(it -> literal.equals(shapes.constantOf(it, key)))
        && members.stream().noneMatch(it -> mayHold(it, key, literal))) {
      return narrowing().isOneOf(owner, it -> literal.equals(shapes.constantOf(it, key)));
    }
    return frame.prelude.holding(
        owner,
        "value",
        held -> {
          Value any = Value.constant(false);
          for (Alternative member : members) {
            if (literal.equals(shapes.constantOf(member, key)) || mayHold(member, key, literal)) {

              any =
                  Java.or(
                      any,
                      () ->
                          Java.and(
                              narrowing().is(held, member.type()),
                              () ->
                                  equal(
                                      places().field(narrowing().take(held, member), key),
                                      Value.constant(literal),
                                      false)));
            }
          }
          return any;
        });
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
            || plan.formOf(type) instanceof Form.Enumeration;
    return shapes.accessorOf(type, key) == null
        && (isScalar ? key.matches("length|\\d+") : shapes.has(type, key));
  }

  /** Whether a member's tag has several values, of which this may be one. */
  private boolean mayHold(Alternative member, String key, Object literal) {
    Form.Accessor accessor = shapes.accessorOf(member.content(), key);
    return accessor != null
        && accessor.constant() == null
        && !(plan.formOf(accessor.type().content()) instanceof Form.Enumeration it
            && it.members().stream().noneMatch(each -> each.value().equals(literal)));
  }

  private Value equal(Value left, Value right, boolean loose) {
    boolean dynamic =
        Stream.of(left, right)
            .anyMatch(
                it ->
                    shapes.signatureOf(it.type().content()) != null
                        || states().isDynamic(it)
                        || it.content().base() instanceof JavaType.Variable
                        || plan.mayBeView(it.content())
                        || shapes.membersOf(it.content()).stream().anyMatch(Alternative::wraps));
    boolean alike = left.content().equals(right.content()) || (left.isNumber() && right.isNumber());
    boolean plain = left.state() == NullState.PLAIN && right.state() == NullState.PLAIN;
    if (loose && (dynamic || !alike || !plain)) {
      return Java.callStatic(
          Value.BOOLEAN, Js.class, "looseEquals", states().stored(left), states().stored(right));
    } else if (dynamic) {
      return strictly(left, right);
    } else if (plain) {
      return ofValues(left, right);
    } else if (right.state() == NullState.PLAIN && right.repeatable()) {
      return frame.prelude.holding(
          left,
          "value",
          held ->
              Java.and(states().isThere(held), () -> ofValues(states().unwrapped(held), right)));
    }
    if (alike && left.type().equals(Value.STRING) && !right.state().wraps()) {
      return left.call(Effect.PURE, Value.BOOLEAN, "equals", right);
    }
    boolean texts = alike && left.is(Library.STRING) && left.state() == right.state();
    return texts
        ? Java.callStatic(Value.BOOLEAN, Objects.class, "equals", left, right)
        : strictly(left, right);
  }

  private Value strictly(Value left, Value right) {
    return Java.callStatic(
        Value.BOOLEAN, Js.class, "strictEquals", states().stored(left), states().stored(right));
  }

  private Value ofValues(Value left, Value right) {
    if (plan.formOf(left.type()) instanceof Form.Enumeration form
        && right.constant() != null
        && coercions().asConstant(right, left.type(), form) != null) {
      return identical(left, coercions().to(right, left.type()));
    } else if (left.is(Library.BOOLEAN) && right.constant() instanceof Boolean wanted) {
      return wanted ? left.typed(Value.BOOLEAN) : Java.not(left);
    } else if (left.type().equals(right.type()) && plan.formOf(left.type()) != null) {
      return plan.formOf(left.type()) instanceof Form.Wrapper
          ? strictly(left, right)
          : identical(left, right);
    }
    Value first = primitives().primitive(left);
    Value second = primitives().primitive(right);
    if (first.is(Library.BIG_INTEGER) && second.is(Library.BIG_INTEGER)) {
      return first.call(Effect.READS, Value.BOOLEAN, "equals", second);
    } else if (first.is(Library.STRING) && second.is(Library.STRING)) {
      return first.call(Effect.PURE, Value.BOOLEAN, "equals", second);
    } else if ((first.isNumber() && second.isNumber())
        || (first.is(Library.BOOLEAN) && second.is(Library.BOOLEAN))) {
      // Two boxes would be compared by identity.
      boolean boxes = !first.type().isPrimitive() && !second.type().isPrimitive();
      return identical(boxes ? Java.cast(first.content(), first) : first, second);
    }
    return strictly(first, second);
  }

  private Value identical(Value left, Value right) {
    if (plan.isOpenEnum(left.type())) {
      return left.call(Effect.PURE, Value.BOOLEAN, "equals", right);
    }
    return Java.binary(Value.BOOLEAN, left, "==", right);
  }

  public Value isOfKind(Value value, String kind) {
    if (kind.equals("undefined")) {
      return states().is(value, false);
    } else if (states().isDynamic(value)
        || value.content().base() instanceof JavaType.Variable
        || plan.formOf(value.content()) instanceof Form.Wrapper
        || (kind.equals("object") && value.state().admitsNull())
        || shapes.membersOf(value.content()).stream().anyMatch(it -> kindOf(it.content()).isEmpty())
        || kindOf(value.content()).isEmpty()) {
      return Java.callStatic(Effect.READS, Value.STRING, Js.class, "typeOf", states().stored(value))
          .call(Effect.READS, Value.BOOLEAN, "equals", Value.constant(kind));
    } else if (plan.formOf(value.content()) instanceof Form.Union) {
      return narrowing().isOneOf(value, it -> kindOf(it.content()).equals(kind));
    }
    return kindOf(value.content()).equals(kind)
        ? states().isThere(value)
        : expressions().thenGives(value, Value.constant(false));
  }

  /** What {@code typeof} gives; empty where the type does not say. */
  private String kindOf(JavaType type) {
    Value sample =
        Value.NULL.typed(plan.formOf(type) instanceof Form.Enumeration it ? it.valueType() : type);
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
                    : shapes.signatureOf(type) != null ? "function" : "object";
  }

  public Value isInstance(Value value, JavaType type) {
    JavaType own = generics().bounded(value).content();
    Predicate<JavaType> is = it -> it.base().equals(type.base()) || plan.isSubtype(it, type);
    List<Alternative> members = shapes.membersOf(own);
    if (members.stream().anyMatch(it -> it.wraps() && is.test(it.content()))) {
      return narrowing().isOneOf(value, it -> is.test(it.content()));
    }
    boolean direct =
        !states().isDynamic(value)
            && !plan.mayBeView(own)
            && members.stream().noneMatch(Alternative::wraps)
            && (plan.isSubtype(type, own)
                || is.test(own)
                || members.stream().anyMatch(it -> is.test(it.type())));
    JavaType tested =
        members.stream()
            .map(Alternative::type)
            .filter(it -> it.base().equals(type.base()))
            .findFirst()
            .orElse(type);
    return narrowing()
        .is(
            direct ? value : Java.callStatic(Value.ANY, Js.class, "viewed", states().stored(value)),
            tested);
  }

  /** {@code key in owner}. */
  public Value has(Expr.Binary node) {
    Value key = elements().asKey(expressions().present(node.left()));
    Value owner = generics().bounded(expressions().present(node.right()));
    if (owner.is(Library.MAP)) {
      return owner.call(Effect.READS, Value.BOOLEAN, "containsKey", key);
    }
    List<Alternative> members = shapes.membersOf(owner.type());
    if (key.constant() instanceof String name
        && !members.isEmpty()
        && !frame.program.facts.types().mayAddKeys(frame.place.file())
        && members.stream()
            .noneMatch(
                it -> isOptional(it.content(), name) || it.content().base() == Library.OBJECT)) {
      return narrowing()
          .isOneOf(
              owner,
              it ->
                  plan.formOf(it.content()) instanceof Form.Data && shapes.has(it.content(), name));
    }
    if (node.operator().equals(OWN)
        && !(plan.formOf(owner.type()) instanceof Form.Data it && it.kind() == Form.Kind.SERVICE)) {
      return Java.callStatic(Value.BOOLEAN, Js.class, "hasOwn", owner, key);
    }
    boolean isMethod =
        key.constant() instanceof String name
            && plan.formOf(owner.type()) instanceof Form.Data data
            && data.methods().stream().anyMatch(it -> it.key().equals(name));
    return isMethod
        ? expressions().thenGives(owner, Value.constant(true))
        : Java.callStatic(Value.BOOLEAN, Js.class, "has", owner, key);
  }

  private boolean isOptional(JavaType owner, String key) {
    Form.Accessor accessor = shapes.accessorOf(owner, key);
    return owner.base() == Library.MAP
        || shapes.othersOf(owner) != null
        || (accessor != null && accessor.type().state().admitsUndefined());
  }
}
