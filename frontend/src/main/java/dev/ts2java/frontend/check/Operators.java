package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.flow.Facts;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.types.Evaluator;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Gives the types of unary and binary operations, and checks their operands. */
final class Operators {
  private static final List<String> TYPEOF =
      List.of("string", "number", "bigint", "boolean", "symbol", "undefined", "object", "function");

  private final Checker checker;
  private final Types types;
  private final Facts facts;

  Operators(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
    this.facts = checker.facts;
  }

  /** Checks an expression that is tested for truth. */
  Type condition(Expression node) {
    Type type = checker.check(node);
    checker.advice.onCondition(node);
    requireTestable(node, type);
    return type;
  }

  private void requireTestable(Expression node, Type type) {
    if (types.resolve(type) == Type.Intrinsic.VOID) {
      checker.report(Problem.VOID_TESTED.at(node.span()));
    }
  }

  Type prefix(Expression.Prefix node, Context context) {
    Expression operand = node.operand();
    return switch (node.operator()) {
      case "await" ->
          checker.promises.awaited(checker.check(operand, checker.promises.awaiting(context)));
      case "!" -> negated(condition(operand));
      case "typeof" -> {
        checker.check(operand);
        yield types.unions.of(TYPEOF.stream().<Type>map(Type.Literal::new).toList());
      }
      case "void" -> {
        checker.check(operand);
        yield Type.Intrinsic.UNDEFINED;
      }
      case "delete" -> {
        checker.check(operand);
        checkDeleted(operand);
        yield Type.BOOLEAN;
      }
      default -> signed(node);
    };
  }

  private Type negated(Type tested) {
    boolean truthy = facts.mayBe(tested, Facts::canBeTruthy);
    return truthy == facts.mayBe(tested, facts::canBeFalsy)
        ? Type.BOOLEAN
        : types.widening.fresh(new Type.Literal(!truthy));
  }

  private void checkDeleted(Expression operand) {
    Property property = checker.typings.properties.get(operand);
    if (property != null
        && checker.strictness.strictNullChecks()
        && !property.is(Property.Trait.OPTIONAL)
        && !property.is(Property.Trait.READONLY)
        && !types.isAssignable(
            Type.Intrinsic.UNDEFINED,
            checker.typings.declared.getOrDefault(operand, Type.Intrinsic.ANY))) {
      checker.report(Problem.DELETES_REQUIRED.at(operand.span()));
    }
  }

  private Type signed(Expression.Prefix node) {
    Type result = numeric(node.operand());
    Object value = node.operand() instanceof Expression.Literal it ? it.value() : null;
    if (node.operator().equals("+") && value instanceof Double) {
      return checker.check(node.operand());
    } else if (node.operator().equals("-") && value instanceof Double number) {
      return types.widening.fresh(Evaluator.literal(-number));
    } else if (node.operator().equals("-") && value instanceof BigInteger number) {
      return types.widening.fresh(new Type.Literal(number.negate()));
    }
    return node.operator().equals("+") ? Type.Intrinsic.NUMBER : result;
  }

  /** The result of a numeric operator on one operand. */
  Type numeric(Expression operand) {
    Type type = checker.nulls.required(operand, checker.check(operand));
    if (!facts.mayBe(type, it -> Primitives.widen(it) == Type.Intrinsic.BIGINT)) {
      return Type.Intrinsic.NUMBER;
    }
    return is(type, Type.Intrinsic.BIGINT) ? Type.Intrinsic.BIGINT : numbers();
  }

  private Type numbers() {
    return types.unions.of(List.of(Type.Intrinsic.NUMBER, Type.Intrinsic.BIGINT));
  }

  Type binary(Expression.Binary node, Context context) {
    String operator = node.operator();
    if (Forms.assigns(operator)) {
      return checker.assignments.check(node);
    } else if (Forms.shortCircuits(operator)) {
      Type left = checker.check(node.left(), operator.equals("&&") ? Context.NONE : context);
      Context expected =
          context.type() == null && !operator.equals("&&") ? context.expecting(left) : context;
      return logical(node, left, checker.check(node.right(), expected));
    }
    Type left = checker.check(node.left());
    Type right = checker.check(node.right(), operator.equals(",") ? context : Context.NONE);
    switch (operator) {
      case "," -> {
        return right;
      }
      case "==", "===", "!=", "!==" -> {
        if (!Unions.isNullish(types.resolve(left))
            && !Unions.isNullish(types.resolve(right))
            && (areApart(left, right) || seemApart(node, left, right))) {
          checker.report(
              Problem.NO_OVERLAP.at(node.span(), checker.text(left), checker.text(right)));
        }
      }
      case "<", ">", "<=", ">=", "in" -> {
        checker.nulls.required(node.left(), left);
        checker.nulls.required(node.right(), right);
      }
      case "instanceof" -> {}
      default -> {
        return arithmetic(node, left, right);
      }
    }
    return Type.BOOLEAN;
  }

  /** Whether no value has both types. It is only decided for primitives. */
  boolean areApart(Type first, Type second) {
    return Stream.of(first, second)
            .allMatch(
                it ->
                    !types.members(it).isEmpty()
                        && types.members(it).stream().allMatch(Primitives::isPrimitive)
                        && !types.isGeneric(it))
        && !types.fits(first, second, Relation.COMPARABLE)
        && !types.fits(second, first, Relation.COMPARABLE);
  }

  /**
   * The same for objects, of which it is less certain, and so only said where an error is expected.
   */
  boolean seemApart(Expression node, Type first, Type second) {
    return checker.outline(node).expectsError(node)
        && !types.fits(first, second, Relation.COMPARABLE)
        && !types.fits(second, first, Relation.COMPARABLE);
  }

  Type logical(Expression.Binary node, Type left, Type right) {
    String operator = Forms.computation(node.operator());
    if (operator.equals("??")) {
      checker.advice.onNullTest(node.left(), left, node.operator());
      return facts.mayBeAbsent(left)
          ? types.bestUnion.of(List.of(facts.present(left), right))
          : left;
    }
    if (!Forms.assigns(node.operator())) {
      requireTestable(node.left(), left);
    }
    if (operator.equals("||")) {
      checker.advice.onFallback(node);
      return facts.mayBe(left, facts::canBeFalsy)
          ? types.bestUnion.of(List.of(facts.truthy(left), right))
          : left;
    }
    checker.advice.onCondition(node.left());
    Type stopped =
        checker.strictness.strictNullChecks()
            ? types.unions.map(left, this::falsyPart)
            : Type.Intrinsic.NEVER;
    return facts.mayBe(left, Facts::canBeTruthy) ? types.unions.of(List.of(stopped, right)) : left;
  }

  private Type falsyPart(Type member) {
    Type resolved = types.resolve(member);
    if (resolved == Type.Intrinsic.STRING) {
      return new Type.Literal("");
    } else if (resolved == Type.Intrinsic.NUMBER) {
      return new Type.Literal(0.0);
    } else if (resolved == Type.Intrinsic.BIGINT) {
      return new Type.Literal(BigInteger.ZERO);
    }
    boolean stays =
        resolved == Type.Intrinsic.ANY
            || resolved == Type.Intrinsic.UNKNOWN
            || !Facts.canBeTruthy(resolved);
    return stays ? member : Type.Intrinsic.NEVER;
  }

  Type arithmetic(Expression.Binary node, Type leftType, Type rightType) {
    boolean adds = Forms.computation(node.operator()).equals("+");
    if (adds && (isText(leftType) || isText(rightType))) {
      return Type.Intrinsic.STRING;
    } else if (adds && (checker.isAny(leftType) || checker.isAny(rightType))) {
      return Type.Intrinsic.ANY;
    }
    Type left = checker.nulls.required(node.left(), leftType);
    Type right = checker.nulls.required(node.right(), rightType);
    if (adds && (isText(left) || isText(right))) {
      return Type.Intrinsic.STRING;
    } else if (adds && (checker.isAny(left) || checker.isAny(right))) {
      return Type.Intrinsic.ANY;
    }
    for (Type kind : List.of(Type.Intrinsic.NUMBER, Type.Intrinsic.BIGINT)) {
      if (is(left, kind) && is(right, kind)) {
        return kind;
      }
    }
    if (adds || (is(left, numbers()) && is(right, numbers()))) {
      checker.report(
          Problem.BAD_OPERANDS.at(
              node.span(), node.operator(), checker.text(left), checker.text(right)));
      return Type.Intrinsic.ANY;
    }
    if (!is(left, numbers())) {
      checker.report(Problem.LEFT_NOT_NUMBER.at(node.left().span(), checker.text(left)));
    }
    if (!is(right, numbers())) {
      checker.report(Problem.RIGHT_NOT_NUMBER.at(node.right().span(), checker.text(right)));
    }
    return Type.Intrinsic.NUMBER;
  }

  private boolean isText(Type type) {
    return !checker.isAny(type)
        && !types.members(type).isEmpty()
        && !Unions.isNullish(types.resolve(type))
        && types.isAssignable(type, Type.Intrinsic.STRING);
  }

  private boolean is(Type type, Type kind) {
    return types.fits(type, kind, Relation.PLAUSIBLE);
  }
}
