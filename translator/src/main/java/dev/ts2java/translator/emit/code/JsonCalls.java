package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.translator.emit.Decisions.Check;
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
    List<Value> all = new ArrayList<>(List.of(frame.expressions.stored(given(0))));
    if (arguments.size() > 1 && !(given(1) instanceof Expr.Nothing)) {
      all.add(listsKeys() ? frame.expressions.present(given(1)) : replacer());
      all.add(arguments.size() > 2 ? frame.expressions.stored(given(2)) : Value.constant(""));
    } else if (arguments.size() > 2) {
      Value indent = frame.expressions.of(given(2));
      all.add(
          indent.state() == NullState.PLAIN && (indent.isNumber() || indent.is(Library.STRING))
              ? indent
              : frame.callStatic(Value.STRING, Json.class, "gap", frame.states.stored(indent)));
    }
    return frame.callStatic(Value.STRING, Json.class, "stringify", all.toArray(Value[]::new));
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
      return frame.callStatic(
          Value.ANY, Json.class, "revive", argument(0, Value.STRING), replacer());
    }
    Value text = passed(null, Value.STRING)[0];
    JavaType wanted = wanted();
    if (wanted == null
        || frame.plan.formOf(wanted) == null
        || !wanted.arguments().isEmpty()
        || wanted.state() != NullState.PLAIN) {
      return frame.callStatic(Value.ANY, Json.class, "parse", text);
    }
    frame.note(Check.JSON);
    return frame.query(wanted, "$T.parse($L, $T.class)", Json.class, text, wanted);
  }
}
