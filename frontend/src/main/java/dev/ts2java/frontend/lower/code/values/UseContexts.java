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
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells what the code around an expression does with its value: tests it, prints it or computes
 * with it.
 */
public final class UseContexts {
  private static final Set<String> TESTS = Set.of("===", "!==", "==", "!=");
  private static final Pattern ARITHMETIC = Pattern.compile("([-+*/%&|^]|\\*\\*|<<|>>>?)=?|[<>]=?");

  private final CodeLowering code;
  private final Types types;
  private final Set<String> forced = new HashSet<>();

  public UseContexts(CodeLowering code) {
    this.code = code;
    this.types = code.types;
  }

  /** Sees each node of the program once, before any is lowered. */
  public void note(Node node) {
    if (node instanceof Expression.Access it && code.outline(it).writerOf(it) != null) {
      Property property = code.typings.propertyOf(it);
      boolean initializes =
          it.object() instanceof Expression.This
              && code.outline(it).containerOf(it) instanceof Member.Constructor;
      if (!initializes
          && (property == null
              ? Forms.withoutParentheses(it.object()) instanceof Expression.Cast
              : property.is(Property.Trait.READONLY))) {
        forced.add(it.name().text());
      }
    }
  }

  /** Whether a cast or a comment lets some code assign to a read-only property of this name. */
  public boolean isAssignedByForce(String name) {
    return forced.contains(name);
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
    if (code.captureGroups.staysUndefined(node)
        || isKeptForArithmetic(node)
        || code.missing.isPassedOn(node)
        || (!(node instanceof Expression.Identifier) && goesToAnything(node))
        || (user instanceof Statement.Switch
            && types.resolve(code.typeOf(node)) == Type.Intrinsic.STRING)) {
      return true;
    } else if (user instanceof Expression.Binary it) {
      return TESTS.contains(it.operator())
          || (node instanceof Expression.Element && it.right() == node && fillsOptional(it))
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

  /** Whether it ends an optional chain, or is what the predicate of an array's method gives. */
  private boolean goesToAnything(Expression node) {
    Node user = code.outline(node).userOf(node);
    Type expected = types.resolve(code.typings.expectedOf(node));
    return (node instanceof Expression.Element
            && Forms.isOptionalChain(node)
            && !(user instanceof Expression.NonNull))
        || (expected == Type.Intrinsic.UNKNOWN
            && (user instanceof Expression.Arrow || user instanceof Statement.Return)
            && Routine.of(code.outline(node).containerOf(node)) != null
            && code.parentOf(Objects.requireNonNull(code.outline(node).containerOf(node)))
                instanceof Expression.Call call
            && call.callee() instanceof Expression.Access method
            && method.name().text().matches("some|every|filter|find\\w*"));
  }

  private boolean fillsOptional(Expression.Binary assignment) {
    Symbol target =
        assignment.operator().equals("=") ? code.expressions.symbolOf(assignment.left()) : null;
    return target != null
        && !target.isBuiltIn()
        && target.variable() != null
        && code.locals.of(target).type().optional();
  }

  /** Whether the code around a value has a way to go on without one. */
  public boolean asksForNothing(Expression value) {
    Node user = code.outline(value).userOf(value);
    if (isCondition(value) || Forms.operandOf("typeof", user) != null) {
      return true;
    } else if (user instanceof Expression.Binary it) {
      return Forms.shortCircuits(it.operator())
          ? Forms.withoutParentheses(it.left()) == value
          : TESTS.contains(it.operator())
              && Stream.of(it.left(), it.right())
                  .anyMatch(side -> Unions.isNothing(types.resolve(code.typeOf(side))));
    } else if (user instanceof Expression.Spread) {
      return code.parentOf(user) instanceof Expression.ObjectLiteral;
    }
    return user != null
        && Forms.isOptionalLink(user)
        && Forms.withoutParentheses(Objects.requireNonNull(Forms.receiverOf((Expression) user)))
            == value;
  }

  /**
   * Whether {@code ||} or {@code ??} stands in for a value, as in {@code (key && all[key]) || 0}.
   */
  private boolean isDefaulted(Expression value) {
    return code.outline(value).userOf(value) instanceof Expression.Binary it
        && (it.operator().equals("||") || it.operator().equals("??"))
        && Forms.withoutParentheses(it.left()) == value;
  }

  /** Whether the code around a value works on any value, whatever type it is said to have. */
  public boolean takesAnything(Expression node) {
    Node user = code.outline(node).userOf(node);
    if (user instanceof Expression.Call it && Forms.withoutParentheses(it.callee()) != node) {
      BuiltIn callee = code.builtIns.builtInOf(it.callee());
      return callee.isReflective() || prints(callee) || callee == BuiltIn.ARRAY_IS_ARRAY;
    }
    return Forms.operandOf("typeof", user) != null
        || (user instanceof Expression.Binary it
            && (TESTS.contains(it.operator()) || it.operator().equals("instanceof")));
  }

  static boolean prints(BuiltIn callee) {
    return callee.owner() == BuiltIn.Owner.CONSOLE
        || callee.isOneOf(BuiltIn.JSON_STRINGIFY, BuiltIn.GLOBAL_STRING);
  }

  boolean expectsUndefined(Expression node) {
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
