package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import org.jspecify.annotations.Nullable;

/** Generates the calls and properties that the program does not declare. */
public interface BuiltInGenerator {
  /** A call of a built-in function or of the user's own Java; null for any other. */
  @Nullable Value function(Expr.Call node, @Nullable JavaType wanted);

  /** A call of a method; its result is {@code unused} in a statement of its own. */
  Value method(Value owner, String name, Expr.Call node, @Nullable JavaType wanted, boolean unused);

  /** A call of a value of type {@code any}. */
  Value dynamicCall(Value function, Expr.Call node);

  /** A call of the method that a value of any type has under a key. */
  Value dynamicCall(Value owner, Value key, Expr.Call node);

  Value property(Value owner, String key);
}
