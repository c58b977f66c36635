package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds a file's flow graph: holds the point reached so far, and enters functions. */
public final class FlowBuilder {
  /** Where the jumps inside one function lead. */
  static final class Frame {
    final List<Statement.Return> returns = new ArrayList<>();
    final List<Expression.Yield> yields = new ArrayList<>();

    /** By label; the nearest loop or switch is under the empty one. */
    final Map<String, Flow.Join> breaks = new HashMap<>();

    final Map<String, Flow.Join> continues = new HashMap<>();
    Flow.Join exit = new Flow.Join(false);
    Flow.@Nullable Join handler;
  }

  final FlowGraph graph = new FlowGraph();
  final Outline outline;
  final ExpressionFlow expressions = new ExpressionFlow(this);
  private final StatementFlow statements = new StatementFlow(this);
  Frame frame = new Frame();
  Flow current = new Flow.Start(null, null);

  private FlowBuilder(Outline outline) {
    this.outline = outline;
  }

  static FlowGraph build(Outline outline) {
    FlowBuilder builder = new FlowBuilder(outline);
    outline.tree().statements().forEach(builder::visit);
    return builder.graph;
  }

  /** Whether a function is called where it is written, and so runs as a part of the code there. */
  static boolean runsInPlace(Node container, Outline outline) {
    Node value = container instanceof Expression.Arrow ? container : outline.parentOf(container);
    return value != null
        && (value == container || value instanceof Expression.FunctionExpression)
        && outline.userOf(value) instanceof Expression.Call call
        && Forms.withoutParentheses(call.callee()) == value;
  }

  /**
   * Whether it is a function that is made by an expression, so that narrowing may reach into it.
   */
  public static boolean isClosure(Node container, Outline outline) {
    Node parent = outline.parentOf(container);
    return container instanceof Expression.Arrow
        || parent instanceof Expression.FunctionExpression
        || parent instanceof Expression.MethodEntry
        || (container instanceof Member.Method
            && parent != null
            && outline.parentOf(parent) instanceof Expression.ClassExpression);
  }

  void visit(@Nullable Node node) {
    if (node == null) {
      return;
    } else if (Outline.isContainer(node)) {
      enter(node);
    } else if (node instanceof Expression it) {
      expressions.visit(it);
    } else if (node instanceof Statement it) {
      statements.visit(it);
    } else if (node instanceof Binding.Element || node instanceof Signature.Parameter) {
      visitWithDefault(node);
    } else {
      visitChildren(node);
    }
  }

  void visitChildren(Node node) {
    Children.of(node).forEach(this::visit);
  }

  /** A default value is only evaluated at times. */
  private void visitWithDefault(Node binding) {
    mark(binding);
    for (Node child : Children.of(binding)) {
      Flow.Join after = new Flow.Join(false);
      after.add(child instanceof Expression ? current : Flow.NOWHERE);
      visit(child);
      after.add(current);
      current = after.closed();
    }
  }

  private void enter(Node container) {
    Routine routine = Routine.of(container);
    boolean inPlace =
        routine != null
            && !routine.async()
            && !routine.generator()
            && runsInPlace(container, outline);
    Frame outer = frame;
    Flow written = current;
    frame = new Frame();
    if (!inPlace) {
      current = new Flow.Start(container, isClosure(container, outline) ? written : null);
    }
    visitChildren(container);
    frame.exit.add(current);
    Flow exit = frame.exit.closed();
    graph.exits.put(container, new FlowGraph.Exits(current, exit, frame.returns, frame.yields));
    frame = outer;
    current = inPlace ? exit : written;
  }

  void mark(Node node) {
    graph.points.put(node, current);
  }

  /** Takes a step that changes something, after which an exception may be thrown. */
  void change(UnaryOperator<Flow> step) {
    if (current != Flow.NOWHERE) {
      current = step.apply(current);
      if (frame.handler != null) {
        frame.handler.add(current);
      }
    }
  }

  /** Lets a way branch off here, which has learnt something. */
  void branch(Flow.Join to, UnaryOperator<Flow> step) {
    to.add(current == Flow.NOWHERE ? current : step.apply(current));
  }

  void jump(Flow.@Nullable Join to) {
    if (to != null) {
      to.add(current);
    }
    current = Flow.NOWHERE;
  }
}
