package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The flow of values through one call. A method of a value of unknown type is taken for each that
 * it could be.
 */
final class CallFlow {
  private final FlowBuilder flow;
  private final ExpressionFlow expressions;
  private final Expr.Call node;
  final List<Expr> arguments;
  private List<Cell> values = List.of();

  CallFlow(FlowBuilder flow, Expr.Call node) {
    this.flow = flow;
    this.expressions = flow.expressions;
    this.node = node;
    this.arguments = node.arguments();
  }

  /** The cell of an argument. From a spread on, it may be any that follows. */
  Cell value(int position) {
    for (int i = 0; i < values.size() && i <= position; i++) {
      if (arguments.get(i) instanceof Expr.Spread) {
        return valuesFrom(i);
      }
    }
    return position < values.size() ? values.get(position) : new Cell();
  }

  Cell valuesFrom(int position) {
    return values.stream().skip(position).reduce(new Cell(), Cell::merge);
  }

  Cell itemsOf(int position) {
    return position < values.size()
        ? expressions.itemsOf(arguments.get(position), value(position))
        : new Cell();
  }

  /**
   * Calls the function that is the argument at a position, which ignores what it has no parameter
   * for.
   */
  Cell callBack(int position, Cell... given) {
    if (position >= values.size() || expressions.isPrimitive(arguments.get(position))) {
      return new Cell();
    }
    flow.use(Node.Action.CALL, value(position));
    return give(position, given);
  }

  /** The same for the first argument, which a method of a list calls for each item. */
  Cell callBackFor(Expr list, Cell value, Cell... given) {
    return flow.callingBack(node.span(), list, value, () -> callBack(0, given));
  }

  /** The same for a function that is called later. */
  Cell give(int position, Cell... given) {
    Expr callback = position < values.size() ? arguments.get(position) : null;
    Function known =
        callback instanceof Expr.Lambda it
            ? it.function()
            : callback instanceof Expr.Named it ? flow.declarations.function(it.function()) : null;
    int count =
        known == null || known.parameters().stream().anyMatch(Function.Parameter::rest)
            ? given.length
            : Math.min(given.length, known.parameters().size());
    Cell function = value(position);
    for (int i = 0; i < count; i++) {
      function.argument(i).merge(given[i]);
    }
    return function.result();
  }

  Cell result() {
    Expr callee = node.callee();
    if (callee instanceof Expr.Named it) {
      return expressions.call(flow.function(it.function()), arguments);
    } else if (callee instanceof Expr.Self) {
      return baseCall(callee);
    }
    if (callee instanceof Expr.BuiltIn it
        && it.which().isOneOf(BuiltIn.ARRAY_FROM, BuiltIn.NEW_SET)
        && !arguments.isEmpty()) {
      flow.collections.taking(arguments.get(0));
    }
    values = arguments.stream().map(expressions::of).toList();
    if (callee instanceof Expr.BuiltIn it) {
      Cell result = global(it.which());
      flow.collections.function(node, it.which(), result);
      Mutations.ofFunction(flow.state, node, it.which(), values, result);
      return result;
    }
    return callee instanceof Expr.Property it ? method(it) : apply(expressions.of(callee));
  }

  private Cell baseCall(Expr self) {
    flow.apart(
        Site.Kind.PROLOGUE,
        Guards.Key.of(node),
        () -> values = arguments.stream().map(expressions::of).toList());
    ClassCode owner = flow.owner;
    if (owner != null && owner.base() instanceof DataType.Defined base) {
      FlowBuilder.Routine constructor = flow.constructorOf(base.definition());
      flow.apart(
          Site.Kind.BASE,
          Guards.Key.of(self),
          () -> flow.graph.calls(flow.region, constructor.entry()));
      return ExpressionFlow.pass(constructor.value(), arguments, values);
    }
    if (owner != null && owner.base() != DataType.Scalar.ERROR) {
      // The runtime calls the overrides of a collection, and its constructor, as Java code could.
      Cell collection = expressions.of(self);
      collection.item().merge(valuesFrom(0));
      return flow.enters(flow.leaves(collection));
    }
    return error(expressions.of(self));
  }

  private Cell apply(Cell function) {
    flow.use(Node.Action.CALL, function);
    return ExpressionFlow.pass(function, arguments, values);
  }

  private Cell method(Expr.Property callee) {
    flow.collections.method(node, callee);
    Cell owner = expressions.of(callee.owner());
    flow.collections.called(node, callee, owner);
    DataType type = callee.owner().valueType().type();
    Declarations declarations = flow.declarations;
    String name = callee.name();
    Cell result = new Cell();
    Mutations.ofMethod(flow.state, node, owner, values, result);
    CollectionFlow collections = new CollectionFlow(flow, this, callee.owner(), owner);
    if (declarations.mayBe(type, DataType.ListOf.class)) {
      result.merge(collections.ofArray(BuiltIn.method(BuiltIn.Owner.ARRAY, name)));
      flow.collections.holes.copies.add(new Holes.Copy(owner, result));
    }
    if (declarations.mayBe(type, DataType.SetOf.class)) {
      result.merge(collections.ofSet(BuiltIn.method(BuiltIn.Owner.SET, name)));
    }
    if (declarations.mayBe(type, DataType.MapOf.class)) {
      result.merge(collections.ofMap(BuiltIn.method(BuiltIn.Owner.MAP, name)));
    }
    if (declarations.mayBe(type, DataType.PromiseOf.class)) {
      result.merge(
          new PromiseFlow(flow, this).method(BuiltIn.method(BuiltIn.Owner.PROMISE, name), owner));
    }
    if (type instanceof DataType.Scalar || declarations.isPrimitive(type)) {
      // The methods of strings and typed arrays pass only primitives to their callbacks.
      IntStream.range(0, arguments.size())
          .filter(i -> isCallback(arguments.get(i)))
          .forEach(this::callBack);
    }
    if (name.equals(Function.ITERATOR)) {
      result.merge(Iterators.start(owner));
    }
    if (type instanceof DataType.Sequence || Declarations.isUnknown(type)) {
      resume(BuiltIn.method(BuiltIn.Owner.ITERATOR, name), owner);
    }
    if (type instanceof DataType.Scalar && !Declarations.isUnknown(type)) {
      flow.collections.shown.addAll(values);
    }
    if (name.equals("toString")) {
      inspect(owner);
    }
    return declarations.mayHaveOwnMethods(type)
        ? result.merge(apply(expressions.field(owner, name)))
        : result;
  }

  private boolean isCallback(Expr argument) {
    return argument instanceof Expr.Lambda
        || argument instanceof Expr.Named
        || flow.declarations.bodyOf(argument.valueType().type()) instanceof Body.FunctionBody;
  }

  private void resume(BuiltIn method, Cell iterator) {
    if (method.owner() != BuiltIn.Owner.ITERATOR) {
      return;
    }
    Cell step = Iterators.resumeOf(iterator).result();
    if (arguments.isEmpty() || arguments.get(0) instanceof Expr.Nothing) {
      return;
    }
    if (method == BuiltIn.ITERATOR_RETURN) {
      iterator.item().merge(value(0));
      flow.graph.lastSteps.add(step);
    } else if (method == BuiltIn.ITERATOR_THROW) {
      flow.raise(Iterators.thrownInto(iterator), arguments.get(0), value(0));
      flow.graph.raises(flow.region, Iterators.thrownInto(iterator));
      flow.graph.raises(Node.Action.AWAIT.of(step), Iterators.thrownInto(iterator));
    }
  }

  private Cell global(BuiltIn which) {
    if (which == BuiltIn.DYNAMIC_VALUE) {
      return value(0);
    } else if (which.isReflective()) {
      // It may do what Java code can, and give back any part of its arguments.
      Cell all = compared(inspect(valuesFrom(0)));
      flow.use(Node.Action.CALL, all);
      return flow.enters(flow.leaves(all));
    }
    return switch (which) {
      case INTRINSIC_REQUIRE,
          INTRINSIC_INHERITED,
          OBJECT_FREEZE,
          OBJECT_SEAL,
          OBJECT_PREVENT_EXTENSIONS ->
          value(0);
      case OBJECT_ASSIGN -> inspect(valuesFrom(0));
      case INTRINSIC_TAKE -> CollectionFlow.holding(itemsOf(0));
      case NEW_MAP, NEW_WEAK_MAP -> CollectionFlow.holding(keyed(itemsOf(0)));
      case NEW_SET, NEW_WEAK_SET -> CollectionFlow.holding(compared(itemsOf(0)));
      case INTRINSIC_HOLES -> CollectionFlow.holding(valuesFrom(1));
      case NEW_ARRAY, GLOBAL_ARRAY, ARRAY_OF -> CollectionFlow.holding(valuesFrom(0));
      case ARRAY_FROM ->
          CollectionFlow.holding(arguments.size() < 2 ? itemsOf(0) : callBack(1, itemsOf(0)));
      case OBJECT_VALUES -> CollectionFlow.holding(inspect(value(0)).part(Slot.ANY_FIELD));
      case OBJECT_ENTRIES ->
          CollectionFlow.holding(
              CollectionFlow.pair(new Cell(), inspect(value(0)).part(Slot.ANY_FIELD)));
      case OBJECT_FROM_ENTRIES -> {
        Cell object = FlowBuilder.plain();
        object.part(Slot.ANY_FIELD).merge(itemsOf(0).field("1"));
        yield object;
      }
      case OBJECT_IS -> {
        values.forEach(this::compared);
        yield FlowBuilder.plain();
      }
      case NEW_ERROR,
          NEW_TYPE_ERROR,
          NEW_RANGE_ERROR,
          NEW_SYNTAX_ERROR,
          NEW_REFERENCE_ERROR,
          NEW_URI_ERROR,
          NEW_AGGREGATE_ERROR,
          GLOBAL_ERROR,
          GLOBAL_TYPE_ERROR,
          GLOBAL_RANGE_ERROR,
          GLOBAL_SYNTAX_ERROR,
          GLOBAL_REFERENCE_ERROR,
          GLOBAL_URI_ERROR,
          GLOBAL_AGGREGATE_ERROR ->
          error(new Cell());
      case NEW_PROMISE,
          INTRINSIC_AWAIT,
          PROMISE_RESOLVE,
          PROMISE_REJECT,
          PROMISE_ALL,
          PROMISE_ALL_SETTLED,
          PROMISE_ANY,
          PROMISE_RACE ->
          new PromiseFlow(flow, this).function(which);
      case GLOBAL_SET_TIMEOUT, GLOBAL_SET_INTERVAL -> {
        give(0, values.stream().skip(2).toArray(Cell[]::new));
        yield FlowBuilder.plain();
      }
      case GLOBAL_QUEUE_MICROTASK -> FlowBuilder.plain();
      // What it gives may have any parts, and so is as unknown as what Java code passes.
      case JSON_PARSE, GLOBAL_STRUCTURED_CLONE -> flow.enters(other());
      default -> other();
    };
  }

  /**
   * A built-in that keeps none of its arguments. A callback of one is given parts of the others.
   */
  private Cell other() {
    DataType type = node.valueType().type();
    if (!expressions.isPrimitive(node)
        && !(type instanceof DataType.Scalar && !Declarations.isUnknown(type))
        && node.callee() instanceof Expr.BuiltIn it
        && it.which().owner() != BuiltIn.Owner.CONSOLE
        && it.which() != BuiltIn.OBJECT_KEYS) {
      flow.collections.lost.addAll(values);
    }
    for (int i = 0; i < values.size(); i++) {
      if (isCallback(arguments.get(i))) {
        flow.use(Node.Action.CALL, value(i));
        values.forEach(flow::leaves);
      } else if (!expressions.isPrimitive(arguments.get(i))) {
        inspect(value(i));
        if (arguments.get(i).valueType().type() instanceof DataType.Sequence) {
          itemsOf(i);
        }
      }
    }
    return FlowBuilder.plain();
  }

  private Cell error(Cell error) {
    for (int i = 0; i < values.size(); i++) {
      if (arguments.get(i).valueType().type() instanceof DataType.ListOf) {
        error.field("errors").item().merge(value(i).item());
      }
      error.field("cause").merge(value(i).field("cause"));
    }
    return error;
  }

  Cell inspect(Cell value) {
    flow.use(Node.Action.INSPECT, value);
    flow.collections.shown.add(value);
    return value;
  }

  Cell compared(Cell value) {
    flow.graph.compared.add(value);
    return value;
  }

  /** A copy of an entry, whose key is compared. */
  private Cell keyed(Cell entry) {
    return CollectionFlow.pair(compared(entry.field("0")), entry.field("1"));
  }
}
