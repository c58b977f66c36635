package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * JavaScript evaluates each operand once, from left to right. The Java of some constructs reads an
 * operand late or twice, so this pass holds such an operand in a variable where a later one could
 * change it: {@code x = a[i] = ++i} becomes {@code x = let i' = i in a[i'] = ++i}.
 *
 * <p>Afterwards the order in which these are evaluated does not matter: the owner and the key of a
 * place that is read as well as written, or whose assignment gives a value; an object and the key
 * that chooses among its properties; the sides of {@code in}; and the subject of a switch. An
 * object literal calls getters only where its keys are in the order of its type's.
 */
final class FixEvaluationOrder extends Rewriter {
  private final Model model;
  private final FreshVariables fresh;
  private final FieldWrites writes;
  private final Set<Expr> places = Collections.newSetFromMap(new IdentityHashMap<>());

  private FixEvaluationOrder(Model model) {
    this.model = model;
    this.fresh = new FreshVariables(model);
    this.writes = FieldWrites.in(model);
  }

  static Model run(Model model) {
    return new FixEvaluationOrder(model).model(model);
  }

  @Override
  public List<Stmt> statements(List<Stmt> all) {
    List<Stmt> done = new ArrayList<>();
    for (Stmt statement : super.statements(all)) {
      if (statement instanceof Stmt.Switch it && isUnsteady(it)) {
        Variable subject = fresh.holding(it.subject());
        done.add(new Stmt.Declare(it.span(), subject, it.subject()));
        done.add(
            new Stmt.Switch(
                it.span(),
                new Expr.Read(it.subject().span(), subject),
                it.clauses(),
                it.otherwise()));
      } else {
        done.add(statement);
      }
    }
    return done;
  }

  private static boolean isUnsteady(Stmt.Switch node) {
    List<Expr> labels = node.clauses().stream().flatMap(it -> it.values().stream()).toList();
    return (labels.size() != 1 && Operands.any(node.subject(), EffectSummary::isGetter))
        || EffectSummary.of(labels).mayChange(node.subject());
  }

  @Override
  public Stmt statement(Stmt node) {
    if (node instanceof Stmt.Evaluate it) {
      return new Stmt.Evaluate(it.span(), unused(it.expression()));
    } else if (node instanceof Stmt.Loop it) {
      return new Stmt.Loop(
          it.span(),
          it.label(),
          statements(it.start()),
          it.condition() == null ? null : expression(Objects.requireNonNull(it.condition())),
          it.steps().stream().map(this::unused).toList(),
          statements(it.parts()),
          it.testsLast());
    }
    return children(node);
  }

  @Override
  public Expr expression(Expr node) {
    return places.remove(node) ? children(node) : ordered(inside(node), true);
  }

  /** The place that a node writes to stays one. */
  private Expr inside(Expr node) {
    Expr place = EffectSummary.placeOf(node);
    if (place != null) {
      places.add(place);
    }
    return children(node);
  }

  /** An expression whose value is not used. */
  private Expr unused(Expr node) {
    return ordered(inside(node), false);
  }

  private Expr ordered(Expr node, boolean used) {
    if (node instanceof Expr.Index it
        && it.owner().valueType().type() instanceof DataType.Defined
        && !Operands.any(it.owner(), Expr.Probe.class::isInstance)) {
      return holding(node, List.of(it.owner()), List.of(it.key()));
    } else if (node instanceof Expr.Binary it && it.operator().equals("in")) {
      return holding(node, List.of(it.left()), List.of(it.right()));
    } else if (node instanceof Expr.Call it
        && it.callee() instanceof Expr.BuiltIn callee
        && callee.which() == BuiltIn.OBJECT_HAS_OWN
        && it.arguments().size() == 2) {
      return holding(node, it.arguments().subList(0, 1), it.arguments().subList(1, 2));
    } else if (node instanceof Expr.ObjectOf it) {
      return withoutGetters(it);
    }
    Expr place = EffectSummary.placeOf(node);
    if (place == null || (!used && node instanceof Expr.Assign it && it.operator().isEmpty())) {
      return node;
    }
    return holding(
        node,
        Operands.of(place),
        used && node instanceof Expr.Assign it ? List.of(it.value()) : List.of());
  }

  /** A constructor takes its values in its own order, and a getter does not look like a call. */
  private Expr withoutGetters(Expr.ObjectOf literal) {
    List<Expr> values = Operands.of(literal);
    int last =
        IntStream.range(0, values.size())
            .filter(i -> Operands.any(values.get(i), EffectSummary::isGetter))
            .max()
            .orElse(-1);
    boolean spreads = literal.entries().stream().anyMatch(it -> it.name() == null);
    return spreads || last < 0 || isInDeclaredOrder(literal)
        ? literal
        : holding(literal, values.subList(0, last + 1), values.subList(last + 1, values.size()));
  }

  /**
   * A node with variables for those of its first operands that conflict with what comes after them.
   */
  private Expr holding(Expr node, List<Expr> operands, List<Expr> later) {
    if (operands.isEmpty()) {
      return node;
    }
    List<Expr> rest = operands.subList(1, operands.size());
    Expr first = operands.get(0);
    if (writes.isFixed(first)
        || !EffectSummary.conflict(first, Stream.concat(rest.stream(), later.stream()).toList())) {
      return holding(node, rest, later);
    }
    return fresh.let(first, node, reading -> holding(reading, rest, later));
  }

  private boolean isInDeclaredOrder(Expr.ObjectOf literal) {
    List<String> keys =
        literal.entries().stream().map(it -> Objects.requireNonNull(it.name())).toList();
    return !(literal.type() instanceof DataType.Defined type
            && model.definitions().get(type.definition()).body() instanceof Body.ObjectBody body)
        || body.fields().stream()
            .map(Body.Field::name)
            .filter(keys::contains)
            .toList()
            .equals(keys);
  }
}
