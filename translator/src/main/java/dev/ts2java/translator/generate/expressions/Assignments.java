package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.SparseList;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.Targets.Target;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes to variables, properties and elements. */
public final class Assignments extends ExpressionPart {
  private static final Set<String> COMPOUND = Set.of("+", "-", "*", "/", "%");

  private final Targets targets;

  public Assignments(Frame frame) {
    super(frame);
    this.targets = new Targets(frame);
  }

  private static Expr placeOf(Expr node) {
    Expr place =
        node instanceof Expr.Assign it
            ? it.target()
            : node instanceof Expr.Increment it ? it.operand() : ((Expr.Unary) node).operand();
    while (place instanceof Expr.Asserted || place instanceof Expr.Narrowed) {
      place = ((Expr.OnOne) place).operand();
    }
    return place;
  }

  /** An assignment inside an expression, which Java has for variables alone. */
  public Value asValue(Expr node) {
    Expr place = placeOf(node);
    boolean variable =
        place instanceof Expr.Read
            || (place instanceof Expr.Property it
                && (it.owner() instanceof Expr.ClassName owner
                    ? members.field(plan.plan().get(owner.definition()).type(), it.name(), true)
                        != null
                    : it.owner() instanceof Expr.Self self
                        && self.of() == Expr.Self.Of.CLASS
                        && places().directField(frame.owner.type(), it.name()) != null));
    if (!variable) {
      return frame.prelude.around(() -> through(node, targets.targetOf(place, true)));
    }
    Target target = targets.targetOf(place, false);
    if (node instanceof Expr.Assign it && List.of("&&", "||", "??").contains(it.operator())) {
      return expressions()
          .of(
              new Expr.Binary(
                  it.span(),
                  place,
                  it.operator(),
                  new Expr.Assign(it.span(), place, "", it.value())));
    } else if (node instanceof Expr.Increment it && !it.prefix() && !counts(target.type())) {
      return frame.prelude.around(() -> through(node, target));
    }
    return node instanceof Expr.Increment it
        ? count(it, target)
        : assign((Expr.Assign) node, target);
  }

  /** The value of an assignment that is a statement in Java. */
  private Value through(Expr node, Target target) {
    if (node instanceof Expr.Assign it && it.operator().isEmpty()) {
      Value value = frame.prelude.store("value", expressions().of(it.value(), target.type()));
      frame.prelude.add(Java.discard(target.write().apply(value)));
      return value;
    }
    Value old =
        node instanceof Expr.Increment it && !it.prefix()
            ? frame.prelude.store("old", operators().number(target.read().get()))
            : null;
    frame.prelude.add(frame.prelude.before(() -> statement(node, target)));
    return old != null ? old : target.read().get();
  }

  /** An assignment, a count or a {@code delete} whose value is not used. */
  public List<JavaStmt> asStatement(Expr node) {
    Expr place = placeOf(node);
    if (node instanceof Expr.Assign it
        && place instanceof Expr.Read read
        && frame.valueOf(read.variable()).code() instanceof JavaExpr.Call builder
        && read.variable().is(Variable.Trait.GROWING)) {
      return Java.discard(
          builder
              .receiver()
              .call(
                  Effect.WRITES,
                  Value.VOID,
                  "append",
                  operators().text(operators().operand(expressions().of(it.value())))));
    } else if (place instanceof Expr.Index it && !(it.key() instanceof Expr.Constant)) {
      return indexed(node, it);
    }
    Expr.Property property =
        place instanceof Expr.Property it
            ? it
            : place instanceof Expr.Index it
                ? new Expr.Property(it.span(), it.owner(), Elements.keyOf((Expr.Constant) it.key()))
                : null;
    if (property == null || property.owner() instanceof Expr.ClassName) {
      return statement(node, targets.targetOf(place, false));
    }
    Value owner =
        targets.once(property.owner(), reads(node), () -> elements().ownerOf(property.owner()));
    List<Alternative> members = shapes.leftOf(owner.type(), property.owner());
    return members.isEmpty()
        ? onProperty(node, owner, property.name())
        : onMembers(node, owner, members, property.name());
  }

  /** A tag has one value in its class, so the members that have one share a failure. */
  private List<JavaStmt> onMembers(Expr node, Value owner, List<Alternative> all, String key) {
    List<Alternative> tagged =
        all.size() == 1
            ? List.of()
            : all.stream().filter(it -> shapes.constantOf(it, key) != null && !it.wraps()).toList();
    List<Alternative> left = new ArrayList<>(all);
    left.removeAll(tagged);
    tagged.stream().limit(1).forEach(left::add);
    return narrowing()
        .forMember(
            owner,
            left,
            it ->
                !tagged.isEmpty() && it.type().equals(tagged.get(0).type())
                    ? List.of(
                        Java.raise(
                            UnsupportedOperationException.class, frame.addedCheck(Check.WRITE)))
                    : onProperty(node, it, key));
  }

  private static boolean reads(Expr node) {
    return !(node instanceof Expr.Assign it && it.operator().isEmpty());
  }

  private List<JavaStmt> indexed(Expr node, Expr.Index place) {
    Elements elements = elements();
    Value owner = targets.once(place.owner(), reads(node), () -> elements.ownerOf(place.owner()));
    List<Alternative> members = shapes.leftOf(owner.type(), place.owner());
    if (!members.isEmpty() && node instanceof Expr.Assign it) {
      return narrowing()
          .forMember(
              owner,
              members,
              each ->
                  indexed(it, new Expr.Index(place.span(), frame.named(each), place.key(), false)));
    } else if (Elements.hasElements(owner)) {
      Value key = targets.once(place.key(), reads(node), () -> elements.keyOf(owner, place.key()));
      return node instanceof Expr.Unary
          ? remove(owner, key)
          : statement(node, targets.element(owner, key));
    }
    if (Targets.isDynamic(owner) && node instanceof Expr.Unary) {
      return remove(owner, elements.asKey(expressions().present(place.key())));
    } else if (Targets.isDynamic(owner)) {
      return statement(
          node,
          targets.dynamic(
              owner,
              targets.once(
                  place.key(),
                  reads(node),
                  () -> elements.asKey(expressions().present(place.key())))));
    }
    Value object = frame.prelude.store("owner", owner);
    Value key =
        frame.prelude.store(
            "key", primitives().enumOrPrimitive(expressions().present(place.key())));
    List<String> keys = elements.keysFor(owner.type(), key);
    if (keys.isEmpty() || shapes.othersOf(owner.type()) != null) {
      return node instanceof Expr.Unary
          ? remove(object, elements.asKey(key))
          : statement(node, targets.dynamic(object, elements.asKey(key)));
    }
    Value subject =
        plan.formOf(key.type()) instanceof Form.Enumeration form && !form.open()
            ? key
            : elements.asKey(key);
    List<JavaStmt.Case> cases = new ArrayList<>();
    for (String it : keys) {
      cases.add(
          new JavaStmt.Case(
              List.of(elements.labelOf(subject, it)),
              frame.prelude.before(() -> onProperty(node, object, it))));
    }
    cases.add(
        new JavaStmt.Case(
            List.of(),
            List.of(Java.raise(IllegalArgumentException.class, frame.addedCheck(Check.WRITE)))));
    return List.of(new JavaStmt.Switch(subject, cases));
  }

  private List<JavaStmt> onProperty(Expr node, Value owner, String key) {
    if (!(node instanceof Expr.Unary)) {
      return statement(node, targets.ofProperty(owner, key));
    } else if (owner.is(Library.LIST) && key.matches("0|[1-9][0-9]*")) {
      return remove(owner, Value.constant(Double.parseDouble(key)));
    } else if (owner.is(Library.MAP) || owner.is(Library.LIST) || Targets.isDynamic(owner)) {
      return remove(owner, Value.constant(key));
    }
    Target target = targets.ofProperty(owner, key);
    if (!(plan.formOf(owner.type()) instanceof Form.Data)
        || !target.type().state().admitsUndefined()) {
      return remove(owner, Value.constant(key));
    }
    List<JavaStmt> clear = Java.discard(target.write().apply(Value.UNDEFINED));
    return plan.keepsKeys(owner.type())
        ? Java.concat(
            clear,
            Java.discard(
                Java.callStatic(Value.VOID, Js.class, "removeKey", owner, Value.constant(key))))
        : clear;
  }

  private List<JavaStmt> remove(Value owner, Value key) {
    if (owner.is(Library.LIST) && key.isNumber()) {
      return Java.discard(
          Java.callStatic(Effect.WRITES, Value.VOID, SparseList.class, "delete", owner, key));
    } else if (owner.is(Library.LIST)) {
      throw Refusal.DELETE_ELEMENT.of();
    }
    return Java.discard(
        owner.is(Library.MAP)
            ? owner.call(Effect.WRITES, Value.VOID, "remove", key)
            : Java.callStatic(
                Value.VOID, Dynamic.class, "delete", owner, key, frame.addedCheck(Check.WRITE)));
  }

  private List<JavaStmt> statement(Expr node, Target target) {
    if (!(node instanceof Expr.Assign assignment)) {
      return Java.discard(count((Expr.Increment) node, target));
    }
    Value test =
        switch (assignment.operator()) {
          case "??" -> Java.not(states().isThere(target.read().get()));
          case "||" -> Java.not(operators().truthy(target.read().get()));
          case "&&" -> operators().truthy(target.read().get());
          default -> null;
        };
    return test == null
        ? Java.discard(assign(assignment, target))
        : Java.choose(test, () -> Java.discard(store(target, assignment.value())), List::of);
  }

  private static Value compound(Value place, String operator, Value operand) {
    return Value.of(place.type(), new JavaExpr.Assign(place, operator, operand, false));
  }

  private Value store(Target target, Expr value) {
    return expressions()
        .at(value, () -> target.write().apply(expressions().of(value, target.type())));
  }

  private Value assign(Expr.Assign node, Target target) {
    String operator = node.operator();
    if (operator.isEmpty()) {
      return store(target, node.value());
    }
    Value old = target.read().get();
    if (target.direct() && old.type().base() == Library.INT && old.isPath()) {
      Value operand = expressions().of(node.value());
      Value result = operators().apply(old, operator, () -> operand);
      Value stored = target.write().apply(result);
      return result.is(Library.INT) && !operator.equals("*")
          ? compound(
              old,
              operator,
              List.of("-", "+").contains(operator) ? operand : integers().int32(operand))
          : stored;
    } else if (target.direct()
        && COMPOUND.contains(operator)
        && (old.type().unboxed().equals(Value.DOUBLE) || old.type().equals(Value.STRING))) {
      Value operand =
          old.is(Library.STRING)
              ? operators().text(expressions().of(node.value()))
              : operators().widening(expressions().of(node.value()));
      return compound(old, operator, operand);
    }
    return target
        .write()
        .apply(operators().apply(old, operator, () -> expressions().of(node.value())));
  }

  private Value count(Expr.Increment node, Target target) {
    Value old = target.read().get();
    if (target.direct() && counts(old.type())) {
      return Value.of(old.type(), new JavaExpr.Increment(old, node.operator(), node.prefix()));
    }
    return target
        .write()
        .apply(
            old.is(Library.BIG_INTEGER)
                ? operators()
                    .apply(
                        old,
                        node.operator().substring(1),
                        () -> new BigIntegers(frame).of(Value.constant("1")))
                : operators()
                    .apply(
                        operators().number(old),
                        node.operator().substring(1),
                        () -> Value.constant(1.0)));
  }

  /** Whether Java's {@code ++} means the same. */
  private static boolean counts(JavaType type) {
    return type.unboxed().equals(Value.DOUBLE) || type.has(JavaType.Flag.SMALL);
  }
}
