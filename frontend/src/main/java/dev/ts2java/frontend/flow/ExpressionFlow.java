package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds the assignments and the branches of expressions to a flow graph. */
final class ExpressionFlow {
  private final FlowBuilder flow;

  ExpressionFlow(FlowBuilder flow) {
    this.flow = flow;
  }

  void visit(Expression node) {
    flow.mark(node);
    if (node instanceof Expression.Binary it && !Forms.shortCircuits(it.operator())) {
      binary(it);
    } else if (node instanceof Expression.Binary || Forms.isOptionalChain(node)) {
      Flow.Join after = new Flow.Join(false);
      test(node, after, after);
      flow.current = after.closed();
    } else if (node instanceof Expression.Conditional it) {
      either(it.condition(), it.whenTrue(), it.whenFalse());
    } else if (node instanceof Expression.Call it) {
      call(it);
    } else {
      flow.visitChildren(node);
      Expression counted = Forms.counted(node);
      Expression changed = counted != null ? counted : Forms.operandOf("delete", node);
      if (changed != null) {
        assign(changed);
      } else if (node instanceof Expression.Yield it) {
        flow.frame.yields.add(it);
      }
    }
  }

  void either(Expression condition, Node whenTrue, @Nullable Node whenFalse) {
    Flow.Join yes = new Flow.Join(false);
    Flow.Join no = new Flow.Join(false);
    Flow.Join after = new Flow.Join(false);
    test(condition, yes, no);
    flow.current = yes.closed();
    flow.visit(whenTrue);
    after.add(flow.current);
    flow.current = no.closed();
    flow.visit(whenFalse);
    after.add(flow.current);
    flow.current = after.closed();
  }

  /** Evaluates a condition, and goes on to one of two places. */
  void test(Expression condition, Flow.Join yes, Flow.Join no) {
    Expression negated = Forms.operandOf("!", condition);
    if (condition instanceof Expression.Parenthesized it) {
      test(it.inner(), yes, no);
    } else if (negated != null) {
      test(negated, /* yes= */ no, /* no= */ yes);
    } else if (condition instanceof Expression.Binary it && Forms.shortCircuits(it.operator())) {
      logical(it, yes, no);
    } else {
      if (Forms.isOptionalChain(condition)) {
        chain(condition, no);
      } else {
        flow.visit(condition);
      }
      outcomes(condition, yes, no);
    }
  }

  private void outcomes(Expression condition, Flow.Join yes, Flow.Join no) {
    Object constant = condition instanceof Expression.Literal it ? it.value() : null;
    if (!Objects.equals(constant, false)) {
      flow.branch(yes, before -> new Flow.Tested(condition, true, before));
    }
    if (!Objects.equals(constant, true)) {
      flow.branch(no, before -> new Flow.Tested(condition, false, before));
    }
  }

  private void logical(Expression.Binary node, Flow.Join yes, Flow.Join no) {
    Flow.Join right = new Flow.Join(false);
    switch (Forms.computation(node.operator())) {
      case "&&" -> test(node.left(), right, no);
      case "||" -> test(node.left(), yes, right);
      default -> {
        flow.visit(node.left());
        probe(node.left(), right);
        yes.add(flow.current);
        if (no != yes) {
          // tsc leaves this way out, and so takes a left side that is 0 or false to be nothing.
          flow.branch(no, before -> new Flow.Tested(node.left(), false, before));
        }
      }
    }
    flow.current = right.closed();
    if (Forms.assigns(node.operator())) {
      flow.visit(node.right());
      assign(node.left());
      outcomes(node, yes, no);
    } else if (node.operator().equals("??") && node.right() instanceof Expression.Literal) {
      // As in tsc, a default of true or false leaves both outcomes open.
      flow.visit(node.right());
      yes.add(flow.current);
      no.add(flow.current);
    } else {
      test(node.right(), yes, no);
    }
  }

  /** Goes on where the operand is there. */
  private void probe(Expression operand, Flow.Join absent) {
    Flow.Join present = new Flow.Join(false);
    flow.branch(absent, before -> new Flow.Probed(operand, false, before));
    flow.branch(present, before -> new Flow.Probed(operand, true, before));
    flow.current = present.closed();
  }

  private void chain(Expression link, Flow.Join skipped) {
    Expression receiver = Objects.requireNonNull(Forms.receiverOf(link));
    flow.mark(link);
    if (Forms.isOptionalChain(receiver)) {
      chain(receiver, skipped);
    } else {
      flow.visit(receiver);
    }
    if (Forms.isOptionalLink(link)) {
      probe(receiver, skipped);
    }
    Children.of(link).stream().skip(1).forEach(flow::visit);
  }

  private void binary(Expression.Binary node) {
    boolean destructures =
        node.operator().equals("=")
            && (node.left() instanceof Expression.ArrayLiteral
                || node.left() instanceof Expression.ObjectLiteral);
    flow.visit(destructures ? node.right() : node.left());
    if (node.operator().equals(",")) {
      effect(node.left());
    }
    flow.visit(destructures ? node.left() : node.right());
    if (Forms.assigns(node.operator()) && flow.outline.writerOf(node) == null) {
      assign(node.left());
      if (node.left() instanceof Expression.Element it && node.operator().equals("=")) {
        flow.change(before -> new Flow.Grown(it.object(), List.of(node.right()), before));
      }
    }
  }

  private void call(Expression.Call node) {
    Expression callee = Forms.withoutParentheses(node.callee());
    if (callee instanceof Expression.Arrow || callee instanceof Expression.FunctionExpression) {
      node.arguments().forEach(flow::visit);
      flow.visit(callee);
    } else {
      flow.visitChildren(node);
    }
    if (callee instanceof Expression.Access it && Growth.grows(it)) {
      flow.change(before -> new Flow.Grown(it.object(), node.arguments(), before));
    }
  }

  /** Notes a call whose result is not used. */
  void effect(Expression statement) {
    if (statement instanceof Expression.Call call && !(call.callee() instanceof Expression.Super)) {
      flow.change(before -> new Flow.Called(call, before));
    }
  }

  void assign(Node target) {
    if (target instanceof Expression.Binary it) {
      assign(it.left());
    } else if (target instanceof Expression.Assignment it) {
      assign(it.value());
    } else if (target instanceof Expression.Shorthand it) {
      assign(it.name());
    } else if (target instanceof Binding.Element it) {
      assign(it.target());
    } else if (target instanceof Binding.Identifier
        || target instanceof Expression.Identifier
        || Forms.isAccess(target)) {
      if (target instanceof Expression it) {
        flow.graph.targets.add(it);
      }
      flow.change(before -> new Flow.Assigned(target, before));
    } else {
      Children.of(target).forEach(this::assign);
    }
  }
}
