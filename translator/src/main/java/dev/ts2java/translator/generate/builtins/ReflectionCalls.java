package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsClass;
import dev.ts2java.runtime.js.JsObjects;
import dev.ts2java.runtime.js.JsRegExp;
import dev.ts2java.runtime.js.JsSymbol;
import dev.ts2java.runtime.js.LocalClasses;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the built-ins that take and give values of any type, such as {@code Reflect.get}. */
final class ReflectionCalls extends ExpressionPart {
  private final Expr.Call node;

  ReflectionCalls(Frame frame, Expr.Call node) {
    super(frame);
    this.node = node;
  }

  Value call(BuiltIn which) {
    JavaType object = JavaType.of(Library.OBJECT);
    return switch (which) {
      case DYNAMIC_VALUE -> argument(0).typed(Value.ANY);
      case DYNAMIC_CLASS ->
          node.arguments().get(0) instanceof Expr.ClassName it
              ? Java.callStatic(
                  Effect.READS,
                  object,
                  JsClass.class,
                  "of",
                  Java.classLiteral(plan.plan().get(it.definition()).type()))
              : Java.callStatic(Effect.READS, object, JsClass.class, "builtIn", argument(0));
      case DYNAMIC_SYMBOL ->
          Java.callStatic(
              Effect.READS, JavaType.of(Library.SYMBOL), JsSymbol.class, "wellKnown", argument(0));
      case DYNAMIC_LAST_MATCH ->
          Java.callStatic(
              Effect.WRITES,
              Value.STRING,
              JsRegExp.class,
              "lastGroup",
              expressions().of(node.arguments().get(0)));
      case DYNAMIC_ENVIRONMENT ->
          Java.callStatic(
              Effect.READS,
              Value.STRING.in(NullState.NULLABLE_OPTIONAL),
              System.class,
              "getenv",
              expressions().to(node.arguments().get(0), Value.STRING));
      case DYNAMIC_CLOSURE -> call(LocalClasses.class, which, 3).typed(object);
      case DYNAMIC_ADOPT, DYNAMIC_STATIC_METHOD, DYNAMIC_STATIC_GETTER, DYNAMIC_STATIC_SETTER ->
          call(LocalClasses.class, which, node.arguments().size());
      default -> {
        Value disposal = new DisposalCalls(frame, node).call(which);
        yield disposal != null ? disposal : ofObjects(which);
      }
    };
  }

  private Value ofObjects(BuiltIn which) {
    int count =
        switch (which) {
          case OBJECT_GET_PROTOTYPE_OF,
              OBJECT_GET_OWN_PROPERTY_NAMES,
              OBJECT_GET_OWN_PROPERTY_SYMBOLS,
              REFLECT_GET_PROTOTYPE_OF,
              REFLECT_OWN_KEYS ->
              1;
          case OBJECT_DEFINE_PROPERTY, REFLECT_SET, REFLECT_APPLY, DYNAMIC_DEFINE_METHOD -> 3;
          default -> 2;
        };
    if (node.arguments().size() > count) {
      throw Refusal.BUILT_IN_ARGUMENTS.of();
    }
    return call(JsObjects.class, which, count);
  }

  private Value call(Class<?> home, BuiltIn which, int count) {
    frame.warnOfAny();
    List<Value> all = new ArrayList<>(List.of(frame.addedCheck()));
    IntStream.range(0, count).forEach(i -> all.add(argument(i)));
    return Java.callStatic(Effect.WRITES, Value.ANY, home, which.jsName(), all);
  }

  private Value argument(int position) {
    return position < node.arguments().size()
        ? expressions().to(node.arguments().get(position), Value.ANY)
        : states().nothing(Value.ANY, false);
  }
}
