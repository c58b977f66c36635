package dev.ts2java.frontend.ir;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the expressions inside an expression. */
public final class Operands {
  private Operands() {}

  /**
   * Whether an expression or one inside it passes a test. Those in a function expression do not
   * count.
   */
  public static boolean any(Expr node, Predicate<Expr> test) {
    return test.test(node) || of(node).stream().anyMatch(it -> any(it, test));
  }

  private static List<Expr> of(Expr node) {
    if (node instanceof Expr.Property it) {
      return List.of(it.owner());
    } else if (node instanceof Expr.Index it) {
      return List.of(it.owner(), it.key());
    } else if (node instanceof Expr.Call it) {
      return Stream.concat(Stream.of(it.callee()), it.arguments().stream()).toList();
    } else if (node instanceof Expr.New it) {
      return it.arguments();
    } else if (node instanceof Expr.Binary it) {
      return List.of(it.left(), it.right());
    } else if (node instanceof Expr.Assign it) {
      return List.of(it.target(), it.value());
    } else if (node instanceof Expr.Default it) {
      return List.of(it.value(), it.fallback());
    } else if (node instanceof Expr.Let it) {
      return List.of(it.value(), it.body());
    } else if (node instanceof Expr.Conditional it) {
      return List.of(it.condition(), it.whenTrue(), it.whenFalse());
    } else if (node instanceof Expr.Template it) {
      return it.parts();
    } else if (node instanceof Expr.ArrayOf it) {
      return it.elements();
    } else if (node instanceof Expr.ObjectOf it) {
      return it.entries().stream()
          .flatMap(entry -> Stream.concat(Stream.ofNullable(entry.key()), Stream.of(entry.value())))
          .toList();
    }
    return node instanceof Expr.OnOne it ? List.of(it.operand()) : List.of();
  }
}
