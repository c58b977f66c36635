package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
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
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.generate.expressions.BigIntegers;
import dev.ts2java.translator.generate.expressions.Comparisons;
import dev.ts2java.translator.generate.expressions.Invocations;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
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
    if (UrlCalls.CALLS.contains(which)) {
      return new UrlCalls(frame, node).call(which);
    } else if (which.owner() == BuiltIn.Owner.INSTANCEOF) {
      return node.typeArguments().isEmpty()
          ? isInstance(which)
          : new BufferCalls(frame, node)
              .isInstance(which, plan.of(node.typeArguments().get(0).type()));
    } else if (error == JsError.AggregateError.class) {
      List<Value> all = new ArrayList<>(List.of(arrays().spread(given(0), listOf(Value.ERROR))));
      all.addAll(new Invocations(frame).errorArguments(arguments.subList(1, arguments.size())));
      return Java.create(Java.type(error), all).typed(Value.ERROR);
    } else if (error != null) {
      return Java.create(Java.type(error), new Invocations(frame).errorArguments(arguments))
          .typed(Value.ERROR);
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
          Java.callStatic(
              Effect.WRITES,
              Value.VOID,
              Js.class,
              "load",
              Java.classLiteral(
                  plan.plan()
                      .get(
                          given(0) instanceof Expr.ModuleName it
                              ? -1 - it.position()
                              : ((Expr.ClassName) given(0)).definition())
                      .type()));
      case GLOBAL_STRING -> operators().joined(arguments);
      case STRING_FROM_CHAR_CODE, STRING_FROM_CODE_POINT ->
          Java.callStatic(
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
          Java.callStatic(Value.STRING, Encodings.class, member, asText(0));
      case NEW_TEXT_ENCODER,
          NEW_TEXT_DECODER,
          NEW_ARRAY_BUFFER,
          NEW_DATA_VIEW,
          ARRAY_BUFFER_IS_VIEW ->
          new BufferCalls(frame, node).call(which);
      case GLOBAL_REG_EXP, NEW_REG_EXP, INTRINSIC_REGEX_LITERAL ->
          new PatternCalls(frame, node).create();
      case CRYPTO_RANDOM_UUID ->
          Java.callStatic(Effect.WRITES, Java.type(UUID.class), UUID.class, member)
              .call(Effect.READS, Value.STRING, "toString");
      case GLOBAL_BIGINT -> new BigIntegers(frame).of(expressions().of(given(0)));
      case BIGINT_AS_INT_N, BIGINT_AS_UINT_N ->
          Java.callStatic(
              Value.BIG_INTEGER,
              JsBigInts.class,
              member,
              passed(null, Value.DOUBLE, Value.BIG_INTEGER));
      case GLOBAL_SYMBOL ->
          Java.create(
                  Java.type(JsSymbol.class), arguments.isEmpty() ? Value.constant("") : asText(0))
              .typed(SYMBOL);
      case SYMBOL_FOR -> Java.callStatic(SYMBOL, JsSymbol.class, "shared", asText(0));
      case GLOBAL_STRUCTURED_CLONE -> cloned();
      case GLOBAL_NUMBER ->
          arguments.isEmpty()
              ? Value.constant(0.0)
              : operators().unary(new Expr.Unary(node.span(), "+", given(0)));
      case GLOBAL_BOOLEAN -> operators().condition(given(0));
      case GLOBAL_PARSE_INT, NUMBER_PARSE_INT, GLOBAL_PARSE_FLOAT, NUMBER_PARSE_FLOAT ->
          Java.callStatic(
              Value.DOUBLE,
              JsNumbers.class,
              member,
              arguments.size() == 1
                  ? new Value[] {asText(0)}
                  : new Value[] {asText(0), orDefault(1, 0.0, Value.DOUBLE)});
      case GLOBAL_IS_NAN, GLOBAL_IS_FINITE ->
          Java.callStatic(Value.BOOLEAN, Double.class, member, numbers());
      case NUMBER_IS_NAN, NUMBER_IS_FINITE -> ofNumber(Double.class, member);
      case NUMBER_IS_INTEGER, NUMBER_IS_SAFE_INTEGER -> ofNumber(JsNumbers.class, member);
      case JSON_STRINGIFY -> new JsonCalls(frame, node, wanted()).stringify();
      case JSON_PARSE -> new JsonCalls(frame, node, wanted()).parse();
      case OBJECT_KEYS, OBJECT_VALUES, OBJECT_ENTRIES -> collections.listed(which);
      case OBJECT_FROM_ENTRIES, NEW_MAP -> collections.fromEntries(which == BuiltIn.NEW_MAP);
      case OBJECT_ASSIGN -> collections.assign();

      case OBJECT_IS ->
          Java.callStatic(
              Value.BOOLEAN,
              Js.class,
              member,
              expressions().stored(given(0)),
              expressions().stored(given(1)));
      case OBJECT_FREEZE, OBJECT_SEAL, OBJECT_PREVENT_EXTENSIONS ->
          expressions().of(given(0), wanted());
      case OBJECT_HAS_OWN ->
          comparisons().has(new Expr.Binary(node.span(), given(1), Comparisons.OWN, given(0)));
      case NEW_SET -> collections.newSet(JsSet.class);
      case NEW_WEAK_SET -> collections.newSet(JsWeakSet.class);
      case NEW_WEAK_MAP -> collections.newWeakMap();
      case INTRINSIC_HOLES -> new ArrayFactories(frame, node, wanted()).withHoles();
      case GLOBAL_ARRAY, NEW_ARRAY, INTRINSIC_SPARSE ->
          new ArrayFactories(frame, node, wanted()).create(which == BuiltIn.INTRINSIC_SPARSE);
      case ARRAY_FROM -> new ArrayFactories(frame, node, wanted()).from();
      case ARRAY_OF -> arrays().list(arguments, result(Library.LIST));
      case ARRAY_IS_ARRAY -> isInstance(BuiltIn.INSTANCEOF_ARRAY);
      default -> throw unknown(which);
    };
  }

  private Value cloned() {
    Value value = states().stored(expressions().of(given(0), wanted()));
    if (plan.formOf(value.content()) instanceof Form.Data it && it.kind() == Form.Kind.CLASS) {
      throw Refusal.CLONE_OF_INSTANCE.of();
    }
    return Java.callStatic(
        value.is(Library.INT) ? Value.DOUBLE : value.type(), Js.class, "structuredClone", value);
  }

  /** A test that is false for what is no number. */
  private Value ofNumber(Class<?> home, String name) {

    Value value = expressions().of(given(0));
    return value.isNumber() && value.state() == NullState.PLAIN
        ? Java.callStatic(Value.BOOLEAN, home, name, value)
        : frame.prelude.holding(
            value,
            Temporaries.nameFor(given(0)),
            held ->
                Java.and(
                    comparisons().isOfKind(held, "number"),
                    () ->
                        Java.callStatic(
                            Value.BOOLEAN, home, name, coercions().to(held, Value.DOUBLE))));
  }

  private Value require() {
    Value value = expressions().of(given(0));
    return Java.callStatic(
        Value.VOID,
        Objects.class,
        "requireNonNull",
        value,
        lambdas()
            .lambda(
                Function.returning(List.of(), given(1)),
                Signature.plain("", List.of(), Value.STRING),
                false));
  }

  private Value print(String method) {
    if (arguments.stream().anyMatch(Expr.Spread.class::isInstance)) {
      return Java.callStatic(
          Value.VOID,
          Console.class,
          method,
          arrays()
              .list(arguments, listOf(Value.ANY))
              .call(Effect.READS, Java.type(Object[].class), "toArray"));
    }
    List<Value> values = new ArrayList<>();
    for (Expr argument : arguments) {
      Value value = expressions().stored(argument);
      values.add(
          arguments.size() == 1 && value.type().equals(Value.NEVER)
              ? narrowing().cast(value, Value.ANY)
              : value);
    }
    return Java.callStatic(Value.VOID, Console.class, method, values.toArray(Value[]::new));
  }

  private Value isInstance(BuiltIn which) {
    Value value = expressions().of(given(0));
    if (which.isOneOf(
        BuiltIn.INSTANCEOF_MAP, BuiltIn.INSTANCEOF_WEAK_MAP, BuiltIn.INSTANCEOF_WEAK_SET)) {
      return Java.callStatic(
          Value.BOOLEAN,
          Js.class,
          "isInstance",
          states().stored(value),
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
      return Value.of(
          Value.BOOLEAN,
          new JavaExpr.InstanceOf(
              Java.callStatic(Value.ANY, Js.class, "viewed", states().stored(value)),
              Java.type(Objects.requireNonNull(errorOf(which))),
              null));
    }
    Predicate<JavaType> fits =
        it ->
            Objects.requireNonNullElse(plan.collectionAbove(it), it).base() == kind
                || (kind == Library.INSTANT && Shapes.isDate(it))
                || (kind == Library.LIST
                    && (it.base() == Library.REG_EXP_MATCH
                        || plan.formOf(it) instanceof Form.Tuple))
                || (kind == Library.ERROR && plan.isSubtype(it, Value.ERROR));
    if (plan.formOf(value.content()) instanceof Form.Union) {
      return narrowing().isOneOf(value, it -> fits.test(it.content()));
    } else if (!states().isDynamic(value)
        && (fits.test(value.content()) || !mayHideBuiltIn(value.content()))) {
      return fits.test(value.content())
          ? states().isThere(value)
          : expressions().thenGives(value, Value.constant(false));
    }
    return kind == Library.LIST
        ? Java.callStatic(Value.BOOLEAN, Js.class, "isArray", states().stored(value))
        : kind == Library.INSTANT
            ? Java.callStatic(
                Value.BOOLEAN,
                Js.class,
                "isInstance",
                states().stored(value),
                Value.constant(which.jsName()))
            : comparisons().isInstance(value, JavaType.of(kind));
  }

  /** Whether a type says less of its values than which built-in they are. */
  private boolean mayHideBuiltIn(JavaType type) {
    return type.base() instanceof JavaType.Variable
        || type.base() == Library.ITERABLE
        || plan.mayBeView(type);
  }
}
