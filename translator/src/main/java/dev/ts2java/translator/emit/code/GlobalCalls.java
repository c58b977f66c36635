package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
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
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the built-in functions and constructors, such as {@code Math.max} and {@code new Map}. */
final class GlobalCalls extends BuiltInCall {
  private static final JavaType SYMBOL = JavaType.of(Library.SYMBOL);

  GlobalCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  /** The class of an error that is made or tested for; null for any other built-in. */
  private static @Nullable Class<?> errorOf(BuiltIn which) {
    return switch (which) {
      case GLOBAL_ERROR, NEW_ERROR, INSTANCEOF_ERROR -> JsError.class;
      case GLOBAL_TYPE_ERROR, NEW_TYPE_ERROR, INSTANCEOF_TYPE_ERROR -> JsError.TypeError.class;
      case GLOBAL_RANGE_ERROR, NEW_RANGE_ERROR, INSTANCEOF_RANGE_ERROR -> JsError.RangeError.class;
      case GLOBAL_SYNTAX_ERROR, NEW_SYNTAX_ERROR, INSTANCEOF_SYNTAX_ERROR ->
          JsError.SyntaxError.class;
      case GLOBAL_REFERENCE_ERROR, NEW_REFERENCE_ERROR, INSTANCEOF_REFERENCE_ERROR ->
          JsError.ReferenceError.class;
      case GLOBAL_URI_ERROR, NEW_URI_ERROR, INSTANCEOF_URI_ERROR -> JsError.URIError.class;
      case GLOBAL_AGGREGATE_ERROR, NEW_AGGREGATE_ERROR, INSTANCEOF_AGGREGATE_ERROR ->
          JsError.AggregateError.class;
      default -> null;
    };
  }

  Value call(BuiltIn which) {
    Library typed = TypedArrayCalls.kindOf(which);
    Library locale = LocaleCalls.kindOf(which);
    Class<?> error = errorOf(which);
    if (which.owner() == BuiltIn.Owner.INSTANCEOF) {
      return isInstance(which);
    } else if (error == JsError.AggregateError.class) {
      List<Value> all =
          new ArrayList<>(List.of(frame.arrays.spread(given(0), listOf(Value.ERROR))));
      all.addAll(errorArguments(frame, arguments.subList(1, arguments.size())));
      return frame.made(Value.ERROR, "new $T($L)", error, all);
    } else if (error != null) {
      return frame.made(Value.ERROR, "new $T($L)", error, errorArguments(frame, arguments));
    } else if (typed != null) {
      return new TypedArrayCalls(frame, node, wanted()).create(typed, which);
    } else if (locale != null) {
      return new LocaleCalls(frame, node).create(locale);
    }
    return which.owner() == BuiltIn.Owner.MATH
        ? new MathCalls(frame, node).call(which)
        : other(which);
  }

  private Value other(BuiltIn which) {
    String member = which.jsName();
    CollectionCalls collections = new CollectionCalls(frame, node, wanted());
    return switch (which) {
      case NEW_DATE, DATE_UTC, DATE_NOW, DATE_PARSE -> new DateCalls(frame, node).call(which);
      case NEW_PROMISE,
          PROMISE_ALL,
          PROMISE_ALL_SETTLED,
          PROMISE_ANY,
          PROMISE_RACE,
          PROMISE_REJECT,
          PROMISE_RESOLVE,
          GLOBAL_SET_TIMEOUT,
          GLOBAL_SET_INTERVAL,
          GLOBAL_CLEAR_TIMEOUT,
          GLOBAL_CLEAR_INTERVAL,
          GLOBAL_QUEUE_MICROTASK ->
          new PromiseCalls(frame, node, wanted()).call(which);
      case CONSOLE_LOG, CONSOLE_INFO, CONSOLE_WARN, CONSOLE_ERROR -> print(member);
      case CONSOLE_DEBUG -> print("log");
      case INTRINSIC_REQUIRE -> require();
      case INTRINSIC_LOAD ->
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
      case GLOBAL_STRING -> frame.operators.joined(arguments);
      case STRING_FROM_CHAR_CODE, STRING_FROM_CODE_POINT ->
          frame.callStatic(
              Value.STRING,
              JsStrings.class,
              member,
              spreads() ? new Value[] {listed()} : numbers());
      case GLOBAL_ENCODE_URI,
          GLOBAL_ENCODE_URI_COMPONENT,
          GLOBAL_DECODE_URI,
          GLOBAL_DECODE_URI_COMPONENT,
          GLOBAL_BTOA,
          GLOBAL_ATOB ->
          frame.callStatic(Value.STRING, Encodings.class, member, asText(0));
      case NEW_TEXT_ENCODER, NEW_TEXT_DECODER ->
          coder(which == BuiltIn.NEW_TEXT_ENCODER ? Library.TEXT_ENCODER : Library.TEXT_DECODER);
      case GLOBAL_REG_EXP, NEW_REG_EXP, INTRINSIC_REGEX_LITERAL ->
          new PatternCalls(frame, node).create();
      case GLOBAL_BIGINT -> new BigIntegers(frame).of(frame.expressions.of(given(0)));
      case BIGINT_AS_INT_N, BIGINT_AS_UINT_N ->
          frame.callStatic(
              BigIntegers.TYPE,
              JsBigInts.class,
              member,
              passed(null, Value.DOUBLE, BigIntegers.TYPE));
      case GLOBAL_SYMBOL ->
          frame.made(
              SYMBOL,
              "new $T($L)",
              JsSymbol.class,
              arguments.isEmpty() ? Value.constant("") : asText(0));
      case SYMBOL_FOR -> frame.callStatic(SYMBOL, JsSymbol.class, "shared", asText(0));
      case GLOBAL_STRUCTURED_CLONE -> cloned();
      case GLOBAL_NUMBER ->
          arguments.isEmpty()
              ? Value.constant(0.0)
              : frame.callStatic(
                  Value.DOUBLE, Js.class, "number", frame.expressions.stored(given(0)));
      case GLOBAL_BOOLEAN -> frame.operators.condition(given(0));
      case GLOBAL_PARSE_INT, NUMBER_PARSE_INT, GLOBAL_PARSE_FLOAT, NUMBER_PARSE_FLOAT ->
          frame.callStatic(
              Value.DOUBLE,
              JsNumbers.class,
              member,
              arguments.size() == 1
                  ? new Value[] {asText(0)}
                  : new Value[] {asText(0), orDefault(1, 0.0, Value.DOUBLE)});
      case GLOBAL_IS_NAN, GLOBAL_IS_FINITE ->
          frame.callStatic(Value.BOOLEAN, Double.class, member, numbers());
      case NUMBER_IS_NAN, NUMBER_IS_FINITE -> ofNumber(Double.class, member);
      case NUMBER_IS_INTEGER, NUMBER_IS_SAFE_INTEGER -> ofNumber(JsNumbers.class, member);
      case JSON_STRINGIFY -> new JsonCalls(frame, node, wanted()).stringify();
      case JSON_PARSE -> new JsonCalls(frame, node, wanted()).parse();
      case OBJECT_KEYS, OBJECT_VALUES, OBJECT_ENTRIES -> collections.listed(which);
      case OBJECT_FROM_ENTRIES, NEW_MAP -> collections.fromEntries(which == BuiltIn.NEW_MAP);
      case OBJECT_ASSIGN -> collections.assign();

      case OBJECT_CREATE -> collections.bareObject();
      case OBJECT_IS ->
          frame.callStatic(
              Value.BOOLEAN,
              Js.class,
              member,
              frame.expressions.stored(given(0)),
              frame.expressions.stored(given(1)));
      case OBJECT_FREEZE, OBJECT_SEAL, OBJECT_PREVENT_EXTENSIONS ->
          frame.expressions.of(given(0), wanted());
      case OBJECT_HAS_OWN ->
          frame.comparisons.has(new Expr.Binary(node.span(), given(1), Comparisons.OWN, given(0)));
      case NEW_SET -> collections.newSet(JsSet.class);
      case NEW_WEAK_SET -> collections.newSet(JsWeakSet.class);
      case NEW_WEAK_MAP -> collections.newWeakMap();
      case GLOBAL_ARRAY, NEW_ARRAY, INTRINSIC_SPARSE ->
          new ArrayFactories(frame, node, wanted()).create(which == BuiltIn.INTRINSIC_SPARSE);
      case ARRAY_FROM -> new ArrayFactories(frame, node, wanted()).from();
      case ARRAY_OF -> frame.arrays.list(arguments, result(Library.LIST));
      case ARRAY_IS_ARRAY -> isInstance(BuiltIn.INSTANCEOF_ARRAY);
      default -> throw unknown(which);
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

      values.add(
          arguments.size() == 1 && value.type().equals(Value.NEVER)
              ? frame.narrowing.cast(value, Value.ANY)
              : value);
    }
    return frame.callStatic(Value.VOID, Console.class, method, values.toArray(Value[]::new));
  }

  private Value isInstance(BuiltIn which) {
    Value value = frame.expressions.of(given(0));
    if (which.isOneOf(
            BuiltIn.INSTANCEOF_MAP, BuiltIn.INSTANCEOF_WEAK_MAP, BuiltIn.INSTANCEOF_WEAK_SET)
        || (which == BuiltIn.INSTANCEOF_DATE && frame.states.isDynamic(value))) {
      return frame.callStatic(
          Value.BOOLEAN,
          Js.class,
          "isInstance",
          frame.states.stored(value),
          Value.constant(which.jsName()));
    }
    Library kind =
        switch (which) {
          case INSTANCEOF_REG_EXP -> Library.REG_EXP;
          case INSTANCEOF_ARRAY -> Library.LIST;
          case INSTANCEOF_DATE -> Library.INSTANT;
          case INSTANCEOF_SET -> Library.SET;
          case INSTANCEOF_PROMISE -> Library.FUTURE;
          default -> Objects.requireNonNullElse(TypedArrayCalls.kindOf(which), Library.ERROR);
        };
    if (kind == Library.ERROR && which != BuiltIn.INSTANCEOF_ERROR) {
      return frame.pure(
          Value.BOOLEAN,
          Binds.RELATION,
          "$L instanceof $T",
          frame.callStatic(Value.ANY, Js.class, "viewed", frame.states.stored(value)),
          Objects.requireNonNull(errorOf(which)));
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
