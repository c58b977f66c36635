package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the arrays that are {@code any[]} only because {@code new Array(length)} is, and that hold
 * nothing but numbers; and the variables without a type that take their elements.
 */
public final class NumberArrays {
  private final CodeLowering code;

  /**
   * The variables under examination, which count as numbers, or arrays of them, until a write shows
   * otherwise.
   */
  private final Set<Symbol> assumed = new HashSet<>();

  public NumberArrays(CodeLowering code) {
    this.code = code;
  }

  public TypeUse typeOf(Symbol symbol, TypeUse declared) {
    TypeUse number = TypeUse.of(DataType.Scalar.NUMBER);
    if (declared.type() instanceof DataType.ListOf it
        && it.element().type() == DataType.Scalar.ANYTHING) {
      return examined(() -> holdsNumbers(symbol))
          ? TypeUse.of(new DataType.ListOf(number, 0))
          : declared;
    }
    return declared.type() == DataType.Scalar.ANYTHING
            && examined(() -> isNumber(symbol) && assumed.stream().anyMatch(this::isMadeByLength))
        ? number
        : declared;
  }

  /** Whether it is an element of such an array. */
  boolean isElement(Expression node) {
    return node instanceof Expression.Element && examined(() -> isNumber(node));
  }

  private boolean examined(BooleanSupplier test) {
    assumed.clear();
    return test.getAsBoolean();
  }

  private Declaration.@Nullable Variable untyped(@Nullable Symbol symbol) {
    Binding.Identifier name = symbol == null ? null : symbol.variable();
    return name != null
            && code.parentOf(name) instanceof Declaration.Variable it
            && it.type() == null
            && code.outline(it).containerOf(it) != null
        ? it
        : null;
  }

  private boolean isMadeByLength(Symbol symbol) {
    Declaration.Variable variable = untyped(symbol);
    return variable != null
        && variable.initializer() instanceof Expression.New it
        && it.arguments().size() == 1
        && code.builtIns.builtInOf(it.callee()) == BuiltIn.GLOBAL_ARRAY
        && code.expressionTypes.isOpen(code.typeOf(it));
  }

  private boolean holdsNumbers(@Nullable Symbol array) {
    return array != null
        && isMadeByLength(array)
        && (!assumed.add(array)
            || code.locals.usesOf(array).stream()
                .allMatch(
                    use ->
                        code.parentOf(use) instanceof Expression.Element it
                            ? it.object() == use && keepsNumber(it)
                            : code.parentOf(use) instanceof Expression.Access member
                                && member.name().text().equals("length")));
  }

  private boolean keepsNumber(Expression place) {
    Node writer = code.outline(place).writerOf(place);
    return writer == null
        || (writer instanceof Expression.Binary it
            ? it.left() == place && isNumber(it.right())
            : writer instanceof Expression counted && Forms.counted(counted) != null);
  }

  /** A variable that the program tests may be waiting for a value, or for a hole. */
  private boolean isNumber(@Nullable Symbol symbol) {
    Declaration.Variable variable = untyped(symbol);
    if (symbol == null || variable == null) {
      return false;
    }
    Expression first = variable.initializer();
    List<Expression.Identifier> uses = code.locals.usesOf(symbol);
    return !assumed.add(symbol)
        || ((first == null ? code.typings.evolves(variable) : isNumber(first))
            && uses.stream()
                .allMatch(
                    use ->
                        keepsNumber(use)
                            && !code.contexts.isTested(use)
                            && !code.typings
                                .of(use)
                                .nothing()
                                .contains(Typings.Nothing.UNDEFINED)));
  }

  private boolean isNumber(Expression given) {
    Expression node = Forms.withoutParentheses(given);
    if (code.types.members(code.typeOf(node)).stream()
        .map(Primitives::widen)
        .allMatch(Type.Intrinsic.NUMBER::equals)) {
      return true;
    } else if (node instanceof Expression.Binary it) {
      return it.operator().equals("+") && isNumber(it.left()) && isNumber(it.right());
    }
    return node instanceof Expression.Element it
        ? holdsNumbers(code.expressions.symbolOf(it.object()))
        : isNumber(code.expressions.symbolOf(node));
  }
}
