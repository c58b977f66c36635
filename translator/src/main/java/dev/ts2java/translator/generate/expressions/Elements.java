package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.JsMaps;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.runtime.js.TypedArrays;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.generate.conversions.Iterables;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads what an index or a key selects. */
public final class Elements extends ExpressionPart {

  public Elements(Frame frame) {
    super(frame);
  }

  public Value index(Expr.Index node) {
    Value whole = wholeOf(node.owner());
    if (whole.is(Library.REG_EXP_MATCH)
        && !node.tested()
        && node.key() instanceof Expr.Constant it
        && it.value() instanceof Double) {
      // A group that may be undefined is always tested.
      return whole.call(Effect.READS, Value.STRING, "get", Value.constant(it.value()));
    }
    Value owner = indexed(whole);
    List<Alternative> members = shapes.leftOf(owner.type(), node.owner());
    return members.isEmpty() || members.stream().noneMatch(Alternative::wraps)
        ? index(owner, node)
        : new UnionMembers(frame).element(owner, members, node, this::index);
  }

  private Value index(Value owner, Expr.Index node) {
    // Only a pattern takes the items of an iterable by their positions.
    if ((shapes.isLazy(owner.type()) || owner.is(Library.SET))
        && node.key() instanceof Expr.Constant taken
        && taken.value() instanceof Double) {
      return index(iterables().itemsOf(owner), node);
    } else if (node.key() instanceof Expr.Constant it
        && (owner.is(Library.ENTRY) || plan.formOf(owner.type()) != null)) {
      return places().property(owner, new Expr.Property(node.span(), node.owner(), keyOf(it)));
    } else if (owner.is(Library.STRING)) {
      Value position = expressions().number(node.key());
      if (isInBounds(node, position)) {
        return character(owner, position);
      }
      return node.tested()
          ? Java.callStatic(
              Value.STRING.in(NullState.OPTIONAL), JsStrings.class, "element", owner, position)
          : Java.callStatic(
              Value.STRING,
              JsStrings.class,
              "get",
              owner,
              position,
              frame.placeText(Check.ELEMENT));
    } else if (Shapes.isTypedArray(owner.type())) {
      Value key = keyOf(owner, node.key());
      return ofTypedArray(owner, key, node.tested() && !isInBounds(node, key));
    } else if (owner.is(Library.LIST) || owner.is(Library.MAP)) {
      Value key = keyOf(owner, node.key());
      return element(owner, key, node.tested() && !(isInBounds(node, key) && isAlwaysThere(owner)));
    } else if (plan.formOf(owner.type()) instanceof Form.Tuple) {
      return element(
          iterables().itemsOf(owner), expressions().to(node.key(), Value.DOUBLE), node.tested());
    }
    return frame.prelude.holding(
        owner,
        "owner",
        object ->
            byKey(
                object,
                primitives().enumOrPrimitive(expressions().present(node.key())),
                node.tested()));
  }

  /** Whether each position of a list holds a value of its type. */
  private boolean isAlwaysThere(Value list) {
    JavaType item = list.type().arguments().get(0);
    return jdk().isDense(item)
        && !(item.equals(Value.STRING) && jdk().facts().mayHoldMissingGroups(frame.place.file()));
  }

  /** Whether the analysis has proved that a read finds an element. */
  public boolean isInBounds(Expr read, Value index) {
    return index.type().equals(Value.INT) && frame.program.facts.values().isInBounds(read);
  }

  /** The code of the character at a position that is in bounds. */
  public static Value characterCode(Value text, Value position) {
    return Java.cast(Value.INT, text.call(Effect.READS, Java.type(char.class), "charAt", position));
  }

  /** The same character as a string. */
  public static Value character(Value text, Value position) {
    Value unit = ((JavaExpr.Cast) characterCode(text, position).code()).operand();
    return Java.callStatic(Effect.READS, Value.STRING, String.class, "valueOf", unit);
  }

  /** What is indexed; a recursive type stands for the list or map in it. */
  public Value ownerOf(Expr node) {
    return indexed(wholeOf(node));
  }

  private Value wholeOf(Expr node) {
    return node instanceof Expr.Self
        ? places().ownerOf(new Expr.Property(node.span(), node, ""))
        : generics().bounded(expressions().present(node));
  }

  private Value indexed(Value owner) {
    Form.Accessor others = shapes.othersOf(owner.type());
    return others != null && keysFor(owner.type(), Value.NULL).isEmpty()
        ? owner.accessor(
            shapes.typeOf(others, owner.type()), others.name(), JavaExpr.Stability.UNTRACKED)
        : primitives().primitive(owner);
  }

  public static boolean hasElements(Value owner) {
    return owner.is(Library.LIST) || owner.is(Library.MAP) || Shapes.isTypedArray(owner.type());
  }

  public static String keyOf(Expr.Constant key) {
    return Js.string(key.value());
  }

  /** A position in a list, or a key of an object that is a map. */
  public Value keyOf(Value owner, Expr key) {
    return !owner.is(Library.MAP)
        ? expressions().at(key, () -> asPosition(expressions().of(key, Value.DOUBLE)))
        : asKey(expressions().present(key));
  }

  private Value asPosition(Value key) {
    return key.is(Library.STRING) ? operators().number(key) : coercions().widened(key);
  }

  public Value asKey(Value key) {
    Value plain = primitives().primitive(key);
    return plain.type().equals(Value.STRING)
        ? plain
        : Java.callStatic(Value.STRING, Js.class, plain.isNumber() ? "string" : "key", plain);
  }

  /** An element that is missing is undefined where that is tested, and else a failure. */
  public Value element(Value owner, Value key, boolean tested) {
    boolean list = owner.is(Library.LIST);
    JavaType item = owner.type().arguments().get(list ? 0 : 1);
    Class<?> home = list ? JsArrays.class : JsMaps.class;
    if (tested && list && item.equals(Value.DOUBLE.boxed())) {
      return orNaN(
          orUndefined(item, home, "element", owner, key),
          Java.callStatic(Value.DOUBLE, home, "number", owner, key));
    }
    if (tested || item.state().admitsUndefined() || item.equals(Value.ANY)) {
      return list ? orUndefined(item, home, "element", owner, key) : entry(owner, key);
    }
    Value found = list ? null : jdk().lookUp(owner, key);
    if (found != null) {
      return Java.callStatic(
          item,
          Objects.class,
          "requireNonNull",
          ((JavaExpr.Call) found.code()).arguments().get(0),
          frame.placeText(Check.ELEMENT));
    } else if (list && key.type().base() == Library.INT && jdk().isDense(item)) {
      frame.note(Check.ELEMENT);
      return owner.call(Effect.READS, item, "get", key);
    }
    return Java.callStatic(
        item, home, list ? "get" : "require", owner, key, frame.placeText(Check.ELEMENT));
  }

  /** What a map has under a key, or undefined. */
  public Value entry(Value map, Value key) {
    Value found = jdk().lookUp(map, key);
    return found != null
        ? states().flattened(found)
        : orUndefined(map.type().arguments().get(1), JsMaps.class, "get", map, key);
  }

  /** A call of the runtime that gives an item or undefined, in the state that holds both. */
  public Value orUndefined(JavaType item, Class<?> home, String method, Value... arguments) {
    if (item.state() == NullState.NULLABLE || (item.mayBeNull() && !generics().isBounded(item))) {
      Value found =
          Java.callStatic(
              item.content().in(NullState.NULLISH), home, method + "Nullable", arguments);
      if (arguments[0].code() instanceof JavaExpr.Call it
          && it.home() != null
          && !item.equals(Value.ANY)) {
        // The Nullness Checker cannot infer through the runtime's call that gives the list.
        found = found.withTypes(item.content().definite());
      }
      return item.equals(Value.ANY)
          ? Java.callStatic(Value.ANY, Dynamic.class, "of", found)
          : found;
    }
    return states()
        .flattened(Java.callStatic(JavaType.of(Library.OPTIONAL, item), home, method, arguments));
  }

  /** The keys that a value may select among an object type's properties. */
  public List<String> keysFor(JavaType owner, Value key) {
    List<String> all =
        plan.formOf(owner) instanceof Form.Data it
            ? it.accessors().stream()
                .filter(each -> each.role() == Form.Role.PROPERTY)
                .map(Form.Accessor::key)
                .toList()
            : List.of();
    return plan.formOf(key.type()) instanceof Form.Enumeration it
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
  private Value byKey(Value owner, Value key, boolean tested) {
    JavaType type = owner.type();
    Form.Accessor others = shapes.othersOf(type);
    List<String> keys = keysFor(type, key);
    Set<JavaType> types =
        keys.stream()
            .map(it -> shapes.typeOf(Objects.requireNonNull(shapes.accessorOf(type, it)), type))
            .collect(Collectors.toSet());
    // An interface or a class may stand for one that has more keys.
    boolean open =
        !(plan.formOf(key.type()) instanceof Form.Enumeration)
            && plan.formOf(type) instanceof Form.Data data
            && data.kind() != Form.Kind.VALUE;
    if (others != null || open || types.size() != 1 || !owner.repeatable()) {
      frame.warnOfAny();
      return Java.callStatic(Value.ANY, Js.class, "get", owner, asKey(key));
    }
    JavaType only = types.iterator().next();
    boolean exhaustive =
        plan.formOf(key.type()) instanceof Form.Enumeration it
            && !it.open()
            && it.members().size() == keys.size();
    JavaType result =
        exhaustive || !tested || only.state().admitsUndefined()
            ? only
            : only.content().in(NullState.admitting(only.state().admitsNull(), true));
    Value subject = exhaustive ? key : asKey(key);
    if (subject.code() instanceof JavaExpr.Unwrap) {
      // Inside a generic call, the Nullness Checker takes a switch's checked subject for nullable.
      return frame.prelude.around(
          () -> select(owner, frame.prelude.store("key", subject), keys, result, exhaustive));
    }
    return select(owner, subject, keys, result, exhaustive);
  }

  private Value select(
      Value owner, Value subject, List<String> keys, JavaType result, boolean exhaustive) {
    List<JavaExpr.Arm> arms = new ArrayList<>();
    for (String it : keys) {
      arms.add(
          new JavaExpr.Arm(
              List.of(labelOf(subject, it)),
              coercions().to(places().field(owner, it), result),
              false));
    }
    if (!exhaustive) {
      // Java infers no type argument where a switch is the receiver of a call.
      boolean throwing = !result.state().admitsUndefined();
      arms.add(
          new JavaExpr.Arm(
              List.of(),
              throwing
                  ? Java.create(
                      Java.type(NullPointerException.class), frame.placeText(Check.ELEMENT))
                  : states().nothing(result, false).alone(),
              throwing));
    }
    return Value.of(result, new JavaExpr.Select(subject, arms));
  }

  /** An element that may be missing, with the number that arithmetic takes in its place. */
  private static Value orNaN(Value element, Value number) {
    return element.hinting(new Value.Hints(false, false, null, number));
  }

  /**
   * An element outside a typed array is NaN in arithmetic, undefined where it is tested, and else a
   * failure.
   */
  Value ofTypedArray(Value array, Value index, boolean tested) {
    if (tested) {
      return orNaN(
          element(Iterables.asList(array), index, true),
          Java.callStatic(Value.DOUBLE, TypedArrays.class, "get", array, index));
    }
    Value position =
        index.is(Library.INT)
            ? index
            : Java.callStatic(Value.INT, TypedArrays.class, "index", index);
    if (Shapes.isOnBuffer(array.type())) {
      JavaType number =
          switch ((Library) array.type().base()) {
            case SHARED_UINT32_ARRAY, SHARED_FLOAT32_ARRAY, SHARED_FLOAT64_ARRAY -> Value.DOUBLE;
            case SHARED_INT32_ARRAY -> Value.INT32;
            default -> Value.INT;
          };
      return array.call(Effect.READS, number, "get", position);
    }
    Value raw = Value.of(Value.DOUBLE, new JavaExpr.Element(array, position));
    return switch ((Library) array.type().base()) {
      case BYTES ->
          Java.binary(Value.INT, raw, "&", Value.of(Value.INT, new JavaExpr.Literal(0xff, true)));
      case INT16_ARRAY, UINT16_ARRAY -> Java.cast(Value.INT, raw);
      case INT32_ARRAY -> raw.typed(Value.INT32);
      case FLOAT64_ARRAY -> raw;
      default -> Java.cast(Value.DOUBLE, raw);
    };
  }

  /** The label of a key in a switch on a string or an enum. */
  public Value labelOf(Value subject, String key) {
    return plan.formOf(subject.type()) instanceof Form.Enumeration it
        ? Java.constant(
            subject.type(),
            Java.classOf(subject.type()),
            it.members().stream()
                .filter(member -> Js.string(member.value()).equals(key))
                .findFirst()
                .orElseThrow()
                .name())
        : Value.constant(key);
  }
}
