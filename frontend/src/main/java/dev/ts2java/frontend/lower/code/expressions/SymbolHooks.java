package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the places where the language hands its work to a method under one of its symbols. */
final class SymbolHooks {
  private static final Set<String> OF_STRINGS =
      Set.of("match", "matchAll", "replace", "replaceAll", "search", "split");

  private SymbolHooks() {}

  /** Whether the program gives a value a member under a symbol, such as {@code hasInstance}. */
  static boolean has(Expression value, String symbol, CodeLowering code) {
    return code.typings.has(value)
        && code.types.members(code.typeOf(value)).stream()
            .filter(Structured.class::isInstance)
            .flatMap(it -> code.types.shapeOf(it).properties().values().stream())
            .anyMatch(
                it ->
                    it.key() instanceof Type.UniqueSymbol
                        && Keys.label(it.name()).equals("[Symbol." + symbol + "]")
                        && code.types.names.isSource(it.origin().span().file()));
  }

  /** {@code text.split(splitter)} is {@code splitter[Symbol.split](text)}; null for other calls. */
  static @Nullable Expr ofString(Expression.Call node, CodeLowering code) {
    if (!(node.callee() instanceof Expression.Access method)
        || !OF_STRINGS.contains(method.name().text())
        || node.arguments().isEmpty()) {
      return null;
    }
    String symbol = method.name().text().replace("replaceAll", "replace");
    if (!has(node.arguments().get(0), symbol, code)
        || !code.types.isAssignable(code.typeOf(method.object()), Type.Intrinsic.STRING)) {
      return null;
    }
    Span span = node.span();
    Variable text = code.locals.made("text", DataTypes.STRING);
    Expr receiver = code.expressions.lower(method.object());
    List<Expr> arguments = new ArrayList<>(code.calls.arguments(node.arguments()));
    Expr hook =
        DynamicLowering.element(
            span,
            arguments.set(0, new Expr.Read(span, text)),
            DynamicLowering.call(
                span, BuiltIn.DYNAMIC_SYMBOL, new Expr.Constant(span, "Symbol." + symbol, null)));
    return new Expr.Let(
        span,
        text,
        receiver,
        code.dynamic.typed(node, new Expr.Call(span, hook, List.of(), arguments, null)));
  }
}
