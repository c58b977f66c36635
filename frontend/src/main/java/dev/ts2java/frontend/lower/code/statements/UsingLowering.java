package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.expressions.DynamicLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Lowers {@code using} and {@code await using}. The resources of a block go to one disposal, and
 * what follows the first of them stands in a {@code try} that closes it.
 */
public final class UsingLowering {
  private final CodeLowering code;

  /** The disposal of each block, by the first such declaration in it. */
  private final IdentityHashMap<Node, Variable> disposals = new IdentityHashMap<>();

  public UsingLowering(CodeLowering code) {
    this.code = code;
  }

  static boolean isUsing(Node node) {
    return waits(node)
        || (node instanceof Declaration.Variables it
            && it.kind() == Declaration.VariableKind.USING);
  }

  public static boolean waits(Node node) {
    return node instanceof Declaration.Variables it
        && it.kind() == Declaration.VariableKind.AWAIT_USING;
  }

  /** The variables of one declaration, each followed by what hands its value to the disposal. */
  List<Stmt> declare(Declaration.Variables node) {
    List<Stmt> all = new ArrayList<>();
    for (Declaration.Variable it : node.variables()) {
      all.addAll(
          code.awaits.around(
              () -> code.patterns.bind(it.binding(), code.statements.optional(it.initializer()))));
      all.addAll(acquire(node, it));
    }
    return all;
  }

  /** What hands over the value of a variable that has been declared. */
  List<Stmt> acquire(Declaration.Variables node, Declaration.Variable variable) {
    Node parent = code.parentOf(node);
    if (!(variable.binding() instanceof Binding.Identifier name)
        || parent instanceof Statement.Case) {
      throw Refusal.USING.of();
    }
    Node first =
        (parent == null ? code.outline(node).tree().statements() : Children.of(parent))
            .stream().filter(UsingLowering::isUsing).findFirst().orElseThrow();
    Variable disposal =
        disposals.computeIfAbsent(
            first, key -> code.locals.made("resources", TypeUse.of(DataType.Scalar.DISPOSAL)));
    Span span = name.span();
    Stmt use =
        new Stmt.Evaluate(
            span,
            DynamicLowering.call(
                span,
                waits(node) ? BuiltIn.DISPOSAL_USE_ASYNC : BuiltIn.DISPOSAL_USE,
                new Expr.Read(span, disposal),
                new Expr.Read(span, code.locals.of(name))));
    return Nodes.isSame(first, node) && Nodes.isSame(variable, node.variables().get(0))
        ? List.of(
            new Stmt.Declare(span, disposal, DynamicLowering.call(span, BuiltIn.DISPOSAL_OPEN)),
            use)
        : List.of(use);
  }

  /** The statements of a block, with all after its first resource in a {@code try}. */
  public static List<Stmt> guarded(List<Stmt> block, CodeLowering code) {
    for (int i = 0; i < block.size(); i++) {
      if (block.get(i) instanceof Stmt.Declare it
          && it.variable().type().type() == DataType.Scalar.DISPOSAL) {
        Span span = it.span();
        Expr disposal = new Expr.Read(span, it.variable());
        Variable error = code.locals.made("error", TypeUse.of(DataType.Scalar.ERROR));
        Expr noted =
            DynamicLowering.call(
                span, BuiltIn.DISPOSAL_FAILED, disposal, new Expr.Read(span, error));
        List<Stmt> all = new ArrayList<>(block.subList(0, i + 2));
        List<Stmt> rest = List.copyOf(block.subList(i + 2, block.size()));
        Stmt close = closing(disposal, block.get(i + 1), rest);
        all.add(
            rest.stream().allMatch(Stmt.Comment.class::isInstance)
                ? close
                : new Stmt.Try(
                    span,
                    rest,
                    new Stmt.Catch(error, List.of(new Stmt.Throw(span, noted))),
                    List.of(close)));
        return all;
      }
    }
    return block;
  }

  /** A block that ends before its first {@code await using} does not wait. */
  private static Stmt closing(Expr disposal, Stmt first, List<Stmt> rest) {
    Span span = disposal.span();
    Stmt plain =
        new Stmt.Evaluate(span, DynamicLowering.call(span, BuiltIn.DISPOSAL_CLOSE, disposal));
    Stmt waiting =
        new Stmt.Await(
            span,
            null,
            DynamicLowering.call(span, BuiltIn.DISPOSAL_CLOSE_ASYNC, disposal),
            TypeUse.ANY);
    if (usesAsync(first)) {
      return waiting;
    }
    return rest.stream().anyMatch(UsingLowering::usesAsync)
        ? new Stmt.If(
            span,
            DynamicLowering.call(span, BuiltIn.DISPOSAL_WAITS, disposal),
            List.of(waiting),
            List.of(plain))
        : plain;
  }

  private static boolean usesAsync(Stmt statement) {
    return statement instanceof Stmt.Evaluate it
        && it.expression() instanceof Expr.Call call
        && call.callee() instanceof Expr.BuiltIn callee
        && callee.which() == BuiltIn.DISPOSAL_USE_ASYNC;
  }
}
