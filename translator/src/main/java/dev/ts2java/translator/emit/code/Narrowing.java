package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.Decisions.Check;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a value of a union, or of a base class, as one of its members. */
final class Narrowing {
  /**
   * A member of a sealed interface.
   *
   * @param content the type of its TypeScript value: its own, or the one that it wraps
   */
  record Member(JavaType type, JavaType content) {
    boolean wraps() {
      return !type.equals(content);
    }
  }

  /**
   * A variable that holds the value of a path as a subtype. That of a pattern is only written once
   * it is used.
   */
  private static final class Binding {
    final String path;
    final JavaType type;
    @Nullable String name;

    Binding(String path, JavaType type) {
      this.path = path;
      this.type = type;
    }

    @Override
    public String toString() {
      return name == null ? "" : " " + name;
    }
  }

  private final Frame frame;
  private final Map<String, Binding> bindings = new LinkedHashMap<>();

  Narrowing(Frame frame) {
    this.frame = frame;
  }

  /** The members of a union at any depth; none for another type. */
  List<Member> membersOf(JavaType union) {
    List<Member> members = new ArrayList<>();
    for (int id :
        frame.plan.formOf(union) instanceof Form.Union it ? it.members() : List.<Integer>of()) {
      JavaType type = new JavaType(new JavaType.Own(id), union.arguments(), List.of());
      Form form = frame.plan.formOf(type);
      if (form instanceof Form.Union) {
        members.addAll(membersOf(type));
      } else {
        members.add(
            new Member(
                type,
                form instanceof Form.Wrapper it
                    ? it.valueType().substitute(frame.plan.bindings(type)).bare()
                    : type));
      }
    }
    return members;
  }

  /** The members that are left of a union, where an expression is narrowed; else all. */
  List<Member> leftOf(JavaType union, Expr expression) {
    Expr value = expression instanceof Expr.Probe it ? it.operand() : expression;
    return value instanceof Expr.Narrowed it ? leftOf(membersOf(union), it) : membersOf(union);
  }

  private List<Member> leftOf(List<Member> all, Expr.Narrowed narrowed) {
    List<List<Member>> each =
        narrowed.members().stream().map(frame.plan::of).map(type -> matching(all, type)).toList();
    return each.stream().anyMatch(List::isEmpty)
        ? all
        : all.stream().filter(it -> each.stream().anyMatch(found -> found.contains(it))).toList();
  }

  /**
   * The members that a type stands for. An instantiation of a generic union has types of its own.
   */
  private List<Member> matching(List<Member> all, JavaType type) {
    List<Member> same =
        all.stream()
            .filter(
                it ->
                    it.content().equals(type)
                        || (it.content().base().equals(type.base())
                            && !(type.base() instanceof JavaType.Own)))
            .toList();
    return !same.isEmpty()
        ? same
        : all.stream().filter(it -> outline(it.content()).equals(outline(type))).toList();
  }

  private Object outline(JavaType type) {
    Form form = frame.plan.formOf(type);
    if (form instanceof Form.Data it && it.kind() != Form.Kind.CLASS) {
      return it.accessors().stream()
          .map(each -> List.of(each.key(), Optional.ofNullable(each.constant())))
          .collect(Collectors.toSet());
    }
    return form instanceof Form.Enumeration it
        ? it.valueType().base()
        : MappedValues.asWritten(type).base();
  }

  Value narrowed(Expr.Narrowed node, Value given) {
    Value value =
        frame.generics.isBounded(given.type())
                && frame.plan.formOf(frame.generics.bounded(given).type()) != null
            ? frame.generics.bounded(given)
            : given;
    List<Member> left = leftOf(membersOf(value.content()), node);
    JavaType sole = node.members().size() == 1 ? frame.plan.of(node.members().get(0)) : null;
    if (left.size() == 1) {
      return inState(value, node, left.get(0).content(), it -> take(it, left.get(0)));
    } else if (sole == null || sole.equals(value.content()) || sole.base() == Library.OBJECT) {
      return value;
    } else if (value.is(Library.OBJECT)
        || (value.content().base() instanceof JavaType.Variable
            && !(sole.base() instanceof JavaType.Variable))) {
      return node.mayBeNothing() ? value : fromAnything(value, sole);
    }
    boolean addsMembers =
        sole.base() == Library.SCHEMA_FAILURE
            || (frame.plan.formOf(sole) instanceof Form.Data it
                && (it.kind() == Form.Kind.CLASS
                    || it.accessors().stream()
                        .anyMatch(each -> !frame.places.has(value.content(), each.key()))));
    return addsMembers && frame.plan.isSubtype(sole, value.content())
        ? inState(value, node, sole, it -> frame.structures.downcast(it, sole))
        : value;
  }

  private Value inState(Value value, Expr.Narrowed node, JavaType type, UnaryOperator<Value> take) {
    Value bound =
        bound(value.state().wraps() ? value.at(value.path() + ".orElseThrow()") : value, type);
    if (bound != null) {
      return bound;
    }
    return node.mayBeNothing() && value.state() != NullState.PLAIN
        ? frame.coercions.mapped(value, type.in(value.state()), take)
        : take.apply(frame.states.unwrapped(value));
  }

  /** An object type that a test has made up has no class: its properties are looked up by name. */
  private Value fromAnything(Value value, JavaType type) {
    Value bound = bound(value, type);
    String method =
        type.equals(Value.STRING)
            ? "string"
            : type.equals(Value.DOUBLE) ? "number" : type.equals(Value.BOOLEAN) ? "truthy" : null;
    if (bound != null || method != null) {
      return bound != null
          ? bound
          : frame.callStatic(type, Js.class, Objects.requireNonNull(method), value);
    }
    if (type.equals(JavaType.of(Library.SET, Value.ANY))
        || type.equals(JavaType.of(Library.MAP, Value.ANY, Value.ANY))) {
      return frame.query(
          type,
          "$T.<$T>as($T.viewed($L))",
          Dynamic.class,
          type,
          Js.class,
          frame.states.stored(value));
    }
    boolean known =
        type.base() == Library.ERROR
            || type.base() == Library.BIG_INTEGER
            || type.base() == Library.REG_EXP
            || DateCalls.isDate(type)
            || TypedArrayCalls.isTyped(type)
            || type.base() == Library.LIST
            || (frame.plan.formOf(type) instanceof Form.Data it
                && it.kind() == Form.Kind.CLASS
                && type.arguments().isEmpty());
    return known ? new DynamicValues(frame).to(value, type) : value;
  }

  /** The variable that holds a value as a type here, if there is one. */
  private @Nullable Value bound(Value value, JavaType type) {
    for (Map.Entry<String, Binding> entry : bindings.entrySet()) {
      Binding it = entry.getValue();
      if (frame.known.has(entry.getKey()) && it.path.equals(value.path()) && it.type.equals(type)) {
        it.name = it.name != null ? it.name : frame.uniqueName(nameOf(type));
        frame.known.fix(it.name);
        return frame.local(it.name, type);
      }
    }
    return null;
  }

  private String nameOf(JavaType type) {
    return frame.nameOf(type).replaceAll("<.*|.*\\.", "").replaceFirst("^Of(?=[A-Z])", "as");
  }

  private String register(Binding binding) {
    String fact = Knowledge.BINDING + bindings.size();
    bindings.put(fact, binding);
    return fact;
  }

  /** A value that never changes is cast once, into a variable. */
  Value cast(Value value, JavaType type) {
    frame.note(Check.SUBCLASS);
    Value bound = bound(value, type);
    Frame.Operand operand = new Frame.Operand(value, Binds.UNARY);
    String path = value.path();
    if (bound != null) {
      return bound;
    } else if (path == null || !frame.known.isFixed(path) || !frame.order.isAlwaysReached()) {
      return frame.pure(type, Binds.UNARY, "($T) $L", type, operand);
    }
    Binding binding = new Binding(path, type);
    binding.name = frame.name(nameOf(type));
    frame.order.precede(frame.code("$T $L = ($T) $L;\n", type, binding.name, type, operand));
    frame.known.add(Set.of(register(binding)));
    return Objects.requireNonNull(bound(value, type));
  }

  Value take(Value value, Member member) {
    Value own = cast(value, member.type());
    return member.wraps()
        ? frame.places.step(own, member.content(), "value()", Places.Holds.ALWAYS)
        : own;
  }

  /** Whether a value, in any null state, is of a class. */
  Value is(Value value, JavaType type) {
    Value tested = value.state().wraps() ? frame.states.restated(value, NullState.NULLABLE) : value;
    JavaType own = frame.generics.bounded(tested).content();
    boolean checkable =
        type.arguments().isEmpty()
            || (type.arguments().equals(own.arguments()) && frame.plan.isSubtype(type, own));
    Object name =
        checkable
            ? type
            : type.base() instanceof Library it
                ? it.type()
                : frame.scope.name(frame.plan.classOf(type).name());
    Set<String> proved = new HashSet<>(value.path() == null ? Set.of() : Set.of(value.path()));
    Binding binding =
        new Binding(value.path() + (value.state().wraps() ? ".orElseThrow()" : ""), type);
    if (checkable && frame.known.isFixed(value.path()) && !frame.plan.isSubtype(own, type)) {
      proved.add(register(binding));
    }
    return frame
        .pure(
            Value.BOOLEAN,
            Binds.RELATION,
            "$L instanceof $T$L",
            new Frame.Operand(tested, Binds.SUM),
            name,
            binding)
        .proving(new Value.Proofs(proved, Set.of()));
  }

  /** Whether a value of a union is one of the members that pass a test. */
  Value isOneOf(Value value, Predicate<Member> test) {
    List<Member> members = membersOf(value.content()).stream().filter(test).toList();
    if (members.isEmpty()) {
      return frame.effects.thenGives(value, Value.constant(false));
    }
    Order.Held held =
        members.size() == 1 ? new Order.Held(value, value) : frame.order.hold(value, "value");
    Value any = is(held.first(), members.get(0).type());
    for (Member member : members.subList(1, members.size())) {
      any = frame.choices.or(any, () -> is(held.again(), member.type()));
    }
    return any;
  }

  /** Does something else for each member that a value may be. */
  Value byMember(
      Value value, List<Member> members, @Nullable JavaType result, UnaryOperator<Value> use) {
    if (members.size() == 1) {
      return use.apply(take(value, members.get(0)));
    }
    Order.Held held = frame.order.hold(value, "value");
    return frame.choices.either(
        is(held.first(), members.get(0).type()),
        () -> use.apply(take(held.again(), members.get(0))),
        () -> byMember(held.again(), members.subList(1, members.size()), result, use),
        result);
  }

  /** The same with a statement for each member. */
  CodeBlock forMember(
      Value value, List<Member> members, java.util.function.Function<Value, CodeBlock> statement) {
    if (members.size() == 1) {
      return statement.apply(take(value, members.get(0)));
    }
    Order.Held held = frame.order.hold(value, "value");
    return frame.branches.choose(
        is(held.first(), members.get(0).type()),
        () -> statement.apply(take(held.again(), members.get(0))),
        () -> forMember(held.again(), members.subList(1, members.size()), statement));
  }
}
