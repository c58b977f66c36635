package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.JsMaps;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.translator.emit.Decisions.Check;
import dev.ts2java.translator.emit.Literals;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads what an index or a key selects. */
final class Elements {
  private final Frame frame;

  Elements(Frame frame) {
    this.frame = frame;
  }

  Value index(Expr.Index node) {
    Value whole = wholeOf(node.owner());
    if (whole.is(Library.REG_EXP_MATCH)
        && !node.tested()
        && node.key() instanceof Expr.Constant it
        && it.value() instanceof Double) {
      // A group that may be undefined is always tested.
      return frame.queryOn(Value.STRING, whole, "get", Value.constant(it.value()));
    }
    Value owner = indexed(whole);
    List<Narrowing.Member> members = frame.narrowing.leftOf(owner.type(), node.owner());
    return members.isEmpty() || members.stream().noneMatch(Narrowing.Member::wraps)
        ? index(owner, node)
        : frame.narrowing.byMember(owner, members, null, it -> index(it, node));
  }

  private Value index(Value owner, Expr.Index node) {
    if (frame.sequences.isLazy(owner.type()) || owner.is(Library.SET)) {
      return index(frame.arrays.itemsOf(owner), node);
    } else if (node.key() instanceof Expr.Constant it
        && (owner.is(Library.ENTRY) || frame.plan.formOf(owner.type()) != null)) {
      return frame.places.property(owner, new Expr.Property(node.span(), node.owner(), keyOf(it)));
    } else if (owner.is(Library.STRING)) {
      Value position = frame.expressions.to(node.key(), Value.DOUBLE);
      return node.tested()
          ? frame.callStatic(
              Value.STRING.in(NullState.OPTIONAL), JsStrings.class, "element", owner, position)
          : frame.callStatic(
              Value.STRING,
              JsStrings.class,
              "get",
              owner,
              position,
              frame.placeText(Check.ELEMENT));
    } else if (TypedArrayCalls.isTyped(owner.type())) {
      return TypedArrayCalls.element(frame, owner, keyOf(owner, node.key()), node.tested());
    } else if (owner.is(Library.LIST) || owner.is(Library.MAP)) {
      return element(owner, keyOf(owner, node.key()), node.tested());
    } else if (frame.plan.formOf(owner.type()) instanceof Form.Tuple) {
      return element(
          frame.arrays.itemsOf(owner),
          frame.expressions.to(node.key(), Value.DOUBLE),
          node.tested());
    }
    Order.Held object = frame.order.hold(owner, "owner");
    return byKey(
        object,
        frame.operators.enumOrPrimitive(frame.expressions.present(node.key())),
        node.tested());
  }

  /** What is indexed; a recursive type stands for the list or map in it. */
  Value ownerOf(Expr node) {
    return indexed(wholeOf(node));
  }

  private Value wholeOf(Expr node) {
    return node instanceof Expr.Self
        ? frame.places.ownerOf(new Expr.Property(node.span(), node, ""))
        : frame.generics.bounded(frame.expressions.present(node));
  }

  private Value indexed(Value owner) {
    Form.Accessor others = frame.places.othersOf(owner.type());
    return others != null && keysFor(owner.type(), Value.NULL).isEmpty()
        ? frame.places.step(
            owner,
            frame.places.typeOf(others, owner.type()),
            others.name() + "()",
            Places.Holds.UNFOLLOWED)
        : frame.operators.primitive(owner);
  }

  static boolean hasElements(Value owner) {
    return owner.is(Library.LIST) || owner.is(Library.MAP) || TypedArrayCalls.isTyped(owner.type());
  }

  static String keyOf(Expr.Constant key) {
    return Js.string(key.value());
  }

  /** A position in a list, or a key of an object that is a map. */
  Value keyOf(Value owner, Expr key) {
    return !owner.is(Library.MAP)
        ? frame.expressions.at(key, () -> asPosition(frame.expressions.of(key, Value.DOUBLE)))
        : asKey(frame.expressions.present(key));
  }

  private Value asPosition(Value key) {
    return key.is(Library.STRING)
        ? frame.operators.number(key)
        : frame.coercions.to(key, Value.DOUBLE);
  }

  Value asKey(Value key) {
    Value plain = frame.operators.primitive(key);
    return plain.type().equals(Value.STRING)
        ? plain
        : frame.callStatic(Value.STRING, Js.class, "string", plain);
  }

  /** An element that is missing is undefined where that is tested, and else a failure. */
  Value element(Value owner, Value key, boolean tested) {
    boolean list = owner.is(Library.LIST);
    JavaType item = owner.type().arguments().get(list ? 0 : 1);
    Class<?> home = list ? JsArrays.class : JsMaps.class;
    if (tested && list && item.equals(Value.DOUBLE.boxed())) {
      return frame.operators.orInArithmetic(
          orUndefined(item, home, "element", owner, key),
          frame.callStatic(Value.DOUBLE, home, "number", owner, key));
    }
    return tested || item.state().admitsUndefined() || item.equals(Value.ANY)
        ? orUndefined(item, home, list ? "element" : "get", owner, key)
        : frame.callStatic(
            item, home, list ? "get" : "require", owner, key, frame.placeText(Check.ELEMENT));
  }

  /** A call of the runtime that gives an item or undefined, in the state that holds both. */
  Value orUndefined(JavaType item, Class<?> home, String method, Value... arguments) {
    if (item.state() == NullState.NULLABLE
        || (item.mayBeNull() && !frame.generics.isBounded(item))) {
      Value found =
          frame.callStatic(
              item.content().in(NullState.NULLISH), home, method + "Nullable", arguments);
      return item.equals(Value.ANY)
          ? frame.callStatic(Value.ANY, Dynamic.class, "of", found)
          : found;
    }
    return frame.states.flattened(
        frame.callStatic(JavaType.of(Library.OPTIONAL, item), home, method, arguments));
  }

  /** The keys that a value may select among an object type's properties. */
  List<String> keysFor(JavaType owner, Value key) {
    List<String> all =
        frame.plan.formOf(owner) instanceof Form.Data it
            ? it.accessors().stream()
                .filter(each -> each.role() == Form.Role.PROPERTY)
                .map(Form.Accessor::key)
                .toList()
            : List.of();
    return frame.plan.formOf(key.type()) instanceof Form.Enumeration it
        ? all.stream()
            .filter(
                each ->
                    it.members().stream()
                        .anyMatch(member -> Js.string(member.value()).equals(each)))
            .toList()
        : all;
  }

  /**
   * A property that is chosen at run time: by a switch where all have one type, else by its name.
   */
  private Value byKey(Order.Held owner, Value key, boolean tested) {
    JavaType type = owner.first().type();
    Form.Accessor others = frame.places.othersOf(type);
    List<String> keys = keysFor(type, key);
    Set<JavaType> types =
        keys.stream()
            .map(
                it ->
                    frame.places.typeOf(
                        Objects.requireNonNull(frame.places.accessorOf(type, it)), type))
            .collect(Collectors.toSet());
    // An interface or a class may stand for one that has more keys.
    boolean open =
        !(frame.plan.formOf(key.type()) instanceof Form.Enumeration)
            && frame.plan.formOf(type) instanceof Form.Data data
            && data.kind() != Form.Kind.VALUE;
    if (others != null || open || types.size() != 1 || !owner.first().repeatable()) {
      frame.warnOfAny();
      return frame.callStatic(Value.ANY, Js.class, "get", owner.first(), asKey(key));
    }
    JavaType only = types.iterator().next();
    boolean exhaustive =
        frame.plan.formOf(key.type()) instanceof Form.Enumeration it
            && !it.open()
            && it.members().size() == keys.size();
    JavaType result =
        exhaustive || !tested || only.state().admitsUndefined()
            ? only
            : only.content().in(NullState.admitting(only.state().admitsNull(), true));
    Value subject = exhaustive ? key : asKey(key);
    List<CodeBlock> cases = new ArrayList<>();
    for (String it : keys) {
      cases.add(
          frame.code(
              "case $L -> $L;\n",
              labelOf(subject, it),
              frame.order.perhaps(
                  () -> frame.coercions.to(frame.places.field(owner.again(), it), result))));
    }
    if (!exhaustive) {
      cases.add(
          result.state().admitsUndefined()
              ? frame.code("default -> $L;\n", undefinedAs(result))
              : frame.code(
                  "default -> throw new $T($L);\n",
                  NullPointerException.class,
                  frame.placeText(Check.ELEMENT)));
    }
    return frame
        .made(result, "switch ($L) {\n$>$L$<}", subject, CodeBlock.join(cases, ""))
        .binding(Binds.CONDITIONAL);
  }

  /** With its type argument, which Java does not infer where a switch is the receiver of a call. */
  private Object undefinedAs(JavaType type) {
    if (!type.state().wraps()) {
      return frame.states.nothing(type, false);
    }
    boolean optional = type.state() == NullState.OPTIONAL;
    return frame.code(
        "$T.<$L>$L()",
        optional ? Optional.class : Nullish.class,
        type.arguments(),
        optional ? "empty" : "absent");
  }

  /** The label of a key in a switch on a string or an enum. */
  String labelOf(Value subject, String key) {
    return frame.plan.formOf(subject.type()) instanceof Form.Enumeration it
        ? it.members().stream()
            .filter(member -> Js.string(member.value()).equals(key))
            .findFirst()
            .orElseThrow()
            .name()
        : Literals.quote(key);
  }
}
