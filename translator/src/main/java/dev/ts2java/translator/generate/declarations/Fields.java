package dev.ts2java.translator.generate.declarations;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.ExpressionPart;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import org.jspecify.annotations.Nullable;

/** Generates the fields of modules and classes. */
final class Fields extends ExpressionPart {
  Fields(Frame frame) {
    super(frame);
  }

  /** That of a field whose values the analysis has proved to be ints. */
  Value whole(Expr value, JavaType type) {
    return frame.prelude.around(() -> integers().proved(expressions().of(value), type));
  }

  /**
   * A field without an initializer that is not final starts as undefined, which only a wrapper has
   * to be told.
   */
  @Nullable Value initializer(@Nullable Expr value, JavaType type, boolean isFinal) {

    return value != null
        ? frame.prelude.around(() -> coercions().targeted(expressions().to(value, type)))
        : type.state().wraps() && !isFinal ? states().nothing(type, false) : null;
  }
}
