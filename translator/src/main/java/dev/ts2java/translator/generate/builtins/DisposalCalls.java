package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import org.jspecify.annotations.Nullable;

/** Writes the calls that {@code using} declarations are lowered to. */
final class DisposalCalls extends ExpressionPart {
  private static final JavaType DISPOSAL = JavaType.of(Library.DISPOSAL);

  private final Expr.Call node;

  DisposalCalls(Frame frame, Expr.Call node) {
    super(frame);
    this.node = node;
  }

  /** Null for any other built-in. */
  @Nullable Value call(BuiltIn which) {
    return switch (which) {
      case DISPOSAL_OPEN -> Java.create(DISPOSAL);
      case DISPOSAL_USE, DISPOSAL_USE_ASYNC ->
          method(
              which,
              Value.VOID,
              expressions().to(node.arguments().get(1), Value.ANY),
              frame.addedCheck());
      case DISPOSAL_FAILED ->
          method(which, Value.ERROR, expressions().thrown(node.arguments().get(1)));
      case DISPOSAL_WAITS -> method(which, Value.BOOLEAN);
      case DISPOSAL_CLOSE -> method(which, Value.VOID);
      case DISPOSAL_CLOSE_ASYNC -> method(which, JavaType.of(Library.FUTURE, Value.ANY));
      default -> null;
    };
  }

  private Value method(BuiltIn which, JavaType result, Value... arguments) {
    return expressions()
        .of(node.arguments().get(0))
        .call(Effect.WRITES, result, which.jsName(), arguments);
  }
}
