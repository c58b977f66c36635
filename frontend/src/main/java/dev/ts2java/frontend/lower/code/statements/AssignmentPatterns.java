package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells {@code [a, b] = [b, a]}, and any other assignment to a pattern, out place by place. */
public final class AssignmentPatterns {
  private final CodeLowering code;

  public AssignmentPatterns(CodeLowering code) {
    this.code = code;
  }

  public static boolean isOne(Expression.Binary node) {
    return node.operator().equals("=") && isPattern(node.left());
  }

  static boolean isPattern(Expression target) {
    return target instanceof Expression.ArrayLiteral || target instanceof Expression.ObjectLiteral;
  }

  List<Stmt> asStatements(Expression.Binary node) {
    List<Node> targets = Children.of(node.left());
    if (!(node.right() instanceof Expression.ArrayLiteral values)
        || !(node.left() instanceof Expression.ArrayLiteral)
        || values.elements().size() != targets.size()
        || Stream.concat(targets.stream(), values.elements().stream())
            .anyMatch(Expression.Spread.class::isInstance)) {
      return assign(
          node.left(), code.awaits.held(node.right(), code.expressions.lower(node.right())));
    }
    List<Expr> held =
        values.elements().stream()
            .map(it -> code.awaits.held(it, code.expressions.lower(it)))
            .toList();
    return IntStream.range(0, held.size())
        .mapToObj(i -> assign((Expression) targets.get(i), held.get(i)))
        .flatMap(List::stream)
        .toList();
  }

  /** Its value is that of its right side. */
  public Expr asValue(Expression.Binary node) {
    Span span = node.span();
    Expr value = code.expressions.lower(node.right());
    if (code.awaits.in(node.left())) {
      Expr held = code.awaits.held(node.right(), value);
      code.awaits.putBefore(assign(node.left(), held));
      return held;
    }
    Variable whole = holderOf(value);
    Expr rest = new Expr.Read(span, whole);
    List<Stmt> steps = assign(node.left(), rest);
    for (int i = steps.size() - 1; i >= 0; i--) {
      rest =
          steps.get(i) instanceof Stmt.Declare it
              ? new Expr.Let(span, it.variable(), Objects.requireNonNull(it.value()), rest)
              : new Expr.Binary(span, ((Stmt.Evaluate) steps.get(i)).expression(), ",", rest);
    }
    return new Expr.Let(span, whole, value, rest);
  }

  /** Gives a value to a place, or its parts to those of a pattern. */
  List<Stmt> assign(Expression target, Expr value) {
    if (target instanceof Expression.Binary it) {
      return assign(it.left(), value, it.right());
    }
    return assign(target, value, null);
  }

  private List<Stmt> assign(Expression target, Expr value, @Nullable Expression fallback) {
    Span span = target.span();
    Supplier<Expr> given = () -> fallback == null ? value : defaulted(target, value, fallback);
    if (target instanceof Expression.Hole) {
      return List.of();
    } else if (isPattern(target)) {
      return code.awaits.around(() -> takeApart(target, given.get()));
    }
    return code.awaits.around(
        () -> {
          Expr place = code.expressions.lower(target);
          return List.of(new Stmt.Evaluate(span, new Expr.Assign(span, place, "", given.get())));
        });
  }

  private Expr defaulted(Expression target, Expr value, Expression fallback) {
    Span span = target.span();
    return code.awaits.withDefault(
        span,
        value instanceof Expr.Index item
            ? new Expr.Index(span, item.owner(), item.key(), true)
            : value,
        fallback,
        () -> code.typings.assignedTo(target));
  }

  /** A nested pattern reads its value once, since its own assignments may change that. */
  private List<Stmt> takeApart(Expression pattern, Expr value) {
    List<Stmt> all = new ArrayList<>();
    Expr whole = value;
    if (!Temporaries.isFixed(value)) {
      Variable holder = holderOf(value);
      all.add(new Stmt.Declare(pattern.span(), holder, value));
      whole = new Expr.Read(pattern.span(), holder);
    }
    all.addAll(
        pattern instanceof Expression.ArrayLiteral it
            ? items(it, whole)
            : properties((Expression.ObjectLiteral) pattern, whole));
    return all;
  }

  private Variable holderOf(Expr value) {
    return code.locals.made(Temporaries.nameFor(value), TypeUse.ANY, Variable.Trait.INFERRED);
  }

  private List<Stmt> items(Expression.ArrayLiteral pattern, Expr value) {
    Span span = pattern.span();
    List<Stmt> all = new ArrayList<>();
    for (int i = 0; i < pattern.elements().size(); i++) {
      Expr position = new Expr.Constant(span, (double) i, null);
      all.addAll(
          pattern.elements().get(i) instanceof Expression.Spread rest
              ? assign(
                  rest.operand(),
                  new Expr.Call(
                      span,
                      new Expr.Property(span, value, "slice"),
                      List.of(),
                      List.of(position),
                      null))
              : assign(pattern.elements().get(i), new Expr.Index(span, value, position, false)));
    }
    return all;
  }

  private List<Stmt> properties(Expression.ObjectLiteral pattern, Expr value) {
    Span span = pattern.span();
    List<Stmt> all = new ArrayList<>();
    List<String> taken = new ArrayList<>();
    for (Expression.Entry entry : pattern.entries()) {
      if (entry instanceof Expression.Shorthand it) {
        taken.add(it.name().name());
        Expr part = new Expr.Property(span, value, it.name().name());
        all.addAll(assign(it.name(), part, it.initializer()));
      } else if (entry instanceof Expression.Assignment it) {
        code.patterns.evaluate(it.name(), all);
        taken.add(code.literals.nameOf(it.name()));
        all.addAll(
            assign(it.value(), new Expr.Property(span, value, code.literals.nameOf(it.name()))));
      } else {
        Expression rest = ((Expression.Spread) entry).operand();
        DataType type = code.expressionTypes.use(code.typeOf(rest), "rest", rest).type();
        all.addAll(assign(rest, new Expr.Without(span, value, taken, type)));
      }
    }
    return all;
  }
}
