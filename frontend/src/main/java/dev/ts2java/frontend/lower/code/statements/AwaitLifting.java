package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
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
public final class AwaitLifting {
  private static final TypeUse ANY = new TypeUse(DataType.Scalar.ANYTHING, true, false);

  private final CodeLowering code;
  private final Set<Node> waiting = Collections.newSetFromMap(new IdentityHashMap<>());
  private List<Stmt> pending = new ArrayList<>();

  public AwaitLifting(CodeLowering code) {
    this.code = code;
  }

  public void note(Node node) {
    if (Forms.operandOf("await", node) != null
        || node instanceof Expression.Yield
        || UsingLowering.waits(node)
        || (node instanceof Statement.ForOf loop && loop.awaits())) {
      if (isPlain(node)) {
        return;
      }
      for (Node it = node; it != null && !Outline.isContainer(it); it = code.parentOf(it)) {
        waiting.add(it);
      }
    }
  }

  /** Whether the function around a node is a plain method, in which waiting is a call. */
  public boolean isPlain(Node node) {
    if (!code.porting.blocking()) {
      return false;
    }
    Routine routine = routineAround(node);
    return routine == null || !routine.generator();
  }

  private @Nullable Routine routineAround(Node node) {
    Node around = code.outline(node).around(node, it -> Routine.of(it) != null);
    return around == null ? null : Routine.of(around);
  }

  /** The wait goes to the calls that give the promise, which then need none. */
  private static Expr plainly(Span span, Expr promise, TypeUse value) {
    if (promise instanceof Expr.Chain it) {
      return new Expr.Chain(it.span(), plainly(span, it.operand(), value));
    } else if (promise instanceof Expr.Conditional it) {
      return new Expr.Conditional(
          it.span(),
          it.condition(),
          plainly(span, it.whenTrue(), value),
          plainly(span, it.whenFalse(), value));
    }
    return new Expr.Call(
        span, new Expr.BuiltIn(span, BuiltIn.INTRINSIC_AWAIT), List.of(), List.of(promise), value);
  }

  /** Whether a node waits, apart from the functions in it. */
  public boolean in(@Nullable Node node) {
    return waiting.contains(node);
  }

  /** Statements, after those that their expressions have put before them. */
  public List<Stmt> around(Supplier<List<Stmt>> statements) {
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

  /** A value, whose statements go to the end of a list. */
  Expr into(List<Stmt> statements, Supplier<Expr> value) {
    List<Stmt> outer = pending;
    pending = statements;
    try {
      return value.get();
    } finally {
      pending = outer;
    }
  }

  void putBefore(List<Stmt> statements) {
    pending.addAll(statements);
  }

  public Expr await(Expression.Prefix node) {
    Routine routine = routineAround(node);
    if (routine != null && routine.generator() && !routine.async()) {
      throw Refusal.AWAIT_IN_GENERATOR.of();
    }
    Expr promise = code.expressions.lower(node.operand());
    String name =
        promise instanceof Expr.Read it
            ? it.variable().name() + " value"
            : Temporaries.nameFor(promise);
    TypeUse type = code.expressionTypes.use(code.typeOf(node), name, node);
    if (isPlain(node)) {
      return plainly(node.span(), promise, type);
    }
    Variable value = code.locals.made(name, type, Variable.Trait.INFERRED);
    pending.add(new Stmt.Await(node.span(), value, promise, value.type()));
    return new Expr.Read(node.span(), value);
  }

  public Expr handOver(Expression.Yield node) {
    Span span = node.span();
    boolean used = !(code.outline(node).userOf(node) instanceof Statement.Evaluate);
    Expression operand = node.operand();
    Expr given = operand == null ? new Expr.Nothing(span, false) : code.expressions.lower(operand);
    TypeUse type = used ? code.expressionTypes.use(code.typeOf(node), "sent", node) : ANY;
    if (operand == null || !node.delegates()) {
      Variable sent = used ? code.locals.made("sent", ANY) : null;
      pending.add(new Stmt.Yield(span, given, sent));
      return sent == null
          ? new Expr.Nothing(span, false)
          : new Expr.Cast(span, new Expr.Read(span, sent), type);
    }
    Routine generator = Routine.of(code.outline(node).containerOf(node));
    boolean isAsyncObject =
        generator != null && generator.async() && AsyncSources.isOne(operand, code);
    Variable result = used ? code.locals.made("result", ANY) : null;
    pending.add(
        new Stmt.Delegate(
            span, isAsyncObject ? AsyncSources.asIterator(given, ANY) : given, result));
    return result == null
        ? new Expr.Nothing(span, false)
        : new Expr.Cast(span, new Expr.Read(span, result), type);
  }

  /** An operand as it is read once the later operands of its expression have been waited for. */
  public Expr kept(Expression node, Expr value) {
    Node user = code.parentOf(node);
    if (waiting.isEmpty()
        || (isPlace(node) && !holdsFunction(node))
        || choosesBetween(user)
        || value instanceof Expr.Spread
        || !isOutlived(node)) {
      return value;
    } else if (user instanceof Expression.Template
        && !(code.parentOf(user) instanceof Expression.Tagged)
        && !code.types.members(code.typeOf(node)).stream().allMatch(Primitives::isPrimitive)) {
      return held(
          node, new Expr.Template(node.span(), List.of(value)), TypeUse.of(DataType.Scalar.STRING));
    }
    return user instanceof Expression.Spread spread ? copied(spread, value) : held(node, value);
  }

  /** Whether a later operand of its expression waits. Each place of a pattern stands alone. */
  private boolean isOutlived(Expression node) {
    for (Node user = code.parentOf(node); user != null; user = code.parentOf(user)) {
      boolean isPart =
          (isPlace(user) && !holdsFunction(user))
              || user instanceof Expression.Entry
              || user instanceof PropertyName;
      if (isPart
          ? user instanceof Expression it && AssignmentPatterns.isPattern(it)
          : !(user instanceof Expression)) {
        return false;
      } else if (in(user)
          && Children.of(user).stream()
              .anyMatch(it -> it.span().start() >= node.span().end() && in(it))) {
        return true;
      } else if (!isPart) {
        return false;
      }
    }
    return false;
  }

  /** Whether it is a property that is called, and that can be given another function meanwhile. */
  private boolean holdsFunction(Node callee) {
    Property property =
        callee instanceof Expression.Access it
                && !Forms.isOptionalChain(it)
                && code.outline(it).writerOf(it) == null
            ? code.typings.propertyOf(it)
            : null;
    return property != null
        && !property.is(Property.Trait.METHOD)
        && !property.is(Property.Trait.READONLY)
        && code.types.names.isSource(property.origin().span().file());
  }

  /** A spread takes what its operand holds at once. */
  private Expr copied(Expression.Spread spread, Expr value) {
    Expression node = spread.operand();
    Span span = node.span();
    TypeUse type = code.expressionTypes.use(code.typeOf(node), Temporaries.nameFor(value), node);
    DataType own = type.type();
    if (value instanceof Expr.ArrayOf
        || value instanceof Expr.ObjectOf
        || type.nullable()
        || type.optional()) {
      return held(node, value);
    } else if (code.parentOf(spread) instanceof Expression.ObjectLiteral) {
      return isMutableData(code.typeOf(node))
          ? held(
              node, new Expr.ObjectOf(span, List.of(new Expr.Entry(null, null, value)), own), type)
          : held(node, value);
    } else if (own instanceof DataType.MapOf) {
      return held(
          node,
          new Expr.Call(
              span, new Expr.BuiltIn(span, BuiltIn.NEW_MAP), List.of(), List.of(value), type),
          type);
    }
    TypeUse item =
        own instanceof DataType.ListOf it
            ? it.element()
            : own instanceof DataType.SetOf it
                ? it.element()
                : own instanceof DataType.Sequence it ? it.item() : null;
    DataType list = item == null ? null : new DataType.ListOf(item, 0);
    return list == null
        ? held(node, value)
        : held(
            node,
            new Expr.ArrayOf(span, List.of(new Expr.Spread(span, value)), list),
            TypeUse.of(list));
  }

  private boolean isMutableData(Type type) {
    Type resolved = code.types.resolve(type);
    if (!(resolved instanceof Structured)
        || (resolved instanceof Structured.Instance it
            && it.symbol().is(Declaration.ClassDeclaration.class))) {
      return false;
    }
    Shape shape = code.types.shapeOf(type);
    return shape.properties().values().stream().noneMatch(it -> it.is(Property.Trait.METHOD))
        && (!shape.indexes().isEmpty()
            || !shape.properties().values().stream()
                .allMatch(it -> it.is(Property.Trait.READONLY)));
  }

  private Expr held(Expression node, Expr value, TypeUse type) {
    Variable holder = code.locals.made(Temporaries.nameFor(value), type, Variable.Trait.INFERRED);
    pending.add(new Stmt.Declare(node.span(), holder, value));
    return new Expr.Read(node.span(), holder);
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

  public Expr held(Expression node, Expr value) {
    if (Temporaries.isFixed(value)) {
      return value;
    }
    String name = Temporaries.nameFor(value);
    Type type =
        value instanceof Expr.ArrayOf || value instanceof Expr.ObjectOf
            ? code.expressionTypes.madeAs(node)
            : code.typeOf(node);
    Expr read =
        value instanceof Expr.Narrowed narrowed && choosesBetween(code.outline(node).userOf(node))
            ? narrowed.operand()
            : value;
    boolean mayLack =
        code.missing.mayGiveOne(node) || (read instanceof Expr.Index it && it.tested());
    return held(node, value, code.expressionTypes.use(type, name, node).optionalIf(mayLack));
  }

  /** A choice with an {@code await} in a branch is an {@code if} that assigns its value. */
  public Expr choice(
      Expression node, Expr condition, Supplier<Expr> whenTrue, Supplier<Expr> whenFalse) {
    TypeUse type =
        code.expressionTypes.use(code.typeOf(node), code.expressionTypes.hintFor(node), node);
    return choice(node.span(), type, condition, whenTrue, whenFalse);
  }

  /** A part of a pattern with its default, which waits only where it is needed. */
  Expr withDefault(Span span, Expr part, Expression fallback, Supplier<Type> result) {
    if (!in(fallback)) {
      return new Expr.Default(span, part, code.expressions.lower(fallback));
    }
    TypeUse type = code.expressionTypes.use(result.get(), Temporaries.nameFor(part), fallback);
    Expr given = held(fallback, part, type.optionalIf(true));
    Expr missing = new Expr.Binary(span, given, "===", new Expr.Nothing(span, false));
    return choice(span, type, missing, () -> code.expressions.lower(fallback), () -> given);
  }

  Expr choice(
      Span span, TypeUse type, Expr condition, Supplier<Expr> whenTrue, Supplier<Expr> whenFalse) {
    Variable chosen =
        code.locals.made("chosen", type, Variable.Trait.REASSIGNED, Variable.Trait.CAPTURED);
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
  public Expr binary(Expression.Binary node) {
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
}
