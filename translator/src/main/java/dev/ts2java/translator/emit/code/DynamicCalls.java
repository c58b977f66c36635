package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a call of a value of type {@code any}, or of one of its methods. */
final class DynamicCalls {
  private static final Pattern OF_STRINGS =
      Pattern.compile(
          "to(Upper|Lower)Case|trim(Start|End)?|(starts|ends)With|char(Code)?At|pad(Start|End)|substr(ing)?|split|replace(All)?|repeat|localeCompare|match");
  private static final Pattern OF_ARRAYS =
      Pattern.compile(
          "push|pop|shift|unshift|splice|sort|reverse|join|map|flatMap|filter|forEach|some|every|find(Last)?(Index)?|reduce(Right)?");
  private static final Pattern OF_BOTH = Pattern.compile("slice|at|includes|indexOf|lastIndexOf");

  private final Frame frame;
  private final Expr.Call node;

  DynamicCalls(Frame frame, Expr.Call node) {
    this.frame = frame;
    this.node = node;
  }

  Value function(Value function) {
    return call("call", List.of(frame.states.stored(function), frame.addedCheck()));
  }

  /**
   * A method that only one kind of built-in has says what the value is, unless a class has it too.
   */
  Value method(Value owner, String name) {
    JavaType list = JavaType.of(Library.LIST, Value.ANY);
    boolean own =
        frame.plan.plan().classes().values().stream()
            .anyMatch(
                it ->
                    it.form() instanceof Form.Data data
                        && data.methods().stream().anyMatch(method -> method.key().equals(name)));
    JavaType type =
        OF_STRINGS.matcher(name).matches()
            ? Value.STRING
            : OF_ARRAYS.matcher(name).matches()
                ? list
                : name.matches("toFixed|toPrecision|toString") ? Value.DOUBLE : null;
    if (type == null && !OF_BOTH.matcher(name).matches()) {
      return call(
          "invoke", List.of(frame.states.stored(owner), Value.constant(name), frame.addedCheck()));
    } else if (type != null && (!own || name.equals("toString"))) {
      return as(owner, type, name);
    }
    Order.Held held = frame.order.hold(owner, "value");
    Supplier<Value> other =
        () -> call("invoke", List.of(held.again(), Value.constant(name), frame.addedCheck()));
    Supplier<Value> text =
        () ->
            type == null || !type.equals(list)
                ? frame.choices.either(
                    frame.comparisons.isOfKind(held.again(), "string"),
                    () -> stored(as(held.again(), Value.STRING, name)),
                    other,
                    null)
                : other.get();
    return frame.choices.either(
        frame.callStatic(Value.BOOLEAN, Js.class, "isArray", held.first()),
        type == null || type.equals(list) ? () -> stored(as(held.again(), list, name)) : other,
        text,
        null);
  }

  private Value stored(Value value) {
    return frame.coercions.to(value, Value.ANY);
  }

  private Value as(Value owner, JavaType type, String name) {
    return frame.calls.method(frame.coercions.to(owner, type), name, node, null);
  }

  private Value call(String method, List<Value> first) {
    frame.warnOfAny();
    List<Value> all = new ArrayList<>(first);
    if (node.arguments().stream().anyMatch(Expr.Spread.class::isInstance)) {
      all.add(
          frame.callStatic(
              Value.ANY,
              Dynamic.class,
              "arguments",
              frame.arrays.list(node.arguments(), JavaType.of(Library.LIST, Value.ANY))));
    } else {
      node.arguments().forEach(it -> all.add(frame.expressions.to(it, Value.ANY)));
    }
    frame.loops.noteCall();
    return frame.callStatic(Value.ANY, Dynamic.class, method, all.toArray(Value[]::new));
  }

  /**
   * {@code JSON.parse(JSON.stringify(value))} of a type variable's value; null for any other call.
   */
  @Nullable Value genericCopy() {
    Expr inner = soleArgument(node, "JSON.parse");
    Expr source = inner == null ? null : soleArgument(inner, "JSON.stringify");
    Value value = source == null || Effects.in(source) ? null : frame.expressions.trial(source);
    return value != null && value.type().base() instanceof JavaType.Variable
        ? frame.callStatic(
            value.type(),
            Dynamic.class,
            "copyAsJson",
            frame.expressions.of(Objects.requireNonNull(source)))
        : null;
  }

  private static @Nullable Expr soleArgument(Expr node, String builtIn) {
    return node instanceof Expr.Call call
            && call.callee() instanceof Expr.BuiltIn it
            && it.name().equals(builtIn)
            && call.arguments().size() == 1
        ? call.arguments().get(0)
        : null;
  }
}
