package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Console;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsDates;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.runtime.js.JsStrings;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the built-in functions and constructors, such as {@code Math.max} and {@code new Map}. */
final class GlobalCalls extends BuiltInCall {
  private static final Map<String, Class<?>> ERRORS =
      Map.of(
          "Error",
          JsError.class,
          "TypeError",
          JsError.TypeError.class,
          "RangeError",
          JsError.RangeError.class,
          "SyntaxError",
          JsError.SyntaxError.class);

  GlobalCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  Value call(String name) {
    String member = name.replaceFirst(".*[. ]", "");
    if (name.startsWith("instanceof ")) {
      return isInstance(member);
    } else if (ERRORS.containsKey(member)) {
      return frame.made(
          Value.ERROR, "new $T($L)", ERRORS.get(member), errorArguments(frame, arguments));
    } else if (name.matches("(new )?Promise.*|(set|clear)(Timeout|Interval)|queueMicrotask")) {
      return new PromiseCalls(frame, node, wanted()).call(name);
    }
    return name.startsWith("Math.") ? math(member) : other(name, member);
  }

  private Value other(String name, String member) {
    CollectionCalls collections = new CollectionCalls(frame, node, wanted());
    return switch (name) {
      case "console.log", "console.info", "console.warn", "console.error" -> print(member);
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
      case "String" -> frame.operators.joined(List.of(given(0)));
      case "String.fromCharCode" ->
          frame.callStatic(Value.STRING, JsStrings.class, member, numbers());
      case "Number" ->
          frame.callStatic(Value.DOUBLE, Js.class, "number", frame.expressions.stored(given(0)));
      case "Boolean" -> frame.operators.condition(given(0));
      case "parseInt", "Number.parseInt", "parseFloat", "Number.parseFloat" ->
          frame.callStatic(
              Value.DOUBLE, JsNumbers.class, member, passed(null, Value.STRING, Value.DOUBLE));
      case "isNaN", "isFinite" ->
          frame.callStatic(Value.BOOLEAN, Double.class, member, passed(null, Value.DOUBLE));
      case "Number.isNaN", "Number.isFinite" -> ofNumber(Double.class, member);
      case "Number.isInteger", "Number.isSafeInteger" -> ofNumber(JsNumbers.class, member);
      case "JSON.stringify" -> stringify();
      case "JSON.parse" -> parse();
      case "Object.keys", "Object.values", "Object.entries" -> collections.listed(member);
      case "Object.fromEntries", "new Map" -> collections.fromEntries(member.equals("Map"));
      case "Object.assign" -> collections.assign();
      case "Object.freeze" -> frame.expressions.of(given(0), wanted());
      case "Object.hasOwn" ->
          frame.comparisons.has(new Expr.Binary(node.span(), given(1), "in", given(0)));
      case "new Set" -> collections.newSet();
      case "Array.from" -> new ArrayFactories(frame, node, wanted()).from();
      case "Array.of" -> frame.arrays.list(arguments, result(Library.LIST));
      case "Array.isArray" -> isInstance("Array");
      case "Date.UTC" -> frame.callStatic(Value.DOUBLE, JsDates.class, "utc", numbers());
      case "Date.parse" ->
          frame.callStatic(Value.DOUBLE, JsDates.class, member, passed(null, Value.STRING));
      case "Date.now" ->
          frame.made(JavaType.of(Library.LONG), "$T.currentTimeMillis()", System.class);
      case "new Date" -> date();
      default -> throw unknown(name);
    };
  }

  private Value[] numbers() {
    return passed(
        null, Collections.nCopies(arguments.size(), Value.DOUBLE).toArray(JavaType[]::new));
  }

  private Value[] pair() {
    if (arguments.size() != 2) {
      throw form();
    }
    return numbers();
  }

  private Value math(String name) {
    return switch (name) {
      case "floor",
          "ceil",
          "sqrt",
          "cbrt",
          "log",
          "log10",
          "exp",
          "sin",
          "cos",
          "tan",
          "asin",
          "acos",
          "atan",
          "atan2" ->
          frame.callStatic(Value.DOUBLE, Math.class, name, numbers());
      case "abs" ->
          frame.callStatic(
              Value.DOUBLE,
              Math.class,
              name,
              frame.coercions.asDouble(argument(0, Value.DOUBLE), true));
      case "hypot" -> frame.callStatic(Value.DOUBLE, Math.class, name, pair());
      case "random" -> frame.call(Value.DOUBLE, "$T.random()", Math.class);
      case "round", "trunc", "pow", "sign" ->
          frame.callStatic(Value.DOUBLE, JsNumbers.class, name, numbers());
      case "max", "min" -> extreme(name);
      default -> throw unknown("Math." + name);
    };
  }

  /** A test that is false for what is no number. */
  private Value ofNumber(Class<?> home, String name) {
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
      throw new Untranslatable(
          "An error's options that are not written as '{ cause: … }'", "Write them out.");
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

  private Value extreme(String name) {
    if (arguments.stream().anyMatch(Expr.Spread.class::isInstance)) {
      JavaType numbers = listOf(Value.DOUBLE);
      return frame.callStatic(
          Value.DOUBLE,
          JsNumbers.class,
          name,
          arguments.size() == 1
              ? frame.arrays.spread(((Expr.Spread) given(0)).operand(), numbers)
              : frame.arrays.list(arguments, numbers));
    }
    List<Value> all =
        arguments.stream().map(it -> frame.operators.number(frame.expressions.of(it))).toList();
    return all.size() == 2
        ? frame.callStatic(
            all.stream().allMatch(it -> it.is(Library.INT)) ? Value.INT : Value.DOUBLE,
            Math.class,
            name,
            all.toArray(Value[]::new))
        : frame.callStatic(Value.DOUBLE, JsNumbers.class, name, all.toArray(Value[]::new));
  }

  private Value stringify() {
    Value value = frame.expressions.stored(given(0));
    if (arguments.size() > 1 && !(given(1) instanceof Expr.Nothing)) {
      throw new Untranslatable(
          "'JSON.stringify' with a replacer", "Build the value that is to be written first.");
    }
    return arguments.size() < 3
        ? frame.callStatic(Value.STRING, Json.class, "stringify", value)
        : frame.callStatic(
            Value.STRING, Json.class, "stringify", value, frame.expressions.present(given(2)));
  }

  /** Text is read as the type that it is said to be, and refused where it is not that. */
  private Value parse() {
    Value text = passed(null, Value.STRING)[0];
    JavaType wanted = wanted();
    return wanted != null
            && frame.plan.formOf(wanted) != null
            && wanted.arguments().isEmpty()
            && wanted.state() == NullState.PLAIN
        ? frame.query(wanted, "$T.parse($L, $T.class)", Json.class, text, wanted)
        : frame.callStatic(Value.ANY, Json.class, "parse", text);
  }

  private Value isInstance(String name) {
    Value value = frame.expressions.of(given(0));
    Library kind =
        switch (name) {
          case "Array" -> Library.LIST;
          case "Date" -> Library.INSTANT;
          case "Set" -> Library.SET;
          case "Promise" -> Library.FUTURE;
          default -> Library.ERROR;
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
                || (kind == Library.LIST && frame.plan.formOf(it) instanceof Form.Tuple)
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

  private Value date() {
    JavaType instant = JavaType.of(Library.INSTANT);
    if (arguments.size() != 1) {
      if (!arguments.isEmpty()) {
        throw new Untranslatable("A date in the local time zone", "Use Date.UTC.");
      }
      return frame.made(instant, "$T.ofEpochMilli($T.currentTimeMillis())", instant, System.class);
    }
    Value value = frame.expressions.present(given(0));
    Value time =
        value.is(Library.STRING)
            ? frame.callStatic(Value.DOUBLE, JsDates.class, "parse", value)
            : frame.operators.number(value);
    return frame.callStatic(instant, JsDates.class, "of", time);
  }
}
