package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks assignments, also to a pattern, and says what each target is given. */
final class Assignments {
  private final Checker checker;
  private final Types types;

  Assignments(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** Whether what writes to a target puts a new value there, and computes none from the old. */
  static boolean replaces(@Nullable Node writer) {
    return writer instanceof Expression.Binary it
        ? it.operator().equals("=") || Forms.shortCircuits(it.operator())
        : writer instanceof Statement;
  }

  private static boolean isPattern(Node target) {
    return target instanceof Expression.ObjectLiteral || target instanceof Expression.ArrayLiteral;
  }

  Type check(Expression.Binary node) {
    Expression target = node.left();
    Type value = valueOf(node);
    if (node.operator().equals("=")) {
      store(target, value, node.right());
      return value;
    }
    Type old = checker.check(target);
    if (Forms.shortCircuits(node.operator())) {
      store(target, value, node.right());
      return checker.operators.logical(node, readable(target, old), value);
    }
    Type result = checker.operators.arithmetic(node, old, value);
    Type declared = checker.typings.declared.getOrDefault(target, old);
    checker.mismatches.require(
        null,
        result,
        target instanceof Expression.Identifier && !checker.isAny(declared)
            ? old
            : types.unions.of(List.of(old, declared)),
        target.span(),
        Problem.NOT_ASSIGNABLE);
    return result;
  }

  /** What {@code ??=} reads, which under some options is wider than what it may write. */
  private Type readable(Expression target, Type written) {
    Property property = checker.typings.properties.get(target);
    return property != null
        ? types.unions.of(List.of(written, types.keys.readType(property)))
        : written;
  }

  private Type valueOf(Expression.Binary assignment) {
    boolean expects = replaces(assignment);
    return checker.check(
        assignment.right(), expects ? Context.of(expectedBy(assignment.left())) : Context.NONE);
  }

  private Type expectedBy(Expression target) {
    if (target instanceof Expression.ArrayLiteral it) {
      return types.tuples.of(
          it.elements().stream()
              .map(
                  each ->
                      each instanceof Expression.Spread
                          ? new Type.Element(Type.Intrinsic.ANY, Type.Occurs.REST, null)
                          : new Type.Element(expectedBy(each), Type.Occurs.ONCE, null))
              .toList(),
          false);
    }
    return isPattern(target)
            || target instanceof Expression.Binary
            || target instanceof Expression.Hole
        ? Type.Intrinsic.ANY
        : checker.check(target);
  }

  /** Checks that a target, or each target in a pattern, takes what it is given. */
  void store(Expression target, Type value, @Nullable Expression source) {
    if (target instanceof Expression.Binary it) {
      store(it.left(), valueFor(it.left()), null);
    } else if (isPattern(target)) {
      for (Node part : Children.of(target)) {
        Expression inner =
            part instanceof Expression.Spread it
                ? it.operand()
                : part instanceof Expression.Entry it
                    ? ObjectLiterals.valueOf(it)
                    : (Expression) part;
        if (inner != null && !(inner instanceof Expression.Hole)) {
          store(inner, valueFor(inner), null);
        }
      }
    } else {
      boolean exact = setsExactlyOptional(target) && checker.facts.mayBeUndefined(value);
      checker.mismatches.require(
          source,
          value,
          checker.check(target),
          target.span(),
          exact ? Problem.UNDEFINED_FOR_ABSENT : Problem.NOT_ASSIGNABLE);
    }
  }

  private boolean setsExactlyOptional(Expression target) {
    Property property = checker.typings.properties.get(target);
    return property != null
        && types.properties.isExactlyOptional(property)
        && checker.outline(target).writerOf(target) instanceof Expression.Binary writer
        && writer.operator().equals("=");
  }

  /** The type of what an assignment, a loop or a pattern gives one of its targets. */
  Type valueFor(Node target) {
    Node parent = checker.parentOf(target);
    if (parent instanceof Expression.Binary it) {
      return checker.outline(it).writerOf(it) == null
          ? valueOf(it)
          : orDefault(valueFor(it), it.right());
    } else if (parent instanceof Statement.Evaluate) {
      return checker.iteration.valueIn(
          (Statement) Objects.requireNonNull(checker.parentOf(parent)));
    } else if (parent instanceof Expression.ArrayLiteral pattern) {
      return checker.patterns.atPosition(
          valueFor(pattern),
          Nodes.indexOf(pattern.elements(), target),
          target instanceof Expression.Spread,
          target,
          pattern.span());
    } else if (parent instanceof Expression.ObjectLiteral pattern) {
      String name = checker.objects.nameOf((Expression.Entry) target);
      return name == null
          ? Type.Intrinsic.ANY
          : checker
              .lookups
              .find(
                  valueFor(pattern),
                  new Type.Literal(name),
                  new Lookups.Use(target, target.span(), false))
              .type();
    } else if (parent instanceof Expression.Shorthand it && it.initializer() != null) {
      return orDefault(valueFor(it), it.initializer());
    }
    return parent == null || Forms.operandOf("delete", parent) != null
        ? Type.Intrinsic.UNDEFINED
        : valueFor(parent);
  }

  private Type orDefault(Type value, Expression fallback) {
    return types.unions.of(
        List.of(checker.facts.defined(value), checker.check(fallback, Context.of(value))));
  }
}
