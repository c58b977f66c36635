package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import java.util.List;
import java.util.stream.Stream;

/**
 * Java's {@code for} declares variables of one type only. In {@code let i = 0, n = items.length},
 * the counter can come last, and so stay in the loop's head.
 */
final class SinkLoopCounters extends Rewriter {
  static Model run(Model model) {
    return new SinkLoopCounters().model(model);
  }

  @Override
  public Stmt statement(Stmt node) {
    return children(
        node instanceof Stmt.Loop it && canSink(it.start())
            ? new Stmt.Loop(
                it.span(),
                it.label(),
                Stream.concat(it.start().stream().skip(1), it.start().stream().limit(1)).toList(),
                it.condition(),
                it.steps(),
                it.parts(),
                it.testsLast())
            : node);
  }

  private static boolean canSink(List<Stmt> start) {
    return start.size() > 1
        && start.get(0) instanceof Stmt.Declare first
        && first.value() instanceof Expr.Constant
        && start.stream()
            .skip(1)
            .allMatch(
                it ->
                    it instanceof Stmt.Declare other
                        && other.value() != null
                        && !Operands.any(
                            other.value(),
                            each ->
                                each instanceof Expr.Lambda
                                    || (each instanceof Expr.Read read
                                        && read.variable().equals(first.variable()))));
  }
}
