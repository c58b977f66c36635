package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a call of a value of type {@code any}, or of one of its methods. */
final class DynamicCalls extends ExpressionPart {
  /** The methods that only strings have, only arrays, both, and numbers. */
  private static final Set<BuiltIn> OF_STRINGS =
      EnumSet.of(
          BuiltIn.STRING_TO_UPPER_CASE,
          BuiltIn.STRING_TO_LOWER_CASE,
          BuiltIn.STRING_TRIM,
          BuiltIn.STRING_TRIM_START,
          BuiltIn.STRING_TRIM_END,
          BuiltIn.STRING_STARTS_WITH,
          BuiltIn.STRING_ENDS_WITH,
          BuiltIn.STRING_CHAR_AT,
          BuiltIn.STRING_CHAR_CODE_AT,
          BuiltIn.STRING_PAD_START,
          BuiltIn.STRING_PAD_END,
          BuiltIn.STRING_SUBSTR,
          BuiltIn.STRING_SUBSTRING,
          BuiltIn.STRING_SPLIT,
          BuiltIn.STRING_REPLACE,
          BuiltIn.STRING_REPLACE_ALL,
          BuiltIn.STRING_REPEAT,
          BuiltIn.STRING_LOCALE_COMPARE,
          BuiltIn.STRING_MATCH);

  private static final Set<BuiltIn> OF_ARRAYS =
      EnumSet.of(
          BuiltIn.ARRAY_PUSH,
          BuiltIn.ARRAY_POP,
          BuiltIn.ARRAY_SHIFT,
          BuiltIn.ARRAY_UNSHIFT,
          BuiltIn.ARRAY_SPLICE,
          BuiltIn.ARRAY_SORT,
          BuiltIn.ARRAY_REVERSE,
          BuiltIn.ARRAY_JOIN,
          BuiltIn.ARRAY_MAP,
          BuiltIn.ARRAY_FLAT_MAP,
          BuiltIn.ARRAY_FILTER,
          BuiltIn.ARRAY_FOR_EACH,
          BuiltIn.ARRAY_SOME,
          BuiltIn.ARRAY_EVERY,
          BuiltIn.ARRAY_FIND,
          BuiltIn.ARRAY_FIND_LAST,
          BuiltIn.ARRAY_FIND_INDEX,
          BuiltIn.ARRAY_FIND_LAST_INDEX,
          BuiltIn.ARRAY_REDUCE,
          BuiltIn.ARRAY_REDUCE_RIGHT);
  private static final Set<BuiltIn> OF_BOTH =
      EnumSet.of(
          BuiltIn.ARRAY_SLICE,
          BuiltIn.ARRAY_AT,
          BuiltIn.ARRAY_INCLUDES,
          BuiltIn.ARRAY_INDEX_OF,
          BuiltIn.ARRAY_LAST_INDEX_OF);
  private static final Set<BuiltIn> OF_NUMBERS =
      EnumSet.of(BuiltIn.NUMBER_TO_FIXED, BuiltIn.NUMBER_TO_PRECISION, BuiltIn.NUMBER_TO_STRING);

  private final Expr.Call node;

  DynamicCalls(Frame frame, Expr.Call node) {
    super(frame);
    this.node = node;
  }

  Value function(Value function) {
    return call("call", List.of(states().stored(function), frame.addedCheck()));
  }

  /**
   * A method that only one kind of built-in has says what the value is, unless a class has it too.
   */
  Value method(Value owner, String name) {
    JavaType list = JavaType.of(Library.LIST, Value.ANY);
    // Maps, sets and typed arrays have these too.
    boolean own =
        List.of("forEach", "slice").contains(name)
            || plan.plan().classes().values().stream()
                .anyMatch(
                    it ->
                        it.form() instanceof Form.Data data
                            && data.methods().stream()
                                .anyMatch(method -> method.key().equals(name)));
    JavaType type =
        OF_STRINGS.contains(BuiltIn.method(BuiltIn.Owner.STRING, name))
            ? Value.STRING
            : OF_ARRAYS.contains(BuiltIn.method(BuiltIn.Owner.ARRAY, name))
                ? list
                : OF_NUMBERS.contains(BuiltIn.method(BuiltIn.Owner.NUMBER, name))
                    ? Value.DOUBLE
                    : null;
    if (type == null && !OF_BOTH.contains(BuiltIn.method(BuiltIn.Owner.ARRAY, name))) {
      return method(owner, Value.constant(name));
    } else if (own && list.equals(type) && !takesArguments(name)) {
      return method(owner, Value.constant(name));
    } else if (type != null && (!own || name.equals("toString"))) {
      return as(owner, type, name);
    }
    return frame.prelude.holding(
        owner,
        "value",
        held -> {
          Supplier<Value> other = () -> method(held, Value.constant(name));
          Supplier<Value> text =
              () ->
                  type == null || !type.equals(list)
                      ? joins()
                          .either(
                              comparisons().isOfKind(held, "string"),
                              () -> stored(as(held, Value.STRING, name)),
                              other,
                              null)
                      : other.get();
          return joins()
              .either(
                  Java.callStatic(Value.BOOLEAN, Js.class, "isArray", held),
                  type == null || type.equals(list) ? () -> stored(as(held, list, name)) : other,
                  text,
                  null);
        });
  }

  /** Whether an array's method could be meant, by the number of the arguments. */
  private boolean takesArguments(String name) {
    int count = node.arguments().size();
    return switch (name) {
      case "push", "unshift", "splice" -> true;
      case "pop", "shift", "reverse" -> count == 0;
      case "sort", "join" -> count < 2;
      case "reduce", "reduceRight" -> count == 1 || count == 2;
      default -> count == 1;
    };
  }

  Value method(Value owner, Value key) {
    return call("invoke", List.of(states().stored(owner), key, frame.addedCheck()));
  }

  private Value stored(Value value) {
    return coercions().to(value, Value.ANY);
  }

  private Value as(Value owner, JavaType type, String name) {
    return calls().method(coercions().to(owner, type), name, node, null);
  }

  private Value call(String method, List<Value> first) {
    frame.warnOfAny();
    List<Value> all = new ArrayList<>(first);
    if (node.arguments().stream().anyMatch(Expr.Spread.class::isInstance)) {
      all.add(
          Java.callStatic(
              Value.ANY,
              Dynamic.class,
              "arguments",
              arrays().list(node.arguments(), JavaType.of(Library.LIST, Value.ANY))));
    } else {
      node.arguments().forEach(it -> all.add(expressions().to(it, Value.ANY)));
    }
    return Java.callStatic(Value.ANY, Dynamic.class, method, all.toArray(Value[]::new));
  }

  /**
   * {@code JSON.parse(JSON.stringify(value))} of a type variable's value; null for any other call.
   */
  @Nullable Value genericCopy() {
    Expr inner = soleArgument(node, BuiltIn.JSON_PARSE);
    Expr source = inner == null ? null : soleArgument(inner, BuiltIn.JSON_STRINGIFY);
    JavaType type =
        source == null || SideEffects.in(source) ? null : plan.stored(source.valueType());
    return source != null && type != null && type.base() instanceof JavaType.Variable
        ? Java.callStatic(type, Dynamic.class, "copyAsJson", expressions().of(source))
        : null;
  }

  private static @Nullable Expr soleArgument(Expr node, BuiltIn builtIn) {
    return node instanceof Expr.Call call
            && call.callee() instanceof Expr.BuiltIn it
            && it.which() == builtIn
            && call.arguments().size() == 1
        ? call.arguments().get(0)
        : null;
  }
}
