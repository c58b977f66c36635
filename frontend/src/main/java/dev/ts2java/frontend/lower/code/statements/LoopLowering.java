package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers one loop. */
public final class LoopLowering {
  private final CodeLowering code;
  private final Statement node;
  private final @Nullable String label;
  private final Span span;

  LoopLowering(CodeLowering code, Statement node, @Nullable String label) {
    this.code = code;
    this.node = node;
    this.label = label;
    this.span = node.span();
  }

  public static boolean isLoop(Node node) {
    return node instanceof Statement.While
        || node instanceof Statement.DoWhile
        || node instanceof Statement.For
        || node instanceof Statement.ForOf
        || node instanceof Statement.ForIn;
  }

  List<Stmt> lower() {
    if (node instanceof Statement.While it) {
      return List.of(
          repeating(List.of(), it.condition(), null, () -> code.statements.body(it.body())));
    } else if (node instanceof Statement.DoWhile it && code.awaits.in(it.condition())) {
      return betweenTurns(() -> leaveUnless(it.condition()), () -> code.statements.body(it.body()));
    } else if (node instanceof Statement.DoWhile it) {
      return List.of(
          new Stmt.Loop(
              span,
              label,
              List.of(),
              code.expressions.lower(it.condition()),
              List.of(),
              code.statements.body(it.body()),
              true));
    } else if (node instanceof Statement.For it) {
      return counting(it);
    } else if (node instanceof Statement.ForIn it) {
      Expr keys =
          new Expr.Call(
              span,
              new Expr.BuiltIn(span, BuiltIn.OBJECT_KEYS),
              List.of(),
              List.of(keyed(it.object())),
              null);
      return each(it.target(), keys, it.body()).stream()
          .map(loop -> skippingDeleted(it, (Stmt.Each) loop))
          .toList();
    }
    Statement.ForOf each = (Statement.ForOf) node;
    return each(each.target(), code.expressions.lower(each.iterable()), each.body());
  }

  /** A key that an earlier turn has deleted gets no turn. */
  private Stmt skippingDeleted(Statement.ForIn written, Stmt.Each loop) {
    String own = loop.variable().name();
    boolean deletesOthers =
        Nodes.contains(
            written.body(),
            it -> {
              Expression target = Forms.operandOf("delete", it);
              return target != null
                  && !(target instanceof Expression.Element element
                      && element.index() instanceof Expression.Identifier key
                      && key.name().equals(own));
            },
            it -> true);
    Expr object = deletesOthers ? keyed(written.object()) : null;
    if (object == null
        || Operands.any(object, it -> it instanceof Expr.Call || it instanceof Expr.Assign)) {
      return loop;
    }
    Expr present = new Expr.Binary(span, new Expr.Read(span, loop.variable()), "in", object);
    return new Stmt.Each(
        span,
        label,
        loop.variable(),
        loop.source(),
        false,
        List.of(new Stmt.If(span, present, loop.parts(), List.of())));
  }

  /** Each turn has a variable of its own, which matters where a closure takes it. */
  private List<Stmt> counting(Statement.For loop) {
    List<Runnable> copies = new ArrayList<>();
    List<Stmt> turn = new ArrayList<>();
    for (Binding.Identifier name :
        loop.start() instanceof Declaration.Variables it
                && it.kind() != Declaration.VariableKind.VAR
            ? it.variables().stream().flatMap(each -> Binder.namesIn(each.binding())).toList()
            : List.<Binding.Identifier>of()) {
      Variable own = code.locals.of(name);
      Outline outline = code.outline(name);
      List<Expression.Identifier> uses = code.locals.usesOf(outline.symbolOf(name));
      if (!own.is(Variable.Trait.REASSIGNED)
          || uses.stream().allMatch(it -> outline.containerOf(it) == outline.containerOf(name))) {
        continue;
      } else if (uses.stream()
          .anyMatch(
              it ->
                  it.span().start() >= loop.body().span().start()
                      && outline.writerOf(it) != null)) {
        throw Refusal.CLOSURE_OVER_COUNTER.of();
      }
      Variable counter =
          code.locals.replace(
              name,
              code.awaits.in(loop)
                  ? code.locals.made(
                      "next " + own.name(),
                      own.type(),
                      Variable.Trait.REASSIGNED,
                      Variable.Trait.CAPTURED)
                  : code.locals.made("next " + own.name(), own.type(), Variable.Trait.REASSIGNED));
      Variable copy = code.locals.made(own.name(), own.type());
      turn.add(new Stmt.Declare(name.span(), copy, new Expr.Read(name.span(), counter)));
      copies.add(() -> code.locals.replace(name, copy));
    }
    List<Stmt> start = code.statements.body(loop.start());
    Supplier<List<Stmt>> body =
        () -> {
          copies.forEach(Runnable::run);
          turn.addAll(code.statements.body(loop.body()));
          return turn;
        };
    if (!code.awaits.in(loop)) {
      return List.of(repeating(start, loop.condition(), loop.step(), body));
    }
    List<Stmt> all = new ArrayList<>(start);
    Expression step = loop.step();
    if (step != null && code.awaits.in(step)) {
      all.addAll(
          betweenTurns(
              () ->
                  code.awaits.around(
                      () -> List.of(new Stmt.Evaluate(step.span(), code.expressions.lower(step)))),
              () ->
                  Stream.concat(leaveUnless(loop.condition()).stream(), body.get().stream())
                      .toList()));
    } else {
      all.add(repeating(List.of(), loop.condition(), step, body));
    }
    return all;
  }

  /** A condition that waits is tested at the start of the body. */
  private Stmt repeating(
      List<Stmt> start,
      @Nullable Expression condition,
      @Nullable Expression step,
      Supplier<List<Stmt>> body) {

    List<Expr> steps = steps(code.statements.optional(step));
    if (condition == null || !code.awaits.in(condition)) {
      return new Stmt.Loop(
          span, label, start, code.statements.optional(condition), steps, body.get(), false);
    }
    List<Stmt> all = new ArrayList<>(leaveUnless(condition));
    all.addAll(body.get());
    return new Stmt.Loop(span, label, start, null, steps, all, false);
  }

  private List<Stmt> leaveUnless(@Nullable Expression condition) {
    if (condition == null) {
      return List.of();
    }
    Span place = condition.span();
    return code.awaits.around(
        () ->
            List.of(
                new Stmt.If(
                    place,
                    new Expr.Unary(place, "!", code.expressions.lower(condition)),
                    List.of(new Stmt.Jump(place, true, null)),
                    List.of())));
  }

  /** What waits after a turn does so before the next, where a {@code continue} gets to it too. */
  private List<Stmt> betweenTurns(Supplier<List<Stmt>> between, Supplier<List<Stmt>> body) {
    Variable begun =
        code.locals.made(
            "begun",
            TypeUse.of(DataType.Scalar.BOOLEAN),
            Variable.Trait.REASSIGNED,
            Variable.Trait.CAPTURED);
    Expr read = new Expr.Read(span, begun);
    List<Stmt> turn = new ArrayList<>();
    turn.add(new Stmt.If(span, read, between.get(), List.of()));
    turn.add(
        new Stmt.Evaluate(
            span, new Expr.Assign(span, read, "", new Expr.Constant(span, true, null))));
    turn.addAll(body.get());
    return List.of(
        new Stmt.Declare(span, begun, new Expr.Constant(span, false, null)),
        new Stmt.Loop(span, label, List.of(), null, List.of(), turn, false));
  }

  private static List<Expr> steps(@Nullable Expr step) {
    if (step instanceof Expr.Binary it && it.operator().equals(",")) {
      return Stream.concat(steps(it.left()).stream(), Stream.of(it.right())).toList();
    }
    return step == null ? List.of() : List.of(step);
  }

  private List<Stmt> each(Statement target, Expr source, Statement turn) {
    if (!(target instanceof Declaration.Variables declared)) {
      Expression place = ((Statement.Evaluate) target).expression();
      Expr item =
          new Expr.Read(span, code.locals.made("each", TypeUse.of(DataType.Scalar.ANYTHING)));
      List<Stmt> body = code.patterns.assign(place, item);
      body.addAll(code.statements.body(turn));
      return List.of(
          new Stmt.Each(
              span,
              label,
              ((Expr.Read) item).variable(),
              source,
              node instanceof Statement.ForOf it && it.awaits(),
              body));
    }
    Binding binding = declared.variables().get(0).binding();
    Variable own =
        binding instanceof Binding.Identifier name
            ? code.locals.of(name)
            : code.patterns.holderFor(binding, null);
    boolean awaits = node instanceof Statement.ForOf it && it.awaits();
    boolean ofPromises =
        awaits && !code.expressionTypes.isAsyncIterable(((Statement.ForOf) node).iterable());
    Variable item =
        own.is(Variable.Trait.REASSIGNED)
            ? code.locals.made("each " + own.name(), own.type())
            : own;
    Variable given = ofPromises ? code.locals.made("pending " + own.name(), own.type()) : item;
    Expr read = new Expr.Read(binding.span(), item);
    List<Stmt> body =
        new ArrayList<>(
            ofPromises
                ? List.of(new Stmt.Await(span, item, new Expr.Read(span, given), item.type()))
                : List.of());
    body.addAll(
        item.equals(own) ? code.patterns.parts(binding, read) : code.patterns.bind(binding, read));
    body.addAll(code.statements.body(turn));
    return List.of(new Stmt.Each(span, label, given, source, awaits && !ofPromises, body));
  }

  /** Nothing has no keys to loop over. */
  private Expr keyed(Expression object) {
    Expr value = code.expressions.lower(object);
    return code.typings.of(object).nothing().isEmpty()
        ? value
        : new Expr.Binary(
            span, value, "??", new Expr.ObjectOf(span, List.of(), DataType.Scalar.ANYTHING));
  }
}
