package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Console;
import dev.ts2java.runtime.js.Encodings;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsBigInts;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.js.JsSet;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.runtime.js.JsSymbol;
import dev.ts2java.runtime.js.JsWeakSet;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the built-in functions and constructors, such as {@code Math.max} and {@code new Map}. */
final class GlobalCalls extends BuiltInCall {
  private static final JavaType SYMBOL = JavaType.of(Library.SYMBOL);

  private static final Map<String, Class<?>> ERRORS =
      Map.of(
          "Error",
          JsError.class,
          "TypeError",
          JsError.TypeError.class,
          "RangeError",
          JsError.RangeError.class,
          "SyntaxError",
          JsError.SyntaxError.class,
          "ReferenceError",
          JsError.ReferenceError.class,
          "URIError",
          JsError.URIError.class,
          "AggregateError",
          JsError.AggregateError.class);

  GlobalCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  Value call(String name) {
    String member = name.replaceFirst(".*[. ]", "");
    Library typed = TypedArrayCalls.KINDS.get(name.replaceAll("^new |\\..*", ""));
    if (name.startsWith("instanceof ")) {
      return isInstance(member);
    } else if (member.equals("AggregateError")) {
      List<Value> all =
          new ArrayList<>(List.of(frame.arrays.spread(given(0), listOf(Value.ERROR))));
      all.addAll(errorArguments(frame, arguments.subList(1, arguments.size())));
      return frame.made(Value.ERROR, "new $T($L)", JsError.AggregateError.class, all);
    } else if (name.matches("(new )?Date.*")) {
      return new DateCalls(frame, node).call(name);
    } else if (typed != null && name.matches("new .*|.*\\.(from|of)")) {
      return new TypedArrayCalls(frame, node, wanted()).create(typed, member);
    } else if (name.contains("Intl.") && LocaleCalls.KINDS.containsKey(member)) {
      return new LocaleCalls(frame, node).create(LocaleCalls.KINDS.get(member));
    } else if (ERRORS.containsKey(member)) {
      return frame.made(
          Value.ERROR, "new $T($L)", ERRORS.get(member), errorArguments(frame, arguments));
    } else if (name.matches("(new )?Promise.*|(set|clear)(Timeout|Interval)|queueMicrotask")) {
      return new PromiseCalls(frame, node, wanted()).call(name);
    }
    return name.startsWith("Math.") ? new MathCalls(frame, node).call(member) : other(name, member);
  }

  private Value other(String name, String member) {
    CollectionCalls collections = new CollectionCalls(frame, node, wanted());
    return switch (name) {
      case "console.log", "console.info", "console.warn", "console.error" -> print(member);
      case "console.debug" -> print("log");
      case Expr.BuiltIn.REQUIRE -> require();
      case Expr.BuiltIn.LOAD ->
          frame.call(
              Value.VOID,
              "$T.load($T.class)",
              Js.class,
              frame.scope.name(
                  frame
                      .plan
                      .plan()
                      .get(
                          given(0) instanceof Expr.ModuleName it
                              ? -1 - it.position()
                              : ((Expr.ClassName) given(0)).definition())
                      .name()));
      case "String" -> frame.operators.joined(arguments);
      case "String.fromCharCode", "String.fromCodePoint" ->
          frame.callStatic(
              Value.STRING,
              JsStrings.class,
              member,
              spreads() ? new Value[] {listed()} : numbers());
      case "encodeURI", "encodeURIComponent", "decodeURI", "decodeURIComponent", "btoa", "atob" ->
          frame.callStatic(Value.STRING, Encodings.class, member, asText(0));
      case "new TextEncoder", "new TextDecoder" ->
          coder(member.equals("TextEncoder") ? Library.TEXT_ENCODER : Library.TEXT_DECODER);
      case "RegExp", "new RegExp" -> new PatternCalls(frame, node).create();
      case "BigInt" -> new BigIntegers(frame).of(frame.expressions.of(given(0)));
      case "BigInt.asIntN", "BigInt.asUintN" ->
          frame.callStatic(
              BigIntegers.TYPE,
              JsBigInts.class,
              member,
              passed(null, Value.DOUBLE, BigIntegers.TYPE));
      case "Symbol" ->
          frame.made(
              SYMBOL,
              "new $T($L)",
              JsSymbol.class,
              arguments.isEmpty() ? Value.constant("") : asText(0));
      case "Symbol.for" -> frame.callStatic(SYMBOL, JsSymbol.class, "shared", asText(0));
      case "structuredClone" -> cloned();
      case "Number" ->
          arguments.isEmpty()
              ? Value.constant(0.0)
              : frame.callStatic(
                  Value.DOUBLE, Js.class, "number", frame.expressions.stored(given(0)));
      case "Boolean" -> frame.operators.condition(given(0));
      case "parseInt", "Number.parseInt", "parseFloat", "Number.parseFloat" ->
          frame.callStatic(
              Value.DOUBLE,
              JsNumbers.class,
              member,
              arguments.size() == 1
                  ? new Value[] {asText(0)}
                  : new Value[] {asText(0), orDefault(1, 0.0, Value.DOUBLE)});
      case "isNaN", "isFinite" -> frame.callStatic(Value.BOOLEAN, Double.class, member, numbers());
      case "Number.isNaN", "Number.isFinite" -> ofNumber(Double.class, member);
      case "Number.isInteger", "Number.isSafeInteger" -> ofNumber(JsNumbers.class, member);
      case "JSON.stringify" -> new JsonCalls(frame, node, wanted()).stringify();
      case "JSON.parse" -> new JsonCalls(frame, node, wanted()).parse();
      case "Object.keys", "Object.values", "Object.entries" -> collections.listed(member);
      case "Object.fromEntries", "new Map" -> collections.fromEntries(member.equals("Map"));
      case "Object.assign" -> collections.assign();

      case "Object.create" -> collections.bareObject();
      case "Object.is" ->
          frame.callStatic(
              Value.BOOLEAN,
              Js.class,
              member,
              frame.expressions.stored(given(0)),
              frame.expressions.stored(given(1)));
      case "Object.freeze", "Object.seal", "Object.preventExtensions" ->
          frame.expressions.of(given(0), wanted());
      case "Object.hasOwn" ->
          frame.comparisons.has(new Expr.Binary(node.span(), given(1), Comparisons.OWN, given(0)));
      case "new Set" -> collections.newSet(JsSet.class);
      case "new WeakSet" -> collections.newSet(JsWeakSet.class);
      case "new WeakMap" -> collections.newWeakMap();
      case "Array", "new Array", Expr.BuiltIn.SPARSE ->
          new ArrayFactories(frame, node, wanted()).create(name.equals(Expr.BuiltIn.SPARSE));
      case "Array.from" -> new ArrayFactories(frame, node, wanted()).from();
      case "Array.of" -> frame.arrays.list(arguments, result(Library.LIST));
      case "Array.isArray" -> isInstance("Array");
      default -> throw unknown(name);
    };
  }

  private Value coder(Library kind) {
    if (arguments.size() > 1
        || arguments.stream()
            .anyMatch(
                it ->
                    !(it instanceof Expr.Constant label
                        && label.value().toString().matches("(?i)utf-?8")))) {
      throw form();
    }
    return frame.made(JavaType.of(kind), "new $T()", kind.type());
  }

  private Value cloned() {
    Value value = frame.states.stored(frame.expressions.of(given(0), wanted()));
    if (frame.plan.formOf(value.content()) instanceof Form.Data it
        && it.kind() == Form.Kind.CLASS) {
      throw Refusal.CLONE_OF_INSTANCE.of();
    }
    return frame.callStatic(
        value.is(Library.INT) ? Value.DOUBLE : value.type(), Js.class, "structuredClone", value);
  }

  /** A test that is false for what is no number. */
  private Value ofNumber(Class<?> home, String name) {
    if (frame.expressions.trial(given(0)).type().equals(Value.DOUBLE)) {
      return frame.callStatic(
          Value.BOOLEAN, home, name, frame.expressions.to(given(0), Value.DOUBLE));
    }
    Order.Held held = frame.order.hold(given(0), frame.expressions::of);
    return frame.choices.and(
        frame.comparisons.isOfKind(held.first(), "number"),
        () ->
            frame.callStatic(
                Value.BOOLEAN, home, name, frame.coercions.to(held.again(), Value.DOUBLE)));
  }

  /** An error's message, which is empty where it is undefined, and its cause. */
  static List<Value> errorArguments(Frame frame, List<Expr> arguments) {
    List<Value> all = new ArrayList<>();
    arguments.stream()
        .limit(1)
        .forEach(
            it ->
                all.add(
                    frame.expressions.to(
                        new Expr.Default(it.span(), it, new Expr.Constant(it.span(), "", null)),
                        Value.STRING)));
    if (arguments.size() > 1
        && arguments.get(1) instanceof Expr.ObjectOf options
        && options.entries().size() == 1
        && "cause".equals(options.entries().get(0).name())) {
      all.add(frame.expressions.to(options.entries().get(0).value(), Value.ANY));
    } else if (arguments.size() > 1) {
      all.add(
          frame.callStatic(
              Value.ANY, JsError.class, "causeIn", frame.expressions.stored(arguments.get(1))));
    }
    return all;
  }

  private Value require() {
    Value value = frame.expressions.of(given(0));
    Value call =
        frame.callStatic(
            Value.VOID,
            Objects.class,
            "requireNonNull",
            value,
            frame.lambdas.lambda(
                Function.returning(List.of(), given(1)),
                Signature.plain("", List.of(), Value.STRING),
                false));
    frame.known.add(Stream.ofNullable(value.path()).toList());
    return call;
  }

  private Value print(String method) {
    if (arguments.stream().anyMatch(Expr.Spread.class::isInstance)) {
      frame.program.presence.print(Value.ANY);
      return frame.call(
          Value.VOID,
          "$T.$L($L.toArray())",
          Console.class,
          method,
          frame.arrays.list(arguments, listOf(Value.ANY)));
    }
    List<Value> values = new ArrayList<>();
    for (Expr argument : arguments) {
      Value value = frame.expressions.stored(argument);
      frame.program.presence.print(
          value.isNothing() || argument instanceof Expr.Nothing ? Value.STRING : value.type());
      values.add(
          arguments.size() == 1 && value.type().equals(Value.NEVER)
              ? frame.narrowing.cast(value, Value.ANY)
              : value);
    }
    return frame.callStatic(Value.VOID, Console.class, method, values.toArray(Value[]::new));
  }

  private Value isInstance(String name) {
    Value value = frame.expressions.of(given(0));
    if (name.matches("Map|WeakMap|WeakSet")
        || (name.equals("Date") && frame.states.isDynamic(value))) {
      return frame.callStatic(
          Value.BOOLEAN, Js.class, "isInstance", frame.states.stored(value), Value.constant(name));
    }
    Library kind =
        switch (name) {
          case "RegExp" -> Library.REG_EXP;
          case "Array" -> Library.LIST;
          case "Date" -> Library.INSTANT;
          case "Set" -> Library.SET;
          case "Promise" -> Library.FUTURE;
          default -> TypedArrayCalls.KINDS.getOrDefault(name, Library.ERROR);
        };
    if (kind == Library.ERROR && !ERRORS.containsKey(name)) {
      throw unknown("instanceof " + name);
    } else if (kind == Library.ERROR && !name.equals("Error")) {
      return frame.pure(
          Value.BOOLEAN,
          Binds.RELATION,
          "$L instanceof $T",
          frame.callStatic(Value.ANY, Js.class, "viewed", frame.states.stored(value)),
          Objects.requireNonNull(ERRORS.get(name)));
    }
    Predicate<JavaType> fits =
        it ->
            it.base() == kind
                || (kind == Library.INSTANT && DateCalls.isDate(it))
                || (kind == Library.LIST
                    && (it.base() == Library.REG_EXP_MATCH
                        || frame.plan.formOf(it) instanceof Form.Tuple))
                || (kind == Library.ERROR && frame.plan.isSubtype(it, Value.ERROR));
    if (frame.plan.formOf(value.content()) instanceof Form.Union) {
      return frame.narrowing.isOneOf(value, it -> fits.test(it.content()));
    } else if (!frame.states.isDynamic(value)) {
      return fits.test(value.content())
          ? frame.states.isThere(value)
          : frame.effects.thenGives(value, Value.constant(false));
    }
    return kind == Library.LIST
        ? frame.callStatic(Value.BOOLEAN, Js.class, "isArray", frame.states.stored(value))
        : frame.comparisons.isInstance(value, JavaType.of(kind));
  }
}
