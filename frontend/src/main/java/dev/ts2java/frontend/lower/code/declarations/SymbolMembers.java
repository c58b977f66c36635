package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.expressions.DynamicLowering;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the members of a class whose keys are symbols. Java has no name for them, so the runtime
 * keeps a field beside its object, and a method beside its class.
 */
public final class SymbolMembers {
  /** The language reads this by itself, in places where the translated code would not. */
  private static final String NOT_HONOURED = "Symbol.isConcatSpreadable";

  private final CodeLowering code;
  private final int definition;

  SymbolMembers(CodeLowering code, int definition) {
    this.code = code;
    this.definition = definition;
  }

  /** The key of a member that is one of these; null for any other. */
  public static @Nullable Expression keyOf(@Nullable PropertyName name, CodeLowering code) {
    return name instanceof PropertyName.Computed it
            && code.literals.textOf(it) == null
            && !code.builtIns.isSymbol(it, Function.STRING_TAG)
            && !NOT_HONOURED.equals(code.builtIns.nameOf(it.expression()))
        ? it.expression()
        : null;
  }

  /** What gives a field its first value. */
  Stmt store(Expression key, Expr value, boolean isStatic) {
    Span span = key.span();
    Expr owner = isStatic ? type(span) : new Expr.Self(span, Expr.Self.Of.CLASS);
    return new Stmt.Evaluate(
        span,
        new Expr.Assign(
            span, DynamicLowering.element(span, owner, code.expressions.lower(key)), "", value));
  }

  /** What a method is called in Java: after the words of its key. */
  public static String nameOf(Expression key) {
    return "symbol " + key.span().text().replaceFirst("^Symbol(\\.for)?", "");
  }

  /** What tells the runtime which symbol a method or a getter has. */
  Stmt register(Expression key, Function method) {
    Span span = key.span();
    if (method.is(Function.Trait.SETTER)) {
      throw Refusal.COMPUTED_NAME.of();
    }
    return new Stmt.Evaluate(
        span,
        DynamicLowering.call(
            span,
            BuiltIn.DYNAMIC_DEFINE_METHOD,
            type(span),
            code.expressions.lower(key),
            new Expr.Constant(span, method.name(), null)));
  }

  private Expr type(Span span) {
    return DynamicLowering.call(span, BuiltIn.DYNAMIC_CLASS, new Expr.ClassName(span, definition));
  }
}
