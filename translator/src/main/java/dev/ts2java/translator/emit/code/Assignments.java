package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.Decisions.Check;
import dev.ts2java.translator.emit.code.Targets.Target;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import java.util.Set;

/** Writes to variables, properties and elements. */
final class Assignments {
  private static final Set<String> COMPOUND = Set.of("+", "-", "*", "/", "%");

  private final Frame frame;
  private final Targets targets;

  Assignments(Frame frame) {
    this.frame = frame;
    this.targets = new Targets(frame);
  }

  private static Expr placeOf(Expr node) {
    Expr place =
        node instanceof Expr.Assign it
            ? it.target()
            : node instanceof Expr.Increment it ? it.operand() : ((Expr.Unary) node).operand();
    return place instanceof Expr.Asserted it
        ? it.operand()
        : place instanceof Expr.Narrowed it ? it.operand() : place;
  }

  /** An assignment inside an expression, which Java has for variables alone. */
  Value asValue(Expr node) {
    Expr place = placeOf(node);
    boolean variable =
        place instanceof Expr.Read
            || (place instanceof Expr.Property it
                && (it.owner() instanceof Expr.ClassName owner
                    ? frame.program.members.field(
                            frame.plan.plan().get(owner.definition()).type(), it.name(), true)
                        != null
                    : it.owner() instanceof Expr.Self self
                        && self.of() == Expr.Self.Of.CLASS
                        && frame.places.directField(frame.owner.type(), it.name()) != null));
    if (!variable) {
      return frame.order.afterStatements(() -> through(node, targets.targetOf(place, true)));
    }
    Target target = targets.targetOf(place, false);
    if (node instanceof Expr.Assign it && it.operator().matches("&&|\\|\\||\\?\\?")) {
      return frame.expressions.of(
          new Expr.Binary(
              it.span(), place, it.operator(), new Expr.Assign(it.span(), place, "", it.value())));
    } else if (node instanceof Expr.Increment it && !it.prefix() && !counts(target.type())) {
      return frame.order.afterStatements(() -> through(node, target));
    }
    return node instanceof Expr.Increment it
        ? count(it, target)
        : assign((Expr.Assign) node, target);
  }

  /** The value of an assignment that is a statement in Java. */
  private Value through(Expr node, Target target) {
    if (node instanceof Expr.Assign it && it.operator().isEmpty()) {
      Value value =
          frame.order.first("value", () -> frame.expressions.of(it.value(), target.type()));
      frame.order.precede(
          frame.statements.whole(
              frame.place, () -> frame.code("$L;\n", target.write().apply(value))));
      return value;
    }
    Value old =
        node instanceof Expr.Increment it && !it.prefix()
            ? frame.order.first("old", () -> frame.operators.number(target.read().get()).at(null))
            : null;
    frame.order.precede(frame.statements.whole(frame.place, () -> statement(node, target)));
    return old != null ? old : target.read().get();
  }

  /** An assignment, a count or a {@code delete} whose value is not used. */
  CodeBlock asStatement(Expr node) {
    Expr place = placeOf(node);
    Value appended = frame.declarations.append(node);
    if (appended != null) {
      return sole(appended);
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
        targets.once(
            property.owner(), reads(node), () -> new Elements(frame).ownerOf(property.owner()));
    List<Narrowing.Member> members = frame.narrowing.leftOf(owner.type(), property.owner());
    return members.isEmpty()
        ? onProperty(node, owner, property.name())
        : frame.narrowing.forMember(
            owner,
            members,
            it ->
                members.size() > 1
                        && frame.comparisons.constantOf(
                                new Narrowing.Member(it.type(), it.type()), property.name())
                            != null
                    ? frame.statements.ending(
                        frame.code(
                            "throw new $T($L);\n",
                            UnsupportedOperationException.class,
                            frame.addedCheck(Check.WRITE)))
                    : onProperty(node, it, property.name()));
  }

  private static boolean reads(Expr node) {
    return !(node instanceof Expr.Assign it && it.operator().isEmpty());
  }

  private CodeBlock indexed(Expr node, Expr.Index place) {
    Elements elements = new Elements(frame);
    Value owner = targets.once(place.owner(), reads(node), () -> elements.ownerOf(place.owner()));
    List<Narrowing.Member> members = frame.narrowing.leftOf(owner.type(), place.owner());
    if (!members.isEmpty() && node instanceof Expr.Assign it) {
      return frame.narrowing.forMember(
          owner,
          members,
          each -> indexed(it, new Expr.Index(place.span(), frame.named(each), place.key(), false)));
    } else if (Elements.hasElements(owner)) {
      Value key = targets.once(place.key(), reads(node), () -> elements.keyOf(owner, place.key()));
      return node instanceof Expr.Unary
          ? remove(owner, key)
          : statement(node, targets.element(owner, key));
    }
    if (Targets.isDynamic(owner) && node instanceof Expr.Unary) {
      return remove(owner, elements.asKey(frame.expressions.present(place.key())));
    } else if (Targets.isDynamic(owner)) {
      return statement(
          node,
          targets.dynamic(
              owner,
              targets.once(
                  place.key(),
                  reads(node),
                  () -> elements.asKey(frame.expressions.present(place.key())))));
    }
    Value object = frame.order.first("owner", () -> owner);
    Value key =
        frame.order.first(
            "key", () -> frame.operators.enumOrPrimitive(frame.expressions.present(place.key())));
    List<String> keys = elements.keysFor(owner.type(), key);
    if (keys.isEmpty() || frame.places.othersOf(owner.type()) != null) {
      throw Refusal.COMPUTED_ASSIGNMENT.of();
    }
    Value subject =
        frame.plan.formOf(key.type()) instanceof Form.Enumeration form && !form.open()
            ? key
            : elements.asKey(key);
    CodeBlock.Builder cases = CodeBlock.builder();
    for (String it : keys) {
      frame.known.afterCall();
      cases.add(
          "case $L -> {\n$>$L$<}\n",
          elements.labelOf(subject, it),
          frame.scoped(
              () -> frame.statements.whole(frame.place, () -> onProperty(node, object, it))));
    }
    return frame.code(
        "switch ($L) {\n$>$Ldefault -> throw new $T($L);\n$<}\n",
        subject,
        cases.build(),
        IllegalArgumentException.class,
        frame.addedCheck(Check.WRITE));
  }

  private CodeBlock onProperty(Expr node, Value owner, String key) {
    if (!(node instanceof Expr.Unary)) {
      return statement(node, targets.ofProperty(owner, key));
    } else if (owner.is(Library.MAP) || owner.is(Library.LIST) || Targets.isDynamic(owner)) {
      return remove(owner, Value.constant(key));
    }
    Target target = targets.ofProperty(owner, key);
    if (!(frame.plan.formOf(owner.type()) instanceof Form.Data)
        || !target.type().state().admitsUndefined()) {
      throw Refusal.DELETE_PROPERTY.of();
    }
    CodeBlock clear = frame.code("$L;\n", target.write().apply(Value.UNDEFINED));
    frame.sole = null;
    return frame.plan.keepsKeys(owner.type())
        ? frame.code(
            "$L$L;\n",
            clear,
            frame.callStatic(Value.VOID, Js.class, "removeKey", owner, Value.constant(key)))
        : clear;
  }

  private CodeBlock remove(Value owner, Value key) {
    if (owner.is(Library.LIST)) {
      throw Refusal.DELETE_ELEMENT.of();
    }
    return sole(
        frame.callOn(
            Value.VOID,
            Targets.isDynamic(owner)
                ? frame.coercions.to(owner, JavaType.of(Library.MAP, Value.STRING, Value.ANY))
                : owner,
            "remove",
            key));
  }

  private CodeBlock statement(Expr node, Target target) {
    if (!(node instanceof Expr.Assign assignment)) {
      return sole(count((Expr.Increment) node, target));
    }
    Value test =
        switch (assignment.operator()) {
          case "??" -> frame.operators.not(frame.states.isThere(target.read().get()));
          case "||" -> frame.operators.not(frame.operators.truthy(target.read().get()));
          case "&&" -> frame.operators.truthy(target.read().get());
          default -> null;
        };
    return test == null
        ? sole(assign(assignment, target))
        : frame.branches.choose(
            test, () -> frame.code("$L;\n", store(target, assignment.value())), null);
  }

  private CodeBlock sole(Value assignment) {
    frame.sole = assignment.code();
    return frame.code("$L;\n", assignment);
  }

  private Value store(Target target, Expr value) {
    return frame.expressions.at(
        value, () -> target.write().apply(frame.expressions.of(value, target.type())));
  }

  private Value assign(Expr.Assign node, Target target) {
    String operator = node.operator();
    if (operator.isEmpty()) {
      return store(target, node.value());
    }
    Value old = target.read().get();
    frame.order.noteRead();
    if (target.direct() && old.type().base() == Library.INT && old.path() != null) {
      Value operand = frame.expressions.of(node.value());
      Value result = frame.operators.apply(old, operator, () -> operand);
      Value stored = target.write().apply(result);
      return result.is(Library.INT) && !operator.equals("*")
          ? targets.changing(
              old,
              "$L $L= $L",
              old,
              operator,
              operator.matches("[-+]") ? operand : frame.integers.int32(operand))
          : stored;
    } else if (target.direct()
        && COMPOUND.contains(operator)
        && (old.type().unboxed().equals(Value.DOUBLE) || old.type().equals(Value.STRING))) {
      Value operand =
          old.is(Library.STRING)
              ? frame.operators.text(frame.expressions.of(node.value()))
              : frame.operators.widening(frame.expressions.of(node.value()));
      return targets.changing(old, "$L $L= $L", old, operator, operand);
    }
    return target
        .write()
        .apply(frame.operators.apply(old, operator, () -> frame.expressions.of(node.value())));
  }

  private Value count(Expr.Increment node, Target target) {
    Value old = target.read().get();
    if (target.direct() && counts(old.type())) {
      return (node.prefix()
              ? targets.changing(old, "$L$L", node.operator(), old)
              : targets.changing(old, "$L$L", old, node.operator()))
          .binding(Binds.UNARY);
    }
    return target
        .write()
        .apply(
            old.is(Library.BIG_INTEGER)
                ? frame.operators.apply(
                    old,
                    node.operator().substring(1),
                    () -> new BigIntegers(frame).of(Value.constant("1")))
                : frame.operators.apply(
                    frame.operators.number(old),
                    node.operator().substring(1),
                    () -> Value.constant(1.0)));
  }

  /** Whether Java's {@code ++} means the same. */
  private static boolean counts(JavaType type) {
    return type.unboxed().equals(Value.DOUBLE) || type.has(JavaType.Flag.SMALL);
  }
}
