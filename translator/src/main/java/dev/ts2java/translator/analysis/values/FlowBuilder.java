package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks a program's declarations and statements once, and merges the cells that values flow
 * between.
 */
final class FlowBuilder {
  /** A function of a module, or a constructor: its value, and what a call of it runs. */
  record Routine(Cell value, Node.Region entry) {
    Routine() {
      this(new Cell(), new Node.Region());
    }
  }

  /** The function that is being walked, with the lists that it makes for its own variables. */
  private record Activation(
      Node.Region body, Cell result, @Nullable Cell generator, Set<Integer> ownLists) {}

  private static final Set<String> CONVERSIONS = Set.of("toString", "valueOf", "toJSON");

  final ValueGraph graph = new ValueGraph();
  final Declarations declarations;
  final ExpressionFlow expressions;
  final StateUses state;
  final CollectionUses collections;
  private final Map<Integer, Cell> variables = new HashMap<>();
  private final Map<Integer, Routine> functions = new HashMap<>();
  private final Map<Integer, Routine> constructors = new HashMap<>();
  private final Map<Integer, Cell> instances = new HashMap<>();
  private final Map<Integer, Cell> statics = new HashMap<>();
  private final Set<Integer> caught = new HashSet<>();
  private int module;
  private Activation activation =
      new Activation(new Node.Region(), new Cell(), null, new HashSet<>());
  Node.Region region = activation.body();
  @Nullable ClassCode owner;

  private FlowBuilder(Declarations declarations) {
    this.declarations = declarations;
    this.expressions = new ExpressionFlow(this);
    this.state = new StateUses(this);
    this.collections = new CollectionUses(this);
  }

  /** The position of the module at hand. */
  int module() {
    return module;
  }

  static FlowBuilder build(Declarations declarations) {
    FlowBuilder builder = new FlowBuilder(declarations);
    for (ModuleCode it : declarations.model.modules()) {
      builder.module(it);
      builder.module++;
    }
    return builder;
  }

  Cell variable(Variable variable) {
    DataType type = variable.type().type();
    if (declarations.isPrimitive(type)) {
      return plain();
    }
    return variables.computeIfAbsent(
        variable.id(),
        key -> {
          ClassCode code = declarations.classOf(type);
          return code != null
              ? instanceOf(code.definition())
              : declarations.bodyOf(type) instanceof Body.ObjectBody
                  ? new Cell().mark(Cell.Mark.STRUCTURAL)
                  : new Cell();
        });
  }

  /** A new value that is no error. */
  static Cell plain() {
    return new Cell().mark(Cell.Mark.NO_ERROR);
  }

  Routine function(int id) {
    return functions.computeIfAbsent(id, key -> new Routine());
  }

  Routine constructorOf(int definition) {
    return constructors.computeIfAbsent(definition, key -> new Routine());
  }

  /** All objects of a class and its relatives share a cell, whose fields hold the methods too. */
  Cell instanceOf(int definition) {
    return instances.computeIfAbsent(declarations.familyOf(definition), key -> new Cell());
  }

  Cell staticsOf(int definition) {
    return statics.computeIfAbsent(declarations.familyOf(definition), key -> new Cell());
  }

  Cell leaves(Cell value) {
    graph.crossings.add(new ValueGraph.Crossing(value, module, false));
    return value;
  }

  Cell enters(Cell value) {
    graph.crossings.add(new ValueGraph.Crossing(value, module, true));
    return value;
  }

  /** Notes that Java code can use a declaration, or where {@code inwards}, that it is Java's. */
  Cell shared(Cell value, boolean inwards) {
    state.crossings.add(new ValueGraph.Crossing(value, module, inwards));
    return inwards ? enters(value) : leaves(value);
  }

  /** Walks a part of a class that Java runs apart from the body that it stands in. */
  void apart(Site.Kind kind, Guards.Key key, Runnable work) {
    Node.Region part = new Node.Region(region);
    graph.calls(region, part);
    within(part, () -> state.inside(kind, key, module, work));
  }

  void use(Node.Action action, Cell value) {
    graph.calls(region, action.of(value));
  }

  void resize(Expr list, Cell value, boolean byIndex) {
    boolean own =
        activation.generator() == null
            && list instanceof Expr.Read it
            && activation.ownLists().contains(it.variable().id());
    graph.resizes.add(
        new ValueGraph.Resize(
            new ValueGraph.ListUse(value, list.valueType(), region, activation.body()),
            own,
            byIndex));
  }

  /** Walks the calls that a method of a list makes of its callback. */
  Cell callingBack(Span call, Expr list, Cell value, Supplier<Cell> work) {
    Node.Region outer = region;
    region = new Node.Region(outer);
    graph.calls(outer, region);
    ValueGraph.Iteration turns =
        new ValueGraph.Iteration(
            call,
            new ValueGraph.ListUse(value, list.valueType(), region, activation.body()),
            false);
    graph.iterations.add(turns);
    collections.callbacks.add(turns);
    Cell result = work.get();
    region = outer;
    return result;
  }

  private void module(ModuleCode code) {
    inside(
        new Activation(new Node.Region(), new Cell(), null, new HashSet<>()),
        () ->
            state.inside(
                Site.Kind.MODULE,
                Guards.Key.ofModule(code.file()),
                module,
                () -> {
                  code.fields().forEach(this::statement);
                  statements(code.statements());
                  code.classes().forEach(it -> classCode(it, code.start()));
                }));
    for (Function it : code.functions()) {
      define(it, function(it.id()), () -> {});
      if (it.is(Function.Trait.PUBLIC)) {
        shared(function(it.id()).value(), false);
      }
    }
    code.variables().stream()
        .map(Stmt.Declare::variable)
        .filter(it -> it.is(Variable.Trait.EXPORTED))
        .forEach(it -> shared(variable(it), false));
    // The runtime calls these, as Java code would.
    code.schemas()
        .forEach(
            schema ->
                schema.functions().values().forEach(id -> shared(function(id).value(), false)));
  }

  private void classCode(ClassCode code, ModuleCode.Start start) {
    owner = code;
    Cell self = leaves(instanceOf(code.definition()));
    Cell shared = leaves(staticsOf(code.definition()));
    if (code.base() != null
        && !(code.base() instanceof DataType.Defined || code.base() instanceof DataType.Scalar)) {
      collections.irregular.add(module);
    }
    if (!declarations.isError(new DataType.Defined(code.definition(), List.of()))) {
      self.mark(Cell.Mark.NO_ERROR);
    }
    Routine constructor = constructorOf(code.definition());
    define(
        code.constructor(),
        constructor,
        () ->
            code.fields()
                .forEach(
                    it -> field(it, it.traits().contains(Function.Trait.STATIC) ? shared : self)));
    leaves(constructor.value());
    state.instances.addAll(List.of(self, shared));
    // A script's classes are its own, unless it exports them.
    if (start != ModuleCode.Start.MAIN || code.constructor().is(Function.Trait.EXPORTED)) {
      List.of(self, shared, constructor.value())
          .forEach(it -> state.crossings.add(new ValueGraph.Crossing(it, module, false)));
    }
    for (Function it : code.methods()) {
      Cell home = it.is(Function.Trait.STATIC) ? shared : self;
      member(home, it.name(), it);
      home.allow(
          Slot.field(it.name()),
          it.is(Function.Trait.PRIVATE)
              ? Cell.Access.NONE
              : it.is(Function.Trait.SETTER)
                  ? Cell.Access.WRITE
                  : it.is(Function.Trait.GETTER) ? Cell.Access.READ : Cell.Access.CALL);
    }
    apart(Site.Kind.STATICS, Guards.Key.of(code.constructor()), () -> loading(code, shared));
    owner = null;
  }

  private void loading(ClassCode code, Cell shared) {
    for (ClassCode.Field it : code.fields()) {
      if (it.traits().contains(Function.Trait.STATIC)) {
        state.root(
            new StateUses.StaticField(declarations.familyOf(code.definition()), it.name()),
            shared.field(it.name()),
            it.type().type(),
            it.name());
      }
    }
    statements(code.loading());
  }

  private void field(ClassCode.Field field, Cell home) {
    Expr initializer = field.initializer();
    if (initializer != null) {
      apart(
          field.traits().contains(Function.Trait.STATIC) ? Site.Kind.STATICS : Site.Kind.PROLOGUE,
          Guards.Key.of(initializer),
          () -> home.field(field.name()).merge(expressions.of(initializer)));
    }
    home.allow(
        Slot.field(field.name()),
        field.traits().contains(Function.Trait.PRIVATE)
            ? Cell.Access.NONE
            : field.writes() == ClassCode.Writes.ANY_TIME || field.writes() == ClassCode.Writes.LATE
                ? Cell.Access.WRITE
                : Cell.Access.READ);
  }

  /** A method or an accessor, of a class or of a literal. */
  void member(Cell home, String name, Function function) {
    Routine routine = new Routine();
    define(function, routine, () -> {}).home = home;
    boolean accessor = function.is(Function.Trait.GETTER) || function.is(Function.Trait.SETTER);
    if (!accessor) {
      state.made.add(new StateUses.Made(region, routine.value(), routine.entry()));
    }
    Cell value = routine.value();
    home.field(name)
        .merge(
            !accessor
                ? value
                : function.is(Function.Trait.GETTER) ? value.result() : value.argument(0));
    if (accessor) {
      graph.calls(new Node.Use(Node.Action.ACCESS, home, name), routine.entry());
    }
    if (accessor || CONVERSIONS.contains(name)) {
      graph.calls(Node.Action.INSPECT.of(home), routine.entry());
    }
  }

  Site define(Function function, Routine routine, Runnable first) {
    Cell value = routine.value().mark(Cell.Mark.FUNCTION).mark(Cell.Mark.NO_ERROR);
    Node.Region body = new Node.Region();
    graph.calls(Node.Action.CALL.of(value), routine.entry());
    for (int i = 0; i < function.parameters().size(); i++) {
      Function.Parameter it = function.parameters().get(i);
      if (it.rest()) {
        variable(it.variable()).item().merge(value.part(Slot.ANY_ARGUMENT));
        collections.rests.put(it.variable().id(), variable(it.variable()));
      } else {
        variable(it.variable()).merge(value.argument(i));
      }
      if (i == 0) {
        graph.firstParameters.add(new ValueGraph.Parameter(value, it.variable()));
      }
    }
    Cell generator = function.is(Function.Trait.GENERATOR) ? value.result() : null;
    if (generator != null) {
      Cell resume = Iterators.resumeOf(generator.mark(Cell.Mark.GENERATOR));
      graph.calls(Node.Action.CALL.of(resume), body);
      if (function.is(Function.Trait.ASYNC)) {
        graph.raises(Node.Action.AWAIT.of(resume.result()), body);
      }
    }
    if (generator == null && function.is(Function.Trait.ASYNC)) {
      graph.runs(routine.entry(), body);
      graph.raises(Node.Action.AWAIT.of(value.result()), body);
    } else {
      graph.calls(routine.entry(), body);
    }
    if (function.is(Function.Trait.ASYNC) && (declarations.tasks == null || generator != null)) {
      state.scheduling.add(body);
    }
    int position = state.sites.size();
    inside(
        new Activation(
            body,
            generator == null ? value.result() : generator.item(),
            generator,
            new HashSet<>()),
        () ->
            state.inside(
                owner != null && routine.equals(constructorOf(owner.definition()))
                    ? Site.Kind.CONSTRUCTOR
                    : Site.Kind.FUNCTION,
                Guards.Key.of(function),
                module,
                () -> {
                  function.parameters().forEach(it -> state.declared(it.variable(), null));
                  first.run();
                  statements(function.body());
                }));
    Site site = state.sites.get(position);
    site.function = function;
    site.value = value;
    return site;
  }

  private void inside(Activation inner, Runnable work) {
    Activation outer = activation;
    activation = inner;
    within(inner.body(), work);
    activation = outer;
  }

  private void within(Node.Region inner, Runnable work) {
    Node.Region outer = region;
    region = inner;
    work.run();
    region = outer;
  }

  private void statements(List<Stmt> all) {
    all.forEach(this::statement);
  }

  private void statement(Stmt node) {
    if (node instanceof Stmt.Declare it) {
      declare(it);
    } else if (node instanceof Stmt.Evaluate it) {
      expressions.of(it.expression());
    } else if (node instanceof Stmt.Return it) {
      leave(it);
    } else if (node instanceof Stmt.Throw it) {
      collections.effects.add(region);
      raise(region, it.error(), expressions.of(it.error()));
    } else if (node instanceof Stmt.Await it) {
      Cell promise = expressions.of(it.promise());
      graph.raises(region, Node.Action.AWAIT.of(promise));
      bind(it.variable(), promise);
    } else if (node instanceof Stmt.Yield it) {
      Cell generator = Objects.requireNonNullElseGet(activation.generator(), Cell::new);
      generator.item().merge(expressions.of(it.item()));
      graph.raises(region, Node.Action.AWAIT.of(generator.item()));
      resumed(generator);
      bind(it.sent(), Iterators.resumeOf(generator).argument(0));
    } else if (node instanceof Stmt.Delegate it) {
      delegate(it);
    } else if (node instanceof Stmt.Each it) {
      each(it);
    } else if (node instanceof Stmt.Try it) {
      attempt(it);
    } else {
      head(node);
      statements(node.parts());
    }
  }

  /** The expressions of a statement that only directs control. */
  private void head(Stmt node) {
    if (node instanceof Stmt.If it) {
      expressions.of(it.condition());
    } else if (node instanceof Stmt.Switch it) {
      Cell subject = expressions.of(it.subject());
      it.clauses()
          .forEach(
              clause ->
                  clause
                      .values()
                      .forEach(
                          value ->
                              expressions.compare(
                                  it.subject(), subject, value, expressions.of(value))));
    } else if (node instanceof Stmt.Loop it) {
      statements(it.start());
      Stream.concat(Stream.ofNullable(it.condition()), it.steps().stream())
          .forEach(expressions::of);
    }
  }

  private void bind(@Nullable Variable variable, Cell value) {
    if (variable != null) {
      variable(variable).merge(value);
      state.declared(variable, null);
    }
  }

  private void declare(Stmt.Declare node) {
    Variable variable = node.variable();
    Expr value = node.value();
    Cell first = value == null ? plain() : expressions.of(value);
    variable(variable).merge(first);
    state.declared(variable, value);
    expressions.note(node.span(), variable(variable), variable.type());
    if (value != null
        && CollectionFlow.makesList(value)
        && !variable.is(Variable.Trait.REASSIGNED)
        && !variable.is(Variable.Trait.STATIC)) {
      activation.ownLists().add(variable.id());
    }
  }

  private void leave(Stmt.Return node) {
    Expr value = node.value();
    if (value == null) {
      return;
    }
    activation.result().merge(expressions.of(value));
    expressions.note(node.span(), activation.result(), value.valueType());
    Cell generator = activation.generator();
    if (generator != null && !(value instanceof Expr.Nothing)) {
      graph.lastSteps.add(Iterators.resumeOf(generator).result());
    }
  }

  /**
   * Notes that a node throws a value. It is taken to leave the program, and to enter again wherever
   * something is caught.
   */
  void raise(Node thrower, Expr error, Cell value) {
    DataType type = error.valueType().type();
    Expr source = error;
    while (source instanceof Expr.Narrowed
        || source instanceof Expr.Cast
        || source instanceof Expr.Asserted) {
      source = ((Expr.OnOne) source).operand();
    }
    leaves(value);
    if (source instanceof Expr.Read it
        && caught.contains(it.variable().id())
        && !it.variable().is(Variable.Trait.REASSIGNED)) {
      graph.raises(thrower, new Node.Caught(it.variable().id()));
    } else if (Declarations.isUnknown(type)) {
      graph.raises(thrower, Node.Action.THROW.of(value));
      graph.thrownUnknowns.add(value);
    } else if (!declarations.isError(type)) {
      graph.throwers.add(thrower);
    }
  }

  /** Notes that a cell gets what a node throws. */
  void catches(Cell value, Node thrower) {
    graph.raises(Node.Action.THROW.of(enters(value).mark(Cell.Mark.CAUGHT)), thrower);
  }

  /** A generator that waits is where {@code throw} on its iterator throws. */
  private void resumed(Cell generator) {
    graph.raises(region, Iterators.thrownInto(generator));
  }

  private void delegate(Stmt.Delegate node) {
    Cell generator = Objects.requireNonNullElseGet(activation.generator(), Cell::new);
    Cell source = expressions.of(node.source());
    generator.item().merge(expressions.itemsOf(node.source(), source));
    bind(node.result(), generator.item());
    resumed(generator);
    if (declarations.mayHaveOwnMethods(node.source().valueType().type())) {
      Cell inner = Iterators.start(source);
      Iterators.resumeOf(inner).argument(0).merge(Iterators.resumeOf(generator).argument(0));
      graph.raises(Iterators.thrownInto(inner), Iterators.thrownInto(generator));
      graph.raises(region, Node.Action.AWAIT.of(Iterators.resumeOf(inner).result()));
    }
  }

  private void each(Stmt.Each node) {
    collections.taking(node.source());
    Cell source = expressions.of(node.source());
    Cell traversed = collections.traversedBy(node, source);
    Cell item = traversed != null ? source.item() : expressions.itemsOf(node.source(), source);
    bind(node.variable(), item);
    if (node.waits()) {
      graph.raises(region, Node.Action.AWAIT.of(item));
      graph.raises(
          region, Node.Action.AWAIT.of(Iterators.resumeOf(Iterators.start(source)).result()));
    }
    Node.Region body = new Node.Region(region);
    graph.calls(region, body);
    boolean waits =
        node.awaits() || (declarations.tasks != null && declarations.tasks.waitsIn(node));
    graph.iterations.add(
        new ValueGraph.Iteration(
            node.span(),
            new ValueGraph.ListUse(source, node.source().valueType(), body, activation.body()),
            waits));
    if (traversed != null) {
      graph.traversals.add(
          new ValueGraph.Iteration(
              node.span(),
              new ValueGraph.ListUse(traversed, node.source().valueType(), body, activation.body()),
              waits));
    }
    within(body, () -> statements(node.parts()));
  }

  private void attempt(Stmt.Try node) {
    Stmt.Catch handler = node.handler();
    if (handler == null) {
      statements(node.parts());
      return;
    }
    Node.Region body = new Node.Region(region);
    graph.runs(region, body);
    within(body, () -> statements(node.body()));
    Variable error = handler.error();
    if (error != null) {
      caught.add(error.id());
      graph.raises(new Node.Caught(error.id()), body);
      catches(variable(error), body);
    }
    statements(handler.body());
    statements(node.finalizer());
  }
}
