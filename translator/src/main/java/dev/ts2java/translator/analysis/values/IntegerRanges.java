package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that can be ints. Each candidate starts as small, and is widened, with all
 * that are computed from it, by each value that does not fit.
 */
final class IntegerRanges extends Walker {
  private static final TypeUse NUMBER = TypeUse.of(DataType.Scalar.NUMBER);

  private final ExpressionRanges expressions;
  private final Map<Integer, Range> ranges = new HashMap<>();

  /** The range of each value that a variable is given. */
  private final Map<Integer, List<Supplier<Range>>> writes = new HashMap<>();

  /** Whether a counter goes in whole steps from one small value towards another. */
  private final Map<Integer, BooleanSupplier> counters = new HashMap<>();

  /** The variables whose range has been computed from that of another. */
  private final Map<Integer, Set<Integer>> dependents = new HashMap<>();

  private int computing;

  private IntegerRanges(Declarations declarations) {
    expressions = new ExpressionRanges(declarations, this::read);
  }

  /** By the id of each candidate. */
  static Map<Integer, Range> of(Declarations declarations) {
    IntegerRanges analysis = new IntegerRanges(declarations);
    analysis.model(declarations.model);
    analysis.settle();
    return analysis.ranges;
  }

  private Range read(Variable variable) {
    Range range = ranges.get(variable.id());
    if (range != null) {
      dependents.computeIfAbsent(variable.id(), key -> new HashSet<>()).add(computing);
    }
    return range == null ? Range.DOUBLE : range;
  }

  private void settle() {
    Deque<Integer> pending = new ArrayDeque<>(ranges.keySet());
    while (!pending.isEmpty()) {
      computing = pending.remove();
      Range old = Objects.requireNonNull(ranges.get(computing));
      if (old != Range.DOUBLE && !counters.getOrDefault(computing, () -> false).getAsBoolean()) {
        Range widened =
            writes.getOrDefault(computing, List.of()).stream()
                .map(Supplier::get)
                .reduce(old, Range::join);
        if (widened != old) {
          ranges.put(computing, widened);
          pending.addAll(dependents.getOrDefault(computing, Set.of()));
        }
      }
    }
  }

  private void write(Variable variable, Supplier<Range> value) {
    writes.computeIfAbsent(variable.id(), key -> new ArrayList<>()).add(value);
  }

  private static boolean isNumber(Variable variable) {
    TypeUse type = variable.type();
    return type.equals(NUMBER)
        || (type.type() instanceof DataType.Literal it
            && it.scalar() == DataType.Scalar.NUMBER
            && !type.nullable()
            && !type.optional());
  }

  @Override
  public void module(ModuleCode module) {
    for (Stmt.Declare it : module.fields()) {
      Variable variable = it.variable();
      if (variable.is(Variable.Trait.WHOLE)
          && !variable.is(Variable.Trait.REASSIGNED)
          && isNumber(variable)
          && it.value() instanceof Expr.Constant value
          && expressions.of(value) == Range.SMALL) {
        ranges.put(variable.id(), Range.SMALL);
      }
    }
    super.module(module);
  }

  @Override
  public void statement(Stmt node) {
    if (node instanceof Stmt.Declare it
        && isNumber(it.variable())
        && !it.variable().is(Variable.Trait.STATIC)) {
      declare(it.variable(), it.value());
    } else if (node instanceof Stmt.Loop it
        && !it.start().isEmpty()
        && it.start().get(it.start().size() - 1) instanceof Stmt.Declare counter) {
      count(counter, it);
    }
    super.statement(node);
  }

  /** A constant that is no index keeps the range of its value, unless that is a literal. */
  private void declare(Variable variable, @Nullable Expr value) {
    if (variable.is(Variable.Trait.WHOLE)
        || (variable.is(Variable.Trait.INFERRED)
            && value != null
            && ExpressionRanges.constantOf(value) == null)) {
      ranges.put(variable.id(), Range.SMALL);
      write(variable, () -> value == null ? Range.SMALL : expressions.of(value));
    } else {
      write(variable, () -> Range.DOUBLE);
    }
  }

  private void count(Stmt.Declare counter, Stmt.Loop loop) {
    Variable variable = counter.variable();
    Expr first = counter.value();
    boolean shared = variable.is(Variable.Trait.CAPTURED) && variable.is(Variable.Trait.REASSIGNED);
    if (variable.is(Variable.Trait.COUNTER)
        && isNumber(variable)
        && !shared
        && !loop.awaits()
        && first != null
        && loop.steps().size() == 1
        && loop.condition() instanceof Expr.Binary test
        && test.left() instanceof Expr.Read read
        && read.variable().id() == variable.id()
        && approaches(loop.steps().get(0), test.operator())) {
      ranges.put(variable.id(), Range.SMALL);
      counters.put(
          variable.id(),
          () ->
              expressions.of(first) == Range.SMALL && expressions.of(test.right()) == Range.SMALL);
    }
  }

  private Range assigned(Expr value) {
    return value instanceof Expr.Conditional it
        ? assigned(it.whenTrue()).join(assigned(it.whenFalse()))
        : expressions.of(value);
  }

  private boolean approaches(Expr step, String comparison) {
    String sign =
        step instanceof Expr.Increment it
            ? it.operator().substring(1)
            : step instanceof Expr.Assign it
                    && it.value() instanceof Expr.Constant by
                    && by.value() instanceof Double size
                    && size > 0
                    && expressions.of(by) == Range.SMALL
                ? it.operator()
                : "";
    return switch (comparison) {
      case "<", "<=" -> sign.equals("+");
      case ">", ">=" -> sign.equals("-");
      default -> false;
    };
  }

  @Override
  public void expression(Expr node) {
    Expr target =
        node instanceof Expr.Assign it
            ? it.target()
            : node instanceof Expr.Increment it ? it.operand() : null;
    while (target instanceof Expr.OnOne it) {
      target = it.operand();
    }
    if (target instanceof Expr.Read read) {
      write(
          read.variable(),
          () ->
              !(node instanceof Expr.Assign it)
                  ? (expressions.of(read) == Range.SMALL ? Range.SMALL : Range.DOUBLE)
                  : it.operator().isEmpty()
                      ? assigned(it.value())
                      : expressions.of(read, it.operator(), it.value()));
    }
    super.expression(node);
  }
}
