package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tests and the unwrapping of an {@code Optional} or a {@code Nullish}, in a Java tree. */
final class Presence {
  private Presence() {}

  /** The wrapper that a test asks for its value; null for any other test. */
  static @Nullable Value testedBy(Value test) {
    return test.code() instanceof JavaExpr.Call it
            && it.receiver().state().wraps()
            && (it.name().equals("isPresent") || it.name().equals("hasValue"))
        ? it.receiver()
        : null;
  }

  static boolean unwraps(Value value, Value wrapper) {
    return value.code() instanceof JavaExpr.Unwrap it && Syntax.same(it.operand(), wrapper);
  }

  /** The value of a wrapper, or else null. */
  static Value orNull(Value wrapper) {
    JavaType type = wrapper.type().content().in(NullState.NULLABLE);
    return wrapper.state() == NullState.OPTIONAL
        ? wrapper.call(Effect.PURE, type, "orElse", Value.NULL)
        : wrapper.call(Effect.PURE, type, "orNull");
  }

  static boolean isEmpty(Value value) {
    return value.code() instanceof JavaExpr.Call it && it.is(Optional.class, "empty");
  }

  /** The operands of a chain of one operator, such as {@code &&}, in their order. */
  static List<Value> operandsOf(Value chain, String operator) {
    if (!(chain.code() instanceof JavaExpr.Binary it) || !it.operator().equals(operator)) {
      return new ArrayList<>(List.of(chain));
    }
    List<Value> all = operandsOf(it.left(), operator);
    all.addAll(operandsOf(it.right(), operator));
    return all;
  }

  /** The other way round. */
  static Value joined(List<Value> operands, String operator) {
    Value all = operands.get(0);
    for (Value it : operands.subList(1, operands.size())) {
      all = Java.binary(Value.BOOLEAN, all, operator, it);
    }
    return all;
  }
}
