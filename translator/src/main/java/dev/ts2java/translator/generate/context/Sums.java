package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import org.jspecify.annotations.Nullable;

/** Recognizes the callbacks of {@code reduce} that add numbers up. */
public final class Sums {
  private Sums() {}

  /** The {@code term} in {@code (sum, item) => sum + term}; null for any other function. */
  public static @Nullable Expr termOf(Function add) {
    if (add.parameters().size() != 2
        || add.parameters().stream().anyMatch(it -> it.variable().is(Variable.Trait.REASSIGNED))
        || add.body().size() != 1
        || !(add.body().get(0) instanceof Stmt.Return result)
        || !(result.value() instanceof Expr.Binary plus)
        || !plus.operator().equals("+")) {
      return null;
    }
    Variable sum = add.parameters().get(0).variable();
    return plus.left() instanceof Expr.Read it
            && it.variable().id() == sum.id()
            && plus.valueType().equals(TypeUse.of(DataType.Scalar.NUMBER))
            && !reads(plus.right(), sum)
        ? plus.right()
        : null;
  }

  /** Whether an expression may read a variable. */
  public static boolean reads(Expr node, Variable variable) {
    return variable.is(Variable.Trait.CAPTURED)
        || Operands.any(
            node, it -> it instanceof Expr.Read read && read.variable().id() == variable.id());
  }
}
