package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Gives the cell of each expression, and notes what evaluating it calls. */
final class ExpressionFlow {
  private final FlowBuilder flow;
  private final ValueGraph graph;
  private final Declarations declarations;
  private final Deque<Cell> literals = new ArrayDeque<>();

  ExpressionFlow(FlowBuilder flow) {
    this.flow = flow;
    this.graph = flow.graph;
    this.declarations = flow.declarations;
  }

  /**
   * A primitive has no identity, so it gets a cell of its own, and joins no others through itself.
   */
  Cell of(Expr node) {
    Cell value = evaluate(node);
    if (declarations.tasks != null && declarations.tasks.isOne(node)) {
      flow.state.scheduling.add(flow.region);
    }
    boolean primitive = isPrimitive(node);
    flow.state.evaluated(node, primitive ? null : value);
    if (primitive) {
      return FlowBuilder.plain();
    }
    note(node.span(), value, node.valueType());
    flow.collections.evaluated(node, value);
    return value;
  }

  boolean isPrimitive(Expr node) {
    return node instanceof Expr.Nothing || declarations.isPrimitive(node.valueType().type());
  }

  void note(Span span, Cell value, TypeUse type) {
    graph.values.add(new ValueGraph.Placed(span, value));
    if (declarations.bodyOf(type.type()) instanceof Body.FunctionBody) {
      value.mark(Cell.Mark.FUNCTION);
    }
  }

  /** The same for a value that is printed, copied or converted. */
  Cell inspected(Expr node) {
    Cell value = of(node);
    if (!isPrimitive(node)) {
      flow.use(Node.Action.INSPECT, value);
      flow.collections.shown.add(value);
    }
    return value;
  }

  void compare(Expr left, Cell first, Expr right, Cell second) {
    if (!isPrimitive(left) && !isPrimitive(right)) {
      graph.compared.addAll(List.of(first, second));
    }
  }

  /** What iterating over the value of an expression gives. */
  Cell itemsOf(Expr source, Cell value) {
    flow.collections.iterated(source, value);
    if (source.valueType().type() instanceof DataType.Sequence) {
      flow.state.changed(source, value, Cell.Mark.GENERATOR);
    }
    if (declarations.mayHaveOwnMethods(source.valueType().type())) {
      flow.use(Node.Action.CALL, value.field(Function.ITERATOR));
      flow.use(Node.Action.CALL, Iterators.resumeOf(Iterators.start(value)));
    }
    return value.item();
  }

  private Cell evaluate(Expr node) {
    if (node instanceof Expr.Read it) {
      return flow.variable(it.variable());
    } else if (node instanceof Expr.Property it) {
      Cell owner = of(it.owner());
      if (it.name().equals("value")) {
        graph.steps.add(new ValueGraph.Placed(it.span(), owner));
      }
      if (it.name().equals("buffer") && it.member() instanceof Member.OfBuiltIn) {
        flow.state.views.add(new StateUses.View(owner, owner.field(it.name())));
      }
      return field(owner, it.name());
    } else if (node instanceof Expr.Index it) {
      return element(it, of(it.owner()));
    } else if (node instanceof Expr.Call it) {
      return new CallFlow(flow, it).result();
    } else if (node instanceof Expr.Binary it) {
      return binary(it);
    } else if (node instanceof Expr.Assign it) {
      Cell target = target(it.target());
      return it.operator().isEmpty() || isChoice(it.operator())
          ? target.merge(of(it.value()))
          : converting(it.value(), target);
    } else if (node instanceof Expr.Increment it) {
      target(it.operand());
      return FlowBuilder.plain();
    } else if (node instanceof Expr.Conditional it) {
      of(it.condition());
      return of(it.whenTrue()).merge(of(it.whenFalse()));
    } else if (node instanceof Expr.Default it) {
      return of(it.value()).merge(of(it.fallback()));
    } else if (node instanceof Expr.Let it) {
      flow.variable(it.variable()).merge(of(it.value()));
      return of(it.body());
    } else if (node instanceof Expr.Unary it && it.operator().equals("delete")) {
      return deleted(it.operand());
    } else if (node instanceof Expr.Unary it) {
      return it.operator().equals(Expr.Unary.FALSY)
          ? of(it.operand())
          : it.operator().equals("+") || it.operator().equals("-")
              ? converting(it.operand(), new Cell())
              : tested(it.operand());
    } else if (node instanceof Expr.Is it) {
      flow.collections.shown.add(of(it.operand()));
      return FlowBuilder.plain();
    } else if (node instanceof Expr.Without it) {
      return inspected(it.operand());
    } else if (node instanceof Expr.Spread it) {
      flow.collections.taking(it.operand());
      return itemsOf(it.operand(), of(it.operand()));
    } else if (node instanceof Expr.Asserted) {
      flow.collections.effects.add(flow.region);
    }
    return node instanceof Expr.OnOne it ? of(it.operand()) : made(node);
  }

  private Cell made(Expr node) {
    if (node instanceof Expr.Lambda it) {
      FlowBuilder.Routine routine = new FlowBuilder.Routine();
      flow.define(it.function(), routine, () -> {});
      return made(routine);
    } else if (node instanceof Expr.Named it) {
      return made(flow.function(it.function()));
    } else if (node instanceof Expr.New it) {
      call(flow.constructorOf(it.type().definition()), it.arguments());
      return flow.instanceOf(it.type().definition());
    } else if (node instanceof Expr.Self it) {
      ClassCode owner = flow.owner;
      return it.of() == Expr.Self.Of.LITERAL && !literals.isEmpty()
          ? literals.element()
          : owner == null ? new Cell() : flow.instanceOf(owner.definition());
    } else if (node instanceof Expr.ClassName it) {
      return flow.staticsOf(it.definition());
    } else if (node instanceof Expr.Foreign) {
      return flow.shared(new Cell(), true);
    } else if (node instanceof Expr.SchemaName) {
      return flow.enters(new Cell());
    } else if (node instanceof Expr.ArrayOf it) {
      return array(it);
    } else if (node instanceof Expr.ObjectOf it) {
      return object(it);
    }
    Operands.of(node).forEach(this::inspected);
    return FlowBuilder.plain();
  }

  private Cell made(FlowBuilder.Routine function) {
    flow.state.made.add(new StateUses.Made(flow.region, function.value(), function.entry()));
    return function.value();
  }

  private Cell deleted(Expr place) {
    if (place instanceof Expr.Property it) {
      field(changed(it.owner()), it.name());
    } else if (place instanceof Expr.Index it) {
      Cell owner = changed(it.owner());
      if (it.owner().valueType().type() instanceof DataType.ListOf) {
        flow.collections.getsHoles(owner);
      }
      element(it, owner);
    } else if (place instanceof Expr.OnOne it) {
      deleted(it.operand());
    } else {
      of(place);
    }
    return FlowBuilder.plain();
  }

  private Cell changed(Expr object) {
    Cell value = of(object);
    flow.state.changed(object, value, null);
    return value;
  }

  private Cell tested(Expr operand) {
    of(operand);
    return FlowBuilder.plain();
  }

  private Cell converting(Expr operand, Cell result) {
    inspected(operand);
    return result.mark(Cell.Mark.NO_ERROR);
  }

  private static boolean isChoice(String operator) {
    return operator.equals("&&") || operator.equals("||") || operator.equals("??");
  }

  private Cell binary(Expr.Binary node) {
    switch (node.operator()) {
      case "&&" -> {
        // What is falsy is no object.
        of(node.left());
        return of(node.right()).mark(Cell.Mark.NO_ERROR);
      }
      case "||", "??" -> {
        return of(node.left()).merge(of(node.right()));
      }
      case "," -> {
        of(node.left());
        return of(node.right());
      }
      case "===", "!==" -> compare(node.left(), of(node.left()), node.right(), of(node.right()));
      case "==", "!=" ->
          compare(node.left(), inspected(node.left()), node.right(), inspected(node.right()));
      case "in" -> {
        inspected(node.left());
        flow.use(Node.Action.INSPECT, of(node.right()));
      }
      default -> List.of(node.left(), node.right()).forEach(this::inspected);
    }
    return FlowBuilder.plain();
  }

  Cell field(Cell owner, String name) {
    graph.calls(flow.region, new Node.Use(Node.Action.ACCESS, owner, name));
    return owner.field(name);
  }

  private Cell element(Expr.Index node, Cell owner) {
    inspected(node.key());
    if (node.key() instanceof Expr.Constant it && it.value() instanceof String name) {
      return field(owner, name);
    } else if (declarations.primitiveOf(node.key().valueType().type()) == DataType.Scalar.NUMBER
        || node.owner().valueType().type() instanceof DataType.ListOf) {
      return owner.item();
    }
    flow.use(Node.Action.INSPECT, owner);
    return owner.part(Slot.ANY_FIELD);
  }

  private Cell target(Expr place) {
    flow.state.assigned(place);
    if (place instanceof Expr.Property it) {
      Cell owner = changed(it.owner());
      written(owner, it.name());
      if (it.name().equals("length") && mayBeList(it.owner())) {
        flow.resize(it.owner(), owner, false);
      }
      return field(owner, it.name());
    } else if (place instanceof Expr.Index it) {
      Cell owner = changed(it.owner());
      if (mayBeList(it.owner())) {
        flow.resize(it.owner(), owner, true);
      }
      return element(it, owner);
    }
    return place instanceof Expr.OnOne it ? target(it.operand()) : evaluate(place);
  }

  /** A property that the program writes has a setter, which Java code can call too. */
  private static void written(Cell owner, String name) {
    owner.allow(Slot.field(name), Cell.Access.ASSIGNED);
  }

  private boolean mayBeList(Expr node) {
    return declarations.mayBe(node.valueType().type(), DataType.ListOf.class);
  }

  Cell call(FlowBuilder.Routine routine, List<Expr> arguments) {
    graph.calls(flow.region, routine.entry());
    return pass(routine.value(), arguments, arguments.stream().map(this::of).toList());
  }

  /** Gives a function its arguments, and returns its result. */
  static Cell pass(Cell function, List<Expr> arguments, List<Cell> values) {
    for (int i = 0; i < values.size(); i++) {
      values
          .get(i)
          .merge(
              arguments.get(i) instanceof Expr.Spread
                  ? function.part(Slot.ANY_ARGUMENT)
                  : function.argument(i));
    }
    return function.result();
  }

  private Cell array(Expr.ArrayOf node) {
    Cell array = FlowBuilder.plain();
    boolean byPosition = declarations.bodyOf(node.type()) instanceof Body.TupleBody;
    for (int i = 0; i < node.elements().size(); i++) {
      Expr element = node.elements().get(i);
      byPosition &= !(element instanceof Expr.Spread);
      of(element).merge(byPosition ? array.field(Integer.toString(i)) : array.item());
    }
    return array;
  }

  private Cell object(Expr.ObjectOf node) {
    Cell object = FlowBuilder.plain();
    for (Expr.Entry entry : node.entries()) {
      String name = entry.name();
      Expr key = entry.key();
      if (name != null && entry.value() instanceof Expr.Lambda it) {
        member(object, name, it);
      } else if (name != null) {
        object.field(name).merge(of(entry.value()));
      } else if (key != null) {
        inspected(key);
        object.part(Slot.ANY_FIELD).merge(of(entry.value()));
      } else {
        object.merge(
            inspected(entry.value() instanceof Expr.Spread it ? it.operand() : entry.value()));
      }
    }
    return object;
  }

  private void member(Cell object, String name, Expr.Lambda member) {
    Function function = member.function();
    boolean hasThis =
        function.is(Function.Trait.USES_THIS)
            || function.is(Function.Trait.GETTER)
            || function.is(Function.Trait.SETTER);
    if (hasThis) {
      literals.push(object);
    }
    flow.member(object, name, function);
    if (hasThis) {
      literals.pop();
    }
    note(member.span(), object.field(name), TypeUse.ANY);
  }
}
