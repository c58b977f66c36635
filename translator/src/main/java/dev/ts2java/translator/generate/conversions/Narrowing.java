package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes a value of a union, or of a base class, as one of its members. */
public final class Narrowing extends ConversionPart {

  public Narrowing(Frame frame) {
    super(frame);
  }

  public Value narrowed(Expr.Narrowed node, Value given) {
    Value value =
        generics().isBounded(given.type()) && plan.formOf(generics().bounded(given).type()) != null
            ? generics().bounded(given)
            : given;
    List<Alternative> left = shapes.leftOf(value.content(), node);
    JavaType sole = node.members().size() == 1 ? plan.of(node.members().get(0)) : null;
    if (sole != null
        && (isKindOfView(sole, value.content()) || isSubclassOf(sole, value.content()))) {
      return inState(value, node, sole, it -> dynamicValues().to(it, sole));
    } else if (left.size() == 1 && isAlsoHeldByAnother(left.get(0), value.content())) {
      JavaType type = left.get(0).content();
      return inState(value, node, type, it -> dynamicValues().to(it, type));
    } else if (left.size() == 1) {
      return inState(value, node, left.get(0).content(), it -> take(it, left.get(0)));
    } else if (sole == null || sole.equals(value.content()) || sole.base() == Library.OBJECT) {
      return value;
    } else if (value.is(Library.OBJECT)
        || (value.content().base() instanceof JavaType.Variable
            && !(sole.base() instanceof JavaType.Variable))) {
      return node.mayBeNothing() ? value : fromAnything(value, sole);
    } else if (value.is(Library.ITERABLE)
        && !node.mayBeNothing()
        && (sole.base() == Library.SET || sole.base() == Library.LIST)) {
      return dynamicValues()
          .unchecked(
              Java.callStatic(Value.ANY, Js.class, "viewed", states().stored(value)),
              new JavaType(sole.base(), value.content().arguments(), List.of()));
    }
    boolean addsMembers =
        sole.base() == Library.SCHEMA_FAILURE
            || (plan.formOf(sole) instanceof Form.Data it
                && (it.kind() == Form.Kind.CLASS
                    || it.accessors().stream()
                        .anyMatch(each -> !shapes.has(value.content(), each.key()))));
    return addsMembers && plan.isSubtype(sole, value.content())
        ? inState(value, node, sole, it -> structures().downcast(it, sole))
        : value;
  }

  /** Whether a value of a member may be in the wrapper of one that it is a subtype of. */
  private boolean isAlsoHeldByAnother(Alternative member, JavaType union) {
    return shapes.membersOf(union).stream()
        .anyMatch(
            it ->
                it.wraps()
                    && !it.equals(member)
                    && plan.isSubtype(member.content().boxed(), it.content().boxed()));
  }

  /** Whether a collection is narrowed to a class that extends one. */
  private boolean isSubclassOf(JavaType narrowed, JavaType held) {
    return plan.collectionAbove(narrowed) != null
        && held.base() instanceof Library
        && held.base() != Library.OBJECT;
  }

  /** A typed array may be held as an {@code ArrayBufferView}, alone or in a union. */
  private boolean isKindOfView(JavaType narrowed, JavaType held) {
    JavaType view = JavaType.of(Library.ARRAY_BUFFER_VIEW);
    return !narrowed.equals(held)
        && plan.isSubtype(narrowed, view)
        && (held.equals(view)
            || shapes.membersOf(held).stream().anyMatch(it -> it.content().equals(view)));
  }

  private Value inState(Value value, Expr.Narrowed node, JavaType type, UnaryOperator<Value> take) {

    return node.mayBeNothing() && value.state() != NullState.PLAIN
        ? coercions().mapped(value, type.in(value.state()), take)
        : take.apply(states().unwrapped(value));
  }

  /** An object type that a test has made up has no class: its properties are looked up by name. */
  private Value fromAnything(Value value, JavaType type) {
    String method =
        type.equals(Value.STRING)
            ? "string"
            : type.equals(Value.DOUBLE) ? "number" : type.equals(Value.BOOLEAN) ? "truthy" : null;
    if (method != null) {
      return Java.callStatic(type, Js.class, method, value);
    }
    if (type.equals(JavaType.of(Library.SET, Value.ANY))
        || type.equals(JavaType.of(Library.MAP, Value.ANY, Value.ANY))) {
      return Java.callStatic(
              Effect.READS,
              type,
              Dynamic.class,
              "as",
              Java.callStatic(Value.ANY, Js.class, "viewed", states().stored(value)))
          .withTypes(type);
    }
    boolean known =
        type.base() == Library.ERROR
            || type.base() == Library.BIG_INTEGER
            || type.base() == Library.REG_EXP
            || Shapes.isDate(type)
            || Shapes.isTypedArray(type)
            || type.base() == Library.MUTABLE_URL
            || type.base() == Library.SEARCH_PARAMS
            || type.base() == Library.ARRAY_BUFFER
            || plan.isSubtype(type, JavaType.of(Library.ARRAY_BUFFER_VIEW))
            || type.base() == Library.LIST
            || (plan.formOf(type) instanceof Form.Data it
                && it.kind() == Form.Kind.CLASS
                && type.arguments().isEmpty());
    return known ? dynamicValues().to(value, type) : value;
  }

  /** A pass turns the casts of a value that never changes into one variable. */
  public Value cast(Value value, JavaType type) {
    frame.note(Check.SUBCLASS);
    return Java.cast(type, value);
  }

  public Value take(Value value, Alternative member) {
    Value own = cast(value, member.type());
    return member.wraps()
        ? own.accessor(member.content(), "value", JavaExpr.Stability.ALWAYS)
        : own;
  }

  /** Whether a value, in any null state, is of a class. */
  public Value is(Value value, JavaType type) {
    Value tested = value.state().wraps() ? states().restated(value, NullState.NULLABLE) : value;
    JavaType own = generics().bounded(tested).content();
    boolean checkable =
        type.arguments().isEmpty()
            || (type.arguments().equals(own.arguments()) && plan.isSubtype(type, own));
    // Java sees the class of a new object, and refuses a test that it cannot pass.
    boolean showsClass =
        tested.code() instanceof JavaExpr.New it
            && own.base() instanceof JavaType.Own
            && !it.type().base().equals(own.base());
    // Java 17 refuses a pattern that always matches.
    return Value.of(
        Value.BOOLEAN,
        new JavaExpr.InstanceOf(
            showsClass ? Java.cast(own, tested) : tested,
            checkable ? type : Java.raw(type),
            checkable && !plan.isSubtype(own, type) ? Local.unnamed(type) : null));
  }

  /** Whether a value of a union is one of the members that pass a test. */
  public Value isOneOf(Value value, Predicate<Alternative> test) {
    List<Alternative> passing = shapes.membersOf(value.content()).stream().filter(test).toList();
    if (passing.size() < 2) {
      return passing.isEmpty()
          ? expressions().thenGives(value, Value.constant(false))
          : is(value, passing.get(0).type());
    }
    return frame.prelude.holding(
        value,
        "value",
        held ->
            passing.stream()
                .map(it -> is(held, it.type()))
                .reduce((any, next) -> Java.or(any, () -> next))
                .orElseThrow());
  }

  /** Does something else for each member that a value may be. */
  public Value byMember(
      Value value, List<Alternative> members, @Nullable JavaType result, UnaryOperator<Value> use) {
    if (members.size() == 1) {
      return use.apply(take(value, members.get(0)));
    }
    return frame.prelude.holding(
        value,
        "value",
        held ->
            joins()
                .either(
                    is(held, members.get(0).type()),
                    () -> use.apply(take(held, members.get(0))),
                    () -> byMember(held, members.subList(1, members.size()), result, use),
                    result));
  }

  /** The same with a statement for each member. */
  public List<JavaStmt> forMember(
      Value value,
      List<Alternative> left,
      java.util.function.Function<Value, List<JavaStmt>> statement) {
    if (left.size() == 1) {
      return frame.prelude.before(() -> statement.apply(take(value, left.get(0))));
    }
    return frame.prelude.holdingFor(
        value,
        "value",
        held ->
            Java.choose(
                is(held, left.get(0).type()),
                () -> forMember(held, left.subList(0, 1), statement),
                () -> forMember(held, left.subList(1, left.size()), statement)));
  }
}
