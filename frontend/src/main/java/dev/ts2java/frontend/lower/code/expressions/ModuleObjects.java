package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.ClassLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Lowers a module that is used as a value, as after {@code import * as all}, to an object. */
final class ModuleObjects {
  private ModuleObjects() {}

  /** Null where an export could change later, or is nothing that an object can hold. */
  static @Nullable Expr of(Symbol module, Expression node, CodeLowering code) {
    Span span = node.span();
    List<Expr.Entry> entries = new ArrayList<>();
    for (String name : new TreeSet<>(code.types.names.exportNames(module))) {
      Symbol symbol = code.types.names.export(module, name, Meaning.VALUE);
      if (symbol == null) {
        continue;
      }
      Expr value;
      if (code.functions.isOfModule(symbol)) {
        value = new Expr.Named(span, code.functions.idOf(symbol), symbol.name(), null);
      } else if (symbol.is(Declaration.ClassDeclaration.class)) {
        value = code.dynamic.classValue(symbol, ClassLowering.typeOf(symbol, code), span);
      } else if (symbol.variable() != null
          && !code.locals.of(symbol).is(Variable.Trait.REASSIGNED)) {
        value = new Expr.Read(span, code.locals.of(symbol));
      } else {
        return null;
      }
      entries.add(new Expr.Entry(name, null, value));
    }
    return DynamicLowering.untyped(new Expr.ObjectOf(span, entries, DataType.Scalar.ANYTHING));
  }
}
