package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.expressions.DynamicLowering;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Type;
import java.util.List;

/** Lowers an object with {@code [Symbol.asyncIterator]} for a loop or a {@code yield*}. */
final class AsyncSources {
  private AsyncSources() {}

  /** Whether it is such an object of the program, and none of the runtime's async iterators. */
  static boolean isOne(Expression source, CodeLowering code) {
    List<Type> members = code.types.members(code.typeOf(source));
    return !members.isEmpty()
        && members.stream()
            .allMatch(
                it ->
                    code.types.shapeOf(it).properties().values().stream()
                        .anyMatch(
                            each ->
                                each.key() instanceof Type.UniqueSymbol
                                    && Keys.label(each.name()).equals("[Symbol.asyncIterator]")))
        && !code.expressionTypes.isAsyncIterable(source);
  }

  /** The runtime looks its methods up, and checks each item. */
  static Expr asIterator(Expr source, TypeUse item) {
    return new Expr.Cast(
        source.span(),
        DynamicLowering.untyped(source),
        TypeUse.of(new DataType.Sequence(DataType.SequenceKind.ASYNC_ITERATOR, item)));
  }
}
