package dev.ts2java.frontend.lower.code;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes each {@code await} out of its expression, into a statement before it. What is evaluated
 * before an {@code await} is held in a variable, so that the order stays.
 */
final class Awaits {
  private static final TypeUse ANY = new TypeUse(DataType.Scalar.ANYTHING, true, false);

  private final CodeLowering code;
  private final Set<Node> waiting = Collections.newSetFromMap(new IdentityHashMap<>());
  private List<Stmt> pending = new ArrayList<>();

  Awaits(CodeLowering code) {
    this.code = code;
  }

  void note(Node node) {
    if (Forms.operandOf("await", node) != null
        || node instanceof Expression.Yield
        || (node instanceof Statement.ForOf loop && loop.awaits())) {
      for (Node it = node; it != null && !Outline.isContainer(it); it = code.parentOf(it)) {
        waiting.add(it);
      }
    }
  }

  /** Whether a node waits, apart from the functions in it. */
  boolean in(@Nullable Node node) {
    return waiting.contains(node);
  }

  /** Statements, after those that their expressions have put before them. */
  List<Stmt> around(Supplier<List<Stmt>> statements) {
    List<Stmt> outer = pending;
    pending = new ArrayList<>();
    try {
      List<Stmt> own = statements.get();
      pending.addAll(own);
      return pending;
    } finally {
      pending = outer;
    }
  }

  Expr await(Expression.Prefix node) {
    Node around = code.outline(node).around(node, it -> Routine.of(it) != null);
    Routine routine = around == null ? null : Routine.of(around);
    if (routine != null && routine.generator() && !routine.async()) {
      throw Refusal.AWAIT_IN_GENERATOR.of();
    }
    Expr promise = code.expressions.lower(node.operand());
    String name =
        promise instanceof Expr.Read it
            ? it.variable().name() + " value"
            : Temporaries.nameFor(promise);
    Variable value =
        code.locals.made(
            name, code.typed.use(code.typeOf(node), name, node), Variable.Trait.INFERRED);
    pending.add(new Stmt.Await(node.span(), value, promise, value.type()));
    return new Expr.Read(node.span(), value);
  }

  Expr handOver(Expression.Yield node) {
    Span span = node.span();
    boolean used = !(code.outline(node).userOf(node) instanceof Statement.Evaluate);
    Expression operand = node.operand();
    Expr given = operand == null ? new Expr.Nothing(span, false) : code.expressions.lower(operand);
    TypeUse type = used ? code.typed.use(code.typeOf(node), "sent", node) : ANY;
    if (operand == null || !node.delegates()) {
      Variable sent = used ? code.locals.made("sent", ANY) : null;
      pending.add(new Stmt.Yield(span, given, sent));
      return sent == null
          ? new Expr.Nothing(span, false)
          : new Expr.Cast(span, new Expr.Read(span, sent), type);
    }
    Variable result = used ? code.locals.made("result", ANY) : null;
    pending.add(new Stmt.Delegate(span, given, result));
    return result == null
        ? new Expr.Nothing(span, false)
        : new Expr.Cast(span, new Expr.Read(span, result), type);
  }

  /** An operand as it is read once the later operands of its expression have been waited for. */
  Expr kept(Expression node, Expr value) {
    Outline outline = code.outline(node);
    Node user = outline.parentOf(node);
    if (waiting.isEmpty()
        || isPlace(node)
        || choosesBetween(user)
        || value instanceof Expr.Spread) {
      return value;
    }
    while (user != null && (isPlace(user) || user instanceof Expression.Entry)) {
      user = outline.parentOf(user);
    }
    boolean outlived =
        user instanceof Expression
            && Children.of(user).stream()
                .anyMatch(it -> it.span().start() >= node.span().end() && in(it));
    if (outlived && user instanceof Expression chain && Forms.isOptionalChain(chain)) {
      throw Refusal.AWAIT_IN_CHAIN.of();
    }
    return outlived ? held(node, value) : value;
  }

  /** Whether it is a method that is called or a place that is assigned, and so is no value. */
  private boolean isPlace(Node node) {
    return (Forms.isAccess(node)
            && code.parentOf(node) instanceof Expression.Call it
            && it.callee() == node)
        || (node instanceof Expression && code.outline(node).writerOf(node) != null);
  }

  private static boolean choosesBetween(@Nullable Node node) {
    return node instanceof Expression.Conditional
        || (node instanceof Expression.Binary it && Forms.shortCircuits(it.operator()));
  }

  Expr held(Expression node, Expr value) {
    if (Temporaries.isFixed(value)) {
      return value;
    }
    String name = Temporaries.nameFor(value);
    Type type =
        value instanceof Expr.ArrayOf || value instanceof Expr.ObjectOf
            ? code.typed.madeAs(node)
            : code.typeOf(node);
    Variable holder =
        code.locals.made(name, code.typed.use(type, name, node), Variable.Trait.INFERRED);
    pending.add(new Stmt.Declare(node.span(), holder, value));
    return new Expr.Read(node.span(), holder);
  }

  /** A choice with an {@code await} in a branch is an {@code if} that assigns its value. */
  Expr choice(Expression node, Expr condition, Supplier<Expr> whenTrue, Supplier<Expr> whenFalse) {
    Span span = node.span();
    Variable chosen =
        code.locals.made(
            "chosen",
            code.typed.use(code.typeOf(node), code.typed.hintFor(node), node),
            Variable.Trait.REASSIGNED,
            Variable.Trait.CAPTURED);
    Expr read = new Expr.Read(span, chosen);
    pending.add(new Stmt.Declare(span, chosen, null));
    List<Stmt> then =
        around(
            () ->
                List.of(new Stmt.Evaluate(span, new Expr.Assign(span, read, "", whenTrue.get()))));
    List<Stmt> otherwise =
        around(
            () ->
                List.of(new Stmt.Evaluate(span, new Expr.Assign(span, read, "", whenFalse.get()))));
    pending.add(new Stmt.If(span, condition, then, otherwise));
    return read;
  }

  /** An operator whose right side waits, and whose left side is read or tested before that. */
  Expr binary(Expression.Binary node) {
    Span span = node.span();
    boolean assigns = Forms.assigns(node.operator());
    String operator = assigns ? Forms.computation(node.operator()) : node.operator();
    Expr place = code.expressions.lower(node.left());
    Supplier<Expr> right = () -> code.expressions.lower(node.right());
    if (!Forms.shortCircuits(operator)) {
      Expr old = held(node.left(), place);
      return new Expr.Assign(span, place, "", new Expr.Binary(span, old, operator, right.get()));
    }
    Expr left = assigns ? place : held(node.left(), place);
    Expr goesOn =
        switch (operator) {
          case "??" -> new Expr.Binary(span, left, "==", new Expr.Nothing(span, true));
          case "||" -> new Expr.Unary(span, "!", left);
          default -> left;
        };
    if (!assigns) {
      return choice(
          node,
          goesOn,
          right,
          () -> operator.equals("&&") ? new Expr.Unary(span, Expr.Unary.FALSY, left) : left);
    }
    List<Stmt> store =
        around(
            () -> List.of(new Stmt.Evaluate(span, new Expr.Assign(span, place, "", right.get()))));
    pending.add(new Stmt.If(span, goesOn, store, List.of()));
    return place;
  }

  /** {@code const x = await y} and {@code await y} need no variable of their own. */
  static List<Stmt> merged(List<Stmt> statements) {
    int last = statements.size() - 1;
    if (last > 0
        && statements.get(last) instanceof Stmt.Evaluate it
        && it.expression() instanceof Expr.Nothing) {
      return statements.subList(0, last);
    }
    if (last < 1 || !(statements.get(last - 1) instanceof Stmt.Await await)) {
      return statements;
    }
    Stmt user = statements.get(last);
    Variable own =
        user instanceof Stmt.Declare it
                && it.variable().is(Variable.Trait.INFERRED)
                && !it.variable().is(Variable.Trait.STATIC)
            ? it.variable()
            : null;
    Expr value =
        user instanceof Stmt.Declare it && own != null
            ? it.value()
            : user instanceof Stmt.Evaluate it ? it.expression() : null;
    if (!(value instanceof Expr.Read read) || !read.variable().equals(await.variable())) {
      return statements;
    }
    List<Stmt> all = new ArrayList<>(statements.subList(0, last - 1));
    all.add(new Stmt.Await(user.span(), own, await.promise(), await.value()));
    return all;
  }
}
