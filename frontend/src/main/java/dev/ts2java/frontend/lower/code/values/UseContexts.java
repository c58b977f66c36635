package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells what the code around an expression does with its value: tests it, prints it or computes
 * with it.
 */
public final class UseContexts {
  private static final Set<String> TESTS = Set.of("===", "!==", "==", "!=");
  private static final Pattern ARITHMETIC = Pattern.compile("([-+*/%&|^]|\\*\\*|<<|>>>?)=?|[<>]=?");

  private final CodeLowering code;
  private final Types types;

  public UseContexts(CodeLowering code) {
    this.code = code;
    this.types = code.types;
  }

  /** Whether only its truth is used. */
  public boolean isCondition(Expression node) {
    Node user = code.parentOf(node);
    if (user instanceof Expression.Parenthesized
        || (user instanceof Expression.Binary it
            && (it.operator().equals("&&") || it.operator().equals("||")))) {
      return isCondition((Expression) user);
    }
    return user instanceof Statement.If
        || user instanceof Statement.While
        || user instanceof Statement.DoWhile
        || (user instanceof Statement.For loop && loop.condition() == node)
        || (user instanceof Expression.Conditional it && it.condition() == node)
        || Forms.operandOf("!", user) != null;
  }

  /**
   * Whether the program tests, defaults or prints a value, and so is ready for it to be missing.
   */
  public boolean isTested(Expression node) {
    Node user = code.outline(node).userOf(node);
    if (code.captureGroups.staysUndefined(node) || isKeptForArithmetic(node)) {
      return true;
    } else if (user instanceof Expression.Binary it) {
      return TESTS.contains(it.operator())
          || isArithmetic(it, node)
          || (Forms.shortCircuits(it.operator()) && (it.left() == node || isDefaulted(it)))
          || isCondition(node)
          || expectsUndefined(node);
    } else if (user instanceof Expression.Conditional it && isDefaulted(it)) {
      return true;
    } else if (user instanceof Declaration.Variable it
        && it.binding() instanceof Binding.Identifier name) {
      return code.locals.of(name).type().optional();
    } else if (user instanceof Expression.Call it && prints(code.builtIns.builtInOf(it.callee()))) {
      return true;
    }
    return isCondition(node)
        || user instanceof Expression.Template
        || Forms.operandOf("typeof", user) != null
        || (user != null
            && Forms.isOptionalLink(user)
            && Forms.receiverOf((Expression) user) == node)
        || expectsUndefined(node);
  }

  /**
   * Whether {@code ||} or {@code ??} stands in for a value, as in {@code (key && all[key]) || 0}.
   */
  private boolean isDefaulted(Expression value) {
    return code.outline(value).userOf(value) instanceof Expression.Binary it
        && (it.operator().equals("||") || it.operator().equals("??"))
        && Forms.withoutParentheses(it.left()) == value;
  }

  static boolean prints(BuiltIn callee) {
    return callee.owner() == BuiltIn.Owner.CONSOLE
        || callee.isOneOf(BuiltIn.JSON_STRINGIFY, BuiltIn.GLOBAL_STRING);
  }

  private boolean expectsUndefined(Expression node) {
    return types.members(code.typings.expectedOf(node)).contains(Type.Intrinsic.UNDEFINED);
  }

  /** A missing number that goes into arithmetic is NaN. */
  private boolean isArithmetic(Expression.Binary user, Expression operand) {
    return !(operand instanceof Expression.Identifier)
        && ARITHMETIC.matcher(user.operator()).matches()
        && (types.resolve(code.typeOf(operand)) == Type.Intrinsic.NUMBER
            || code.numberArrays.isElement(operand));
  }

  /**
   * Whether an element goes into a variable that is only computed with, where NaN stands for a
   * missing one.
   */
  public boolean isKeptForArithmetic(Expression node) {
    if (!(node instanceof Expression.Element)
        || types.resolve(code.typeOf(node)) != Type.Intrinsic.NUMBER) {
      return false;
    }
    Node user = code.outline(node).userOf(node);
    Symbol kept =
        user instanceof Declaration.Variable it && it.binding() instanceof Binding.Identifier name
            ? code.outline(name).symbolOf(name)
            : user instanceof Expression.Binary it
                    && it.operator().equals("=")
                    && it.left() != node
                    && code.parentOf(it) instanceof Statement.Evaluate
                ? code.expressions.symbolOf(it.left())
                : null;
    return kept != null
        && kept.variable() != null
        && !code.locals.of(kept).is(Variable.Trait.EXPORTED)
        && code.locals.of(kept).type().equals(TypeUse.of(DataType.Scalar.NUMBER))
        && code.locals.usesOf(kept).stream().allMatch(this::isComputedWith);
  }

  private boolean isComputedWith(Expression use) {
    return code.outline(use).userOf(use) instanceof Expression.Binary it
        && (it.operator().equals("=")
            ? it.left() == use
            : ARITHMETIC.matcher(it.operator()).matches()
                && types.resolve(code.typeOf(it)) != Type.Intrinsic.STRING);
  }
}
