package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the functions of {@code JSON}. */
final class JsonCalls extends BuiltInCall {
  JsonCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  Value stringify() {
    List<Value> all = new ArrayList<>(List.of(expressions().stored(given(0))));
    if (arguments.size() > 1 && !(given(1) instanceof Expr.Nothing)) {
      all.add(listsKeys() ? expressions().present(given(1)) : replacer());
      all.add(arguments.size() > 2 ? expressions().stored(given(2)) : Value.constant(""));
    } else if (arguments.size() > 2) {
      Value indent = expressions().of(given(2));
      all.add(
          indent.state() == NullState.PLAIN && (indent.isNumber() || indent.is(Library.STRING))
              ? indent
              : Java.callStatic(Value.STRING, Json.class, "gap", states().stored(indent)));
    }
    return Java.callStatic(Value.STRING, Json.class, "stringify", all.toArray(Value[]::new));
  }

  private boolean listsKeys() {
    Expr second = given(1);
    return second instanceof Expr.ArrayOf
        || second instanceof Expr.Call
        || (second instanceof Expr.Read it && frame.valueOf(it.variable()).is(Library.LIST));
  }

  private Value replacer() {
    return function(1, List.of(Value.STRING, Value.ANY), Value.ANY, false);
  }

  /** Text is read as the type that it is said to be, and refused where it is not that. */
  Value parse() {
    if (arguments.size() > 1) {
      return Java.callStatic(
          Value.ANY, Json.class, "revive", argument(0, Value.STRING), replacer());
    }
    Value text = passed(null, Value.STRING)[0];
    JavaType wanted = wanted();
    if (wanted == null
        || plan.formOf(wanted) == null
        || !wanted.arguments().isEmpty()
        || wanted.state() != NullState.PLAIN) {
      return Java.callStatic(Value.ANY, Json.class, "parse", text);
    }
    frame.note(Check.JSON);
    return Java.callStatic(
        Effect.READS, wanted, Json.class, "parse", text, Java.classLiteral(wanted));
  }
}
