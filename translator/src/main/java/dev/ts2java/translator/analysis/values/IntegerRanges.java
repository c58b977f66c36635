package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables, and the private parameters, results and fields, that can be ints. Each
 * candidate starts as small, and is widened, with all that are computed from it, by each value that
 * does not fit.
 *
 * <p>A candidate is named by the id of a variable, a {@link PrivateNumbers.Name} or a {@link
 * PrivateNumbers.Result}.
 */
final class IntegerRanges extends Walker {
  private static final TypeUse NUMBER = TypeUse.of(DataType.Scalar.NUMBER);

  final PrivateNumbers privates;
  final Set<Span> inBounds;

  private final Bounds bounds;
  private final ExpressionRanges expressions;
  private final Map<Object, Range> ranges = new HashMap<>();

  /** The range of each value that a candidate is given. */
  private final Map<Object, List<Supplier<Range>>> writes = new HashMap<>();

  /** Whether a counter goes in whole steps from one small value towards another. */
  private final Map<Object, BooleanSupplier> counters = new HashMap<>();

  /** The candidates whose range has been computed from that of another. */
  private final Map<Object, Set<Object>> dependents = new HashMap<>();

  /** The result of each function whose result is a candidate. */
  private final Map<Span, Object> results = new HashMap<>();

  /** The parameters and fields, which a value can pass through any number of times. */
  private final List<Object> lasting = new ArrayList<>();

  /** The methods of one name have one candidate for each position: the first one's parameter. */
  private final Map<Object, Object> overrides = new HashMap<>();

  /** The fields that take small steps, which could overflow any int that is not small. */
  private final Set<Object> stepped = new HashSet<>();

  private final FieldGuards guards;
  private @Nullable Object result;
  private Object computing = -1;

  IntegerRanges(Declarations declarations, Predicate<SourceFile> isOpen) {
    privates = new PrivateNumbers(declarations, isOpen);
    bounds = new Bounds(declarations.model, privates);
    inBounds = bounds.readsInside();
    guards = new FieldGuards(privates);
    expressions = new ExpressionRanges(declarations, this::read, inBounds);
    privates.functions().forEach(this::offer);
    privates.fields().forEach(this::lasts);
    model(declarations.model);
    settle(ranges.keySet());
    // A sum of small numbers is only small if it does not come round again.
    List<Object> growing = lasting.stream().filter(this::feedsItself).toList();
    growing.forEach(it -> write(it, () -> Range.DOUBLE));
    settle(growing);
  }

  Range of(Object candidate) {
    return ranges.getOrDefault(overrides.getOrDefault(candidate, candidate), Range.DOUBLE);
  }

  Range ofResult(Function function) {
    return of(results.getOrDefault(function.span(), ""));
  }

  private void lasts(Object candidate) {
    ranges.put(candidate, Range.SMALL);
    lasting.add(candidate);
  }

  private void offer(Object name, List<Function> all) {
    for (int i = 0; i < all.get(0).parameters().size(); i++) {
      int position = i;
      List<Variable> same =
          all.stream().map(it -> it.parameters().get(position).variable()).toList();
      if (same.stream().allMatch(it -> it.is(Variable.Trait.WHOLE) && isNumber(it))) {
        same.forEach(it -> overrides.put(it.id(), same.get(0).id()));
        lasts(same.get(0).id());
      }
    }
    if (all.stream().allMatch(it -> NUMBER.equals(it.result()) && endsInBits(it))) {
      Object candidate = new PrivateNumbers.Result(name);
      ranges.put(candidate, Range.INT32);
      all.forEach(it -> results.put(it.span(), candidate));
    }
  }

  private static boolean endsInBits(Function function) {
    List<Stmt> body = function.body();
    return !body.isEmpty()
        && body.get(body.size() - 1) instanceof Stmt.Return last
        && last.value() instanceof Expr.Binary it
        && ExpressionRanges.isOnBits(it.operator());
  }

  /** That of a variable, a field or a call, if it is a candidate. */
  private @Nullable Range read(Expr node) {
    Object candidate = candidateOf(node);
    return candidate == null || !ranges.containsKey(candidate) ? null : read(candidate);
  }

  private @Nullable Object candidateOf(Expr node) {
    if (node instanceof Expr.Call it) {
      Object name = privates.nameOf(it.callee());
      return name == null ? null : new PrivateNumbers.Result(name);
    }
    return node instanceof Expr.Read it
        ? overrides.getOrDefault(it.variable().id(), it.variable().id())
        : node instanceof Expr.Property ? privates.nameOf(node) : null;
  }

  private Range read(Object candidate) {
    dependents.computeIfAbsent(candidate, key -> new HashSet<>()).add(computing);
    return of(candidate);
  }

  private void settle(Collection<Object> start) {
    Deque<Object> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      computing = pending.remove();
      Range old = of(computing);
      if (old != Range.DOUBLE && !counters.getOrDefault(computing, () -> false).getAsBoolean()) {
        Range widened =
            writes.getOrDefault(computing, List.of()).stream()
                .map(Supplier::get)
                .reduce(old, Range::join);
        widened = widened == Range.INT32 && stepped.contains(computing) ? Range.DOUBLE : widened;
        if (widened != old) {
          ranges.put(computing, widened);
          pending.addAll(dependents.getOrDefault(computing, Set.of()));
        }
      }
    }
  }

  /** Whether a small value is computed from itself, by way of other small ones. */
  private boolean feedsItself(Object candidate) {
    Set<Object> seen = new HashSet<>();
    Deque<Object> pending = new ArrayDeque<>(List.of(candidate));
    while (!pending.isEmpty()) {
      Object next = pending.remove();
      if (of(next) == Range.SMALL) {
        dependents.getOrDefault(next, Set.of()).stream().filter(seen::add).forEach(pending::add);
      }
    }
    return seen.contains(candidate);
  }

  private void write(Object candidate, Supplier<Range> value) {
    writes.computeIfAbsent(candidate, key -> new ArrayList<>()).add(value);
  }

  private void write(Variable variable, Supplier<Range> value) {
    write(overrides.getOrDefault(variable.id(), variable.id()), value);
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
    } else if (node instanceof Stmt.Return it && result != null) {
      Expr value = it.value();
      write(result, () -> value == null ? Range.DOUBLE : assigned(value));
    }
    guards.around(node, () -> super.statement(node), this::statement, this::expression);
  }

  /** A constant that is no index keeps the range of its value, unless that is a literal. */
  private void declare(Variable variable, @Nullable Expr value) {
    if (variable.is(Variable.Trait.WHOLE)
        || bounds.staysSmall(variable)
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
  public void classCode(ClassCode code) {
    for (ClassCode.Field it : code.fields()) {
      Expr first = it.initializer();
      if (first != null) {
        write(privates.nameOf(code.definition(), it.name()), () -> assigned(first));
      }
    }
    super.classCode(code);
  }

  @Override
  public void function(Function function) {
    Object outer = result;
    result = results.get(function.span());
    guards.apart(() -> super.function(function));
    result = outer;
  }

  @Override
  public void expression(Expr node) {
    Expr target =
        node instanceof Expr.Assign it
            ? it.target()
            : node instanceof Expr.Increment it ? it.operand() : null;
    if (target != null) {
      assign(node, Mutations.bare(target));
    } else if (node instanceof Expr.Call it) {
      pass(it);
    }
    super.expression(node);
  }

  private void assign(Expr node, Expr target) {
    Object candidate = candidateOf(target);
    Expr limit = target instanceof Expr.Property ? guards.limitOf(node, target) : null;
    if (candidate == null) {
      return;
    } else if (limit != null) {
      // It steps towards the limit, and no further. Reading its own range would make it feed
      // itself.
      write(candidate, () -> expressions.of(limit) == Range.SMALL ? Range.SMALL : Range.DOUBLE);
      stepped.add(candidate);
      return;
    }
    write(
        candidate,
        () ->
            !(node instanceof Expr.Assign it)
                ? (expressions.of(target) == Range.SMALL ? Range.SMALL : Range.DOUBLE)
                : it.operator().isEmpty()
                    ? assigned(it.value())
                    : expressions.of(target, it.operator(), it.value()));
  }

  private void pass(Expr.Call call) {
    List<Function> callees =
        privates.functions().getOrDefault(privates.nameOf(call.callee()), List.of());
    List<Function.Parameter> parameters =
        callees.isEmpty() ? List.of() : callees.get(0).parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Expr argument = i < call.arguments().size() ? call.arguments().get(i) : null;
      write(
          parameters.get(i).variable(), () -> argument == null ? Range.DOUBLE : assigned(argument));
    }
  }
}
