package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the branches, loops and jumps of statements to a flow graph. */
final class StatementFlow {
  private static final String NEAREST = "";

  private final FlowBuilder flow;

  StatementFlow(FlowBuilder flow) {
    this.flow = flow;
  }

  void visit(Statement node) {
    if (node instanceof Statement.If it) {
      flow.expressions.either(it.condition(), it.then(), it.otherwise());
    } else if (node instanceof Statement.While it) {
      loop(it, it.condition(), it.body(), null);
    } else if (node instanceof Statement.For it) {
      flow.visit(it.start());
      loop(it, it.condition(), it.body(), it.step());
    } else if (node instanceof Statement.DoWhile it) {
      doWhile(it);
    } else if (node instanceof Statement.ForOf it) {
      each(it, it.iterable(), it.target(), it.body());
    } else if (node instanceof Statement.ForIn it) {
      each(it, it.object(), it.target(), it.body());
    } else if (node instanceof Statement.Switch it) {
      switchOn(it);
    } else if (node instanceof Statement.Try it) {
      attempt(it);
    } else if (node instanceof Statement.Labeled it) {
      Flow.Join after = new Flow.Join(false);
      leading(flow.frame.breaks, it.label().text(), after, () -> flow.visit(it.body()));
      goOn(after);
    } else if (node instanceof Statement.Break it) {
      flow.jump(flow.frame.breaks.get(it.label() == null ? NEAREST : it.label().text()));
    } else if (node instanceof Statement.Continue it) {
      flow.jump(flow.frame.continues.get(it.label() == null ? NEAREST : it.label().text()));
    } else if (node instanceof Declaration.Variables it) {
      for (Declaration.Variable variable : it.variables()) {
        flow.visit(variable);
        if (variable.initializer() != null) {
          flow.expressions.assign(variable.binding());
        }
      }
    } else {
      simple(node);
    }
  }

  private void simple(Statement node) {
    flow.mark(node);
    flow.visitChildren(node);
    if (node instanceof Statement.Evaluate it) {
      flow.expressions.effect(it.expression());
    } else if (node instanceof Statement.Return it) {
      flow.frame.returns.add(it);
      flow.jump(flow.frame.exit);
    } else if (node instanceof Statement.Throw) {
      flow.jump(null);
    }
  }

  /** Goes on from where the current way meets others. */
  private void goOn(Flow.Join join) {
    join.add(flow.current);
    flow.current = join.closed();
  }

  private Flow.Join openLoop() {
    Flow.Join head = new Flow.Join(true);
    head.add(flow.current);
    flow.current = flow.current == Flow.NOWHERE ? Flow.NOWHERE : head;
    return head;
  }

  private void loop(
      Statement loop, @Nullable Expression condition, Statement body, @Nullable Expression step) {
    Flow.Join head = openLoop();
    Flow.Join after = new Flow.Join(false);
    if (condition != null) {
      Flow.Join inside = new Flow.Join(false);
      flow.expressions.test(condition, inside, after);
      flow.current = inside.closed();
    }
    body(loop, body, after);
    flow.visit(step);
    flow.jump(head);
    flow.current = after.closed();
  }

  private void doWhile(Statement.DoWhile loop) {
    Flow.Join head = openLoop();
    Flow.Join after = new Flow.Join(false);
    body(loop, loop.body(), after);
    flow.expressions.test(loop.condition(), head, after);
    flow.current = after.closed();
  }

  private void each(Statement loop, Expression source, Statement target, Statement body) {
    flow.visit(source);
    Flow.Join head = openLoop();
    Flow.Join after = new Flow.Join(false);
    after.add(flow.current);
    if (loop instanceof Statement.ForIn) {
      flow.change(before -> new Flow.Probed(source, true, before));
    }
    flow.visitChildren(target);
    flow.expressions.assign(target);
    body(loop, body, after);
    flow.jump(head);
    flow.current = after.closed();
  }

  private void body(Statement loop, Statement body, Flow.Join after) {
    Flow.Join next = new Flow.Join(false);
    for (Node outer = flow.outline.parentOf(loop);
        outer instanceof Statement.Labeled it;
        outer = flow.outline.parentOf(it)) {
      flow.frame.continues.put(it.label().text(), next);
    }
    leading(
        flow.frame.breaks,
        NEAREST,
        after,
        () -> leading(flow.frame.continues, NEAREST, next, () -> flow.visit(body)));
    goOn(next);
  }

  private static void leading(
      Map<String, Flow.Join> jumps, String label, Flow.Join to, Runnable inside) {
    Flow.Join outer = jumps.put(label, to);
    inside.run();
    jumps.compute(label, (key, own) -> outer);
  }

  private void switchOn(Statement.Switch node) {
    flow.visit(node.subject());
    Flow.Join after = new Flow.Join(false);
    Flow start = flow.current;
    if (node.cases().stream().allMatch(it -> it.value() != null)) {
      flow.branch(after, before -> new Flow.Jumped(node, 0, 0, before));
    }
    flow.current = Flow.NOWHERE;
    leading(flow.frame.breaks, NEAREST, after, () -> clauses(node, start));
    goOn(after);
  }

  /** Clauses without statements count as one with the next. */
  private void clauses(Statement.Switch node, Flow start) {
    int first = 0;
    for (int i = 0; i < node.cases().size(); i++) {
      Statement.Case clause = node.cases().get(i);
      Flow fallingThrough = flow.current;
      flow.current = start;
      flow.visit(clause.value());
      flow.current = fallingThrough;
      if (!clause.statements().isEmpty() || i == node.cases().size() - 1) {
        Flow.Join entry = new Flow.Join(false);
        entry.add(start == Flow.NOWHERE ? start : new Flow.Jumped(node, first, i + 1, start));
        goOn(entry);
        clause.statements().forEach(flow::visit);
        first = i + 1;
      }
    }
  }

  /** An exception may come before the block, and after each change in it. */
  private void attempt(Statement.Try node) {
    FlowBuilder.Frame frame = flow.frame;
    Flow.Join outerHandler = frame.handler;
    Flow.Join outerExit = frame.exit;
    Flow.Join completed = new Flow.Join(false);
    Flow.Join returned = node.finalizer() == null ? outerExit : new Flow.Join(false);
    frame.exit = returned;
    Flow.Join thrown = guarded(node.body(), completed);
    if (node.handler() != null) {
      flow.current = thrown.closed();
      thrown = guarded(node.handler(), completed);
    }
    frame.handler = outerHandler;
    frame.exit = outerExit;
    if (node.finalizer() == null) {
      flow.current = completed.closed();
      return;
    }
    Flow.Join entry = new Flow.Join(false);
    Stream.of(completed, thrown, returned).forEach(it -> it.ways.forEach(entry::add));
    flow.current = entry.ways.isEmpty() ? Flow.NOWHERE : entry;
    flow.visit(node.finalizer());
    outerExit.add(resumed(entry, returned));
    if (outerHandler != null) {
      outerHandler.add(resumed(entry, thrown));
    }
    flow.current = resumed(entry, completed);
  }

  private Flow.Join guarded(Node block, Flow.Join completed) {
    Flow.Join thrown = new Flow.Join(false);
    thrown.add(flow.current);
    flow.frame.handler = thrown;
    flow.visit(block);
    completed.add(flow.current);
    return thrown;
  }

  private Flow resumed(Flow.Join entry, Flow.Join from) {
    return flow.current == Flow.NOWHERE || from.ways.isEmpty()
        ? Flow.NOWHERE
        : new Flow.Resumed(entry, from.ways, flow.current);
  }
}
