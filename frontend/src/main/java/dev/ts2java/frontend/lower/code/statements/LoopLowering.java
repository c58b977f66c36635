package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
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
import java.util.function.Function;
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
      return betweenTurns(
          Supplier::get, () -> leaveUnless(it.condition()), () -> code.statements.body(it.body()));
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
      List<Stmt> loop = counting(it);
      return it.start() != null && UsingLowering.isUsing(it.start())
          ? List.of(new Stmt.Block(span, null, UsingLowering.guarded(loop, code)))
          : loop;
    } else if (node instanceof Statement.ForIn it) {
      return overKeys(it);
    }
    Statement.ForOf each = (Statement.ForOf) node;
    return each(each.target(), code.expressions.lower(each.iterable()), each.body());
  }

  /** A key that an earlier turn has deleted gets no turn. */
  private List<Stmt> overKeys(Statement.ForIn written) {
    Expr given = keyed(written.object());
    String own = written.target().span().plainText().replaceFirst("^(const|let|var)\\s+", "");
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
    List<Stmt> all = new ArrayList<>();
    Expr object = given;
    if (deletesOthers && !Temporaries.isFixed(given)) {
      Variable held =
          code.locals.made(
              Temporaries.nameFor(given),
              TypeUse.ANY,
              Variable.Trait.INFERRED,
              Variable.Trait.CAPTURED);
      all.add(new Stmt.Declare(span, held, given));
      object = new Expr.Read(span, held);
    }
    for (Stmt loop :
        each(written.target(), Expr.intrinsic(span, BuiltIn.OBJECT_KEYS, object), written.body())) {
      all.add(deletesOthers ? skippingDeleted((Stmt.Each) loop, object) : loop);
    }
    return all;
  }

  private Stmt skippingDeleted(Stmt.Each loop, Expr object) {
    Expr present = new Expr.Binary(span, new Expr.Read(span, loop.variable()), "in", object);
    return new Stmt.Each(
        span,
        label,
        loop.variable(),
        loop.source(),
        false,
        List.of(new Stmt.If(span, present, loop.parts(), List.of())));
  }

  private List<Stmt> counting(Statement.For loop) {
    TurnVariables variables = new TurnVariables(code, loop);
    List<Stmt> start = code.statements.body(loop.start());
    if (variables.areCapturedInHead()) {
      return concat(
          start,
          betweenTurns(
              variables::around,
              () -> stepOf(loop),
              () -> concat(leaveUnless(loop.condition()), code.statements.body(loop.body()))));
    }
    Supplier<List<Stmt>> body = () -> variables.around(() -> code.statements.body(loop.body()));
    if (!code.awaits.in(loop) && (loop.start() == null || !UsingLowering.isUsing(loop.start()))) {
      return List.of(repeating(start, loop.condition(), loop.step(), body));
    }
    List<Stmt> all = new ArrayList<>(start);
    Expression step = loop.step();
    if (step != null && code.awaits.in(step)) {
      all.addAll(
          betweenTurns(
              Supplier::get,
              () -> stepOf(loop),
              () -> concat(leaveUnless(loop.condition()), body.get())));
    } else {
      all.add(repeating(List.of(), loop.condition(), step, body));
    }
    return all;
  }

  private List<Stmt> stepOf(Statement.For loop) {
    Expression step = loop.step();
    return step == null
        ? List.of()
        : code.awaits.around(
            () -> List.of(new Stmt.Evaluate(step.span(), code.expressions.lower(step))));
  }

  private static List<Stmt> concat(List<Stmt> first, List<Stmt> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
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
  private List<Stmt> betweenTurns(
      Function<Supplier<List<Stmt>>, List<Stmt>> enclose,
      Supplier<List<Stmt>> between,
      Supplier<List<Stmt>> body) {
    Variable begun =
        code.locals.made(
            "begun",
            TypeUse.of(DataType.Scalar.BOOLEAN),
            Variable.Trait.REASSIGNED,
            Variable.Trait.CAPTURED);
    Expr read = new Expr.Read(span, begun);
    Stmt begin =
        new Stmt.Evaluate(
            span, new Expr.Assign(span, read, "", new Expr.Constant(span, true, null)));
    List<Stmt> turn =
        enclose.apply(
            () ->
                concat(
                    List.of(new Stmt.If(span, read, between.get(), List.of()), begin), body.get()));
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
    boolean ofObject =
        node instanceof Statement.ForOf loop
            && loop.awaits()
            && AsyncSources.isOne(loop.iterable(), code);
    if (!(target instanceof Declaration.Variables declared)) {
      Expression place = ((Statement.Evaluate) target).expression();
      Expr item =
          new Expr.Read(span, code.locals.made("each", TypeUse.of(DataType.Scalar.ANYTHING)));
      List<Stmt> body = new ArrayList<>(code.assignments.assign(place, item));
      body.addAll(code.statements.body(turn));
      return List.of(
          new Stmt.Each(
              span,
              label,
              ((Expr.Read) item).variable(),
              ofObject ? AsyncSources.asIterator(source, TypeUse.ANY) : source,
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
        awaits
            && !ofObject
            && !code.expressionTypes.isAsyncIterable(((Statement.ForOf) node).iterable());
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
    if (UsingLowering.isUsing(declared)) {
      body.addAll(code.using.acquire(declared, declared.variables().get(0)));
    }
    body.addAll(code.statements.body(turn));
    return List.of(
        new Stmt.Each(
            span,
            label,
            given,
            ofObject ? AsyncSources.asIterator(source, own.type()) : source,
            awaits && !ofPromises,
            UsingLowering.guarded(body, code)));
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
