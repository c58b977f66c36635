package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Unions;
import java.util.List;

/**
 * A read that narrowing has left only null, undefined or {@code never} may go to a type that its
 * declared one does not fit, as in {@code if (text == null) return text;} where a list is returned.
 * No conversion leads there, so the read becomes the nothing that it is.
 */
public final class EmptyReads {
  private EmptyReads() {}

  /** The value of an expression, for a place of a type. */
  public static Expr fitting(Expression node, Expr value, Type target, CodeLowering code) {
    if (!(value instanceof Expr.Read
        || value instanceof Expr.Property
        || value instanceof Expr.Index)) {
      return value;
    }
    Typings.Typed typed = code.typings.of(node);
    List<Type> declared = valuesOf(typed.declared(), code);
    if (!valuesOf(typed.narrowed(), code).isEmpty()
        || declared.isEmpty()
        || valuesOf(target, code).isEmpty()
        || declared.stream().anyMatch(it -> code.types.isAssignable(it, target))
        || code.outline(node).writerOf(node) != null) {
      return value;
    }
    Span span = node.span();
    Expr isNull = new Expr.Nothing(span, true);
    Expr undefined = new Expr.Nothing(span, false);
    Expr failure = new Expr.Asserted(span, undefined);
    if (typed.nothing().isEmpty()) {
      return failure;
    }
    Expr nothing =
        typed.nothing().size() > 1
            ? new Expr.Conditional(
                span, new Expr.Binary(span, value, "===", isNull), isNull, undefined)
            : typed.nothing().contains(Typings.Nothing.NULL) ? isNull : undefined;
    // A call may have made the narrowing untrue.
    return Temporaries.isFixed(value)
        ? nothing
        : new Expr.Conditional(span, new Expr.Binary(span, value, "==", isNull), nothing, failure);
  }

  private static List<Type> valuesOf(Type type, CodeLowering code) {
    return code.types.members(type).stream()
        .filter(it -> !Unions.isNothing(it) && it != Type.Intrinsic.NEVER)
        .toList();
  }
}
