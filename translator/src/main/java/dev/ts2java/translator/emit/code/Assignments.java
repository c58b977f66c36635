package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Untranslatable;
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
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Writes to variables, properties and elements. */
final class Assignments {
  /**
   * A place whose owner and key have been evaluated.
   *
   * @param write stores a value, which it converts
   * @param direct whether it is a Java variable, which {@code +=} and {@code ++} can change
   */
  private record Target(
      JavaType type, Supplier<Value> read, UnaryOperator<Value> write, boolean direct) {}

  private static final Set<String> COMPOUND = Set.of("+", "-", "*", "/", "%");

  private final Frame frame;

  Assignments(Frame frame) {
    this.frame = frame;
  }

  private static Expr placeOf(Expr node) {
    Expr place =
        node instanceof Expr.Assign it
            ? it.target()
            : node instanceof Expr.Count it ? it.operand() : ((Expr.Unary) node).operand();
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
      return frame.order.afterStatements(() -> through(node, targetOf(place, true)));
    }
    Target target = targetOf(place, false);
    if (node instanceof Expr.Assign it && it.operator().matches("&&|\\|\\||\\?\\?")) {
      return frame.expressions.of(
          new Expr.Binary(
              it.span(), place, it.operator(), new Expr.Assign(it.span(), place, "", it.value())));
    } else if (node instanceof Expr.Count it && !it.prefix() && !counts(target.type())) {
      return frame.order.afterStatements(() -> through(node, target));
    }
    return node instanceof Expr.Count it ? count(it, target) : assign((Expr.Assign) node, target);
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
        node instanceof Expr.Count it && !it.prefix()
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
      return statement(node, targetOf(place, false));
    }
    Value owner =
        once(property.owner(), reads(node), () -> new Elements(frame).ownerOf(property.owner()));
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
    Value owner = once(place.owner(), reads(node), () -> elements.ownerOf(place.owner()));
    List<Narrowing.Member> members = frame.narrowing.leftOf(owner.type(), place.owner());
    if (!members.isEmpty() && node instanceof Expr.Assign it) {
      return frame.narrowing.forMember(
          owner,
          members,
          each -> indexed(it, new Expr.Index(place.span(), frame.named(each), place.key(), false)));
    } else if (Elements.hasElements(owner)) {
      Value key = once(place.key(), reads(node), () -> elements.keyOf(owner, place.key()));
      return node instanceof Expr.Unary ? remove(owner, key) : statement(node, element(owner, key));
    }
    if (isDynamic(owner) && node instanceof Expr.Unary) {
      return remove(owner, elements.asKey(frame.expressions.present(place.key())));
    } else if (isDynamic(owner)) {
      return statement(
          node,
          dynamic(
              owner,
              once(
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
      throw new Untranslatable(
          "An assignment to a property that is chosen at run time",
          "Give the object a type such as Record<string, T>, or use a Map.");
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
      return statement(node, ofProperty(owner, key, true));
    } else if (owner.is(Library.MAP) || owner.is(Library.LIST) || isDynamic(owner)) {
      return remove(owner, Value.constant(key));
    }
    Target target = ofProperty(owner, key, false);
    if (!(frame.plan.formOf(owner.type()) instanceof Form.Data)
        || !target.type().state().admitsUndefined()) {
      throw new Untranslatable("'delete' on this value", "Assign undefined, or use a Map.");
    }
    CodeBlock clear = frame.code("$L;\n", target.write().apply(Value.UNDEFINED));
    frame.sole = null;
    return frame.program.presence.isKept(owner.type())
        ? frame.code(
            "$L$L;\n",
            clear,
            frame.callStatic(Value.VOID, Js.class, "removeKey", owner, Value.constant(key)))
        : clear;
  }

  private CodeBlock remove(Value owner, Value key) {
    if (owner.is(Library.LIST)) {
      throw new Untranslatable("'delete' on an array", "Use splice.");
    }
    return sole(
        frame.callOn(
            Value.VOID,
            isDynamic(owner)
                ? frame.coercions.to(owner, JavaType.of(Library.MAP, Value.STRING, Value.ANY))
                : owner,
            "remove",
            key));
  }

  private CodeBlock statement(Expr node, Target target) {
    if (!(node instanceof Expr.Assign assignment)) {
      return sole(count((Expr.Count) node, target));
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
          ? changing(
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
      return changing(old, "$L $L= $L", old, operator, operand);
    }
    return target
        .write()
        .apply(frame.operators.apply(old, operator, () -> frame.expressions.of(node.value())));
  }

  private Value count(Expr.Count node, Target target) {
    Value old = target.read().get();
    if (target.direct() && counts(old.type())) {
      return (node.prefix()
              ? changing(old, "$L$L", node.operator(), old)
              : changing(old, "$L$L", old, node.operator()))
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

  private Value changing(Value place, String format, Object... arguments) {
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
  private Target targetOf(Expr place, boolean alsoRead) {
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
      return ofProperty(
          once(it.owner(), alsoRead, () -> elements.ownerOf(it.owner())), it.name(), true);
    } else if (place instanceof Expr.Index it) {
      Value owner = once(it.owner(), alsoRead, () -> elements.ownerOf(it.owner()));
      if (it.key() instanceof Expr.Constant key) {
        return ofProperty(owner, Elements.keyOf(key), true);
      } else if (Elements.hasElements(owner)) {
        return element(owner, once(it.key(), alsoRead, () -> elements.keyOf(owner, it.key())));
      } else if (isDynamic(owner)) {
        return dynamic(
            owner,
            once(it.key(), alsoRead, () -> elements.asKey(frame.expressions.present(it.key()))));
      }
    }
    throw new Untranslatable(
        "This assignment", "Make it a statement of its own, to a variable or a named property.");
  }

  /** Nothing but the owner and the key has been evaluated in the statement so far. */
  private Value once(Expr part, boolean alsoRead, Supplier<Value> translate) {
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

  private Target element(Value owner, Value key) {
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

  private static boolean isDynamic(Value owner) {
    return owner.is(Library.OBJECT) || owner.type().base() instanceof JavaType.Variable;
  }

  /** The object may be of any type, so each one that has the key gets a setter. */
  private Target dynamic(Value owner, Value key) {
    frame.warnOfAny();
    frame.demands.ask(Demands.Kind.NEW_KEYS);
    for (JavaClass type : frame.plan.plan().classes().values()) {
      if (type.form() instanceof Form.Data data && data.kind() == Form.Kind.VALUE) {
        data.stored().stream()
            .filter(it -> key.constant() == null || it.key().equals(key.constant()))
            .forEach(it -> frame.demands.ask(Demands.Kind.WRITE, type.id(), it.key()));
      }
    }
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

  private Target ofProperty(Value owner, String key, boolean staysPresent) {
    if (isDynamic(owner)) {
      return dynamic(owner, Value.constant(key));
    }
    JavaType type = owner.type();
    ClassMembers.Field field = frame.program.members.field(type, key, false);
    ClassMembers.Method setter =
        frame.program.members.method(type, key, Function.Trait.SETTER, false);
    Form.Accessor accessor = frame.places.accessorOf(type, key);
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
    } else if (owner.is(Library.LIST) && key.equals("length")) {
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
    } else if (owner.is(Library.REG_EXP) && key.equals("lastIndex")) {
      return setter(owner, key, "setLastIndex", Value.DOUBLE);
    } else if (Elements.hasElements(owner)) {
      return element(
          owner, Value.constant(owner.is(Library.MAP) ? key : (Object) Double.valueOf(key)));
    } else if (key.matches("name|message|stack") && frame.plan.isSubtype(type, Value.ERROR)) {
      return setter(owner, key, Spelling.setter(key), Value.STRING);
    } else if (accessor == null
        || accessor.constant() != null
        || frame.plan.formOf(type) instanceof Form.Union
        || frame.plan.codeOf(frame.plan.classOf(type).id()) != null) {
      throw new Untranslatable(
          "An assignment to '" + key + "' of '" + frame.nameOf(type) + "'",
          "Declare the property in the object's type, as a field that can hold several values.");
    }
    frame.demands.ask(Demands.Kind.WRITE, frame.plan.classOf(type).id(), key);
    Target target =
        setter(
            owner,
            key,
            frame.plan.plan().setterOf(accessor.name()),
            frame.places.typeOf(accessor, type));
    return new Target(
        target.type(),
        target.read(),
        value -> {
          if (staysPresent) {
            frame.program.presence.store(type, value);
          }
          return target.write().apply(value);
        },
        false);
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
