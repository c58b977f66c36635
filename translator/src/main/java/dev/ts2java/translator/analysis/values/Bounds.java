package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements and characters that are read inside their array or string, as in {@code for
 * (let i = 0; i < text.length; i++) text.charCodeAt(i)}.
 */
final class Bounds extends Walker {
  /** The length of what a variable holds, less some other numbers. */
  private record Limit(Expr.Read owner, List<Expr> less) {}

  /**
   * That an index is less than a limit, by more than a margin, as the test at a place has shown.
   */
  private record Below(Span test, int index, Limit limit, int margin, boolean countsDown) {
    boolean canShrink() {
      return Bounds.canShrink(limit.owner());
    }
  }

  private static final int LARGEST_STEP = 1 << 10;

  private final Naturals naturals;

  /** The place of each such read, with its index. */
  private final Map<Span, Below> reads = new HashMap<>();

  /** The constants that hold a limit. */
  private final Map<Integer, Limit> limits = new HashMap<>();

  /** What was known of a variable at each of its small steps. */
  private final Map<Integer, List<Below>> steps = new HashMap<>();

  /** The variables with any other write. */
  private final Set<Integer> unguarded = new HashSet<>();

  private List<Below> known = new ArrayList<>();
  private @Nullable Function function;

  Bounds(Model model, PrivateNumbers privates) {
    naturals = new Naturals(privates);
    super.model(model);
  }

  Set<Span> readsInside() {
    Set<Span> inside = new HashSet<>();
    reads.forEach(
        (place, it) -> {
          if (holds(it)) {
            inside.add(place);
          }
        });
    return inside;
  }

  /** Whether a variable only takes small steps up, each while it is less than a length. */
  boolean staysSmall(Variable variable) {
    List<Below> all = steps.get(variable.id());
    return all != null && !unguarded.contains(variable.id()) && all.stream().allMatch(this::holds);
  }

  private boolean holds(Below fact) {
    return fact.countsDown()
        ? fact.limit().less().isEmpty()
        : naturals.counts(fact.index()) && fact.limit().less().stream().allMatch(naturals::has);
  }

  @Override
  public void function(Function it) {
    List<Below> outer = known;
    Function around = function;
    known = new ArrayList<>();
    function = it;
    super.function(it);
    known = outer;
    function = around;
  }

  @Override
  public void statement(Stmt node) {
    if (node instanceof Stmt.Loop it) {
      loop(it);
      return;
    } else if (node instanceof Stmt.If it) {
      List<Below> outer = new ArrayList<>(known);
      test(it.condition(), null);
      statements(it.then());
      known.retainAll(outer);
      statements(it.otherwise());
      return;
    } else if (node instanceof Stmt.Each || node instanceof Stmt.Try) {
      // What its later parts change holds for the earlier ones too, in the next turn or the
      // handler.
      forgetWhatChangesIn(node);
    } else if (node instanceof Stmt.Await
        || node instanceof Stmt.Yield
        || node instanceof Stmt.Delegate) {
      known.removeIf(Below::canShrink);
    }
    super.statement(node);
    if (node instanceof Stmt.Declare it) {
      declare(it.variable(), it.value());
    } else if (node instanceof Stmt.Return it && it.value() != null && function != null) {
      naturals.give(function, Objects.requireNonNull(it.value()));
    }
  }

  private void declare(Variable variable, @Nullable Expr value) {
    if (value == null) {
      return;
    }
    naturals.declare(variable, value);
    Limit limit = limitOf(value);
    if (limit != null && !variable.is(Variable.Trait.REASSIGNED) && !canShrink(limit.owner())) {
      limits.put(variable.id(), limit);
    }
  }

  private void loop(Stmt.Loop node) {
    statements(node.start());
    forgetWhatChangesIn(node);
    Expr condition = node.condition();
    List<Below> outer = new ArrayList<>(known);
    if (condition != null && !node.testsLast()) {
      test(condition, node);
    }
    statements(node.parts());
    node.steps().forEach(this::expression);
    known = outer;
    if (condition != null && node.testsLast()) {
      expression(condition);
    }
  }

  private void forgetWhatChangesIn(Stmt node) {
    if (known.isEmpty()) {
      return;
    }
    known.removeIf(Below::canShrink);
    new Walker() {
      @Override
      public void expression(Expr part) {
        Variable written = writtenBy(part);
        known.removeIf(it -> written != null && it.index() == written.id());
        super.expression(part);
      }
    }.statement(node);
  }

  /** Walks a condition, and takes on what holds once it has passed. */
  private void test(Expr condition, Stmt.@Nullable Loop loop) {
    if (condition instanceof Expr.Binary it && it.operator().equals("&&")) {
      test(it.left(), loop);
      test(it.right(), loop);
      return;
    }
    expression(condition);
    if (!(condition instanceof Expr.Binary it)
        || !(it.left() instanceof Expr.Read index)
        || index.variable().is(Variable.Trait.CAPTURED)
        || index.variable().is(Variable.Trait.STATIC)) {
      return;
    }
    if (it.operator().equals("<")) {
      add(index.variable(), it.right(), false);
    } else if (it.operator().equals(">=")
        && loop != null
        && Naturals.literal(it.right()) >= 0
        && index.variable().is(Variable.Trait.COUNTER)
        && loop.steps().size() == 1
        && loop.steps().get(0) instanceof Expr.Increment step
        && step.operator().equals("--")
        && !loop.start().isEmpty()
        && loop.start().get(loop.start().size() - 1) instanceof Stmt.Declare first
        && first.variable().id() == index.variable().id()
        && first.value() != null) {
      add(index.variable(), Objects.requireNonNull(first.value()), true);
    }
  }

  /** The limit is a length less a constant: the start of a count down, or the end of one up. */
  private void add(Variable index, Expr end, boolean countsDown) {
    int taken =
        end instanceof Expr.Binary it && it.operator().equals("-")
            ? Naturals.literal(it.right())
            : -1;
    Limit limit = limitOf(taken < 0 ? end : ((Expr.Binary) end).left());
    int margin = Math.max(taken, 0) - (countsDown ? 1 : 0);
    if (limit != null && margin >= 0 && !(countsDown && canShrink(limit.owner()))) {
      known.add(new Below(end.span(), index.id(), limit, margin, countsDown));
    }
  }

  /** Null unless an expression is the length of a constant, or that less some variables. */
  private @Nullable Limit limitOf(Expr node) {
    if (node instanceof Expr.Read it) {
      return limits.get(it.variable().id());
    } else if (node instanceof Expr.Binary it && it.operator().equals("-")) {
      Limit whole = it.right() instanceof Expr.Read ? limitOf(it.left()) : null;
      return whole == null
          ? null
          : new Limit(
              whole.owner(), Stream.concat(whole.less().stream(), Stream.of(it.right())).toList());
    }
    return node instanceof Expr.Property it
            && it.member() instanceof Member.OfBuiltIn
            && it.name().equals("length")
            && it.owner() instanceof Expr.Read owner
            && !owner.variable().is(Variable.Trait.REASSIGNED)
        ? new Limit(owner, List.of())
        : null;
  }

  private static boolean canShrink(Expr.Read owner) {
    DataType type = owner.valueType().type();
    return type != DataType.Scalar.STRING && !DataTypes.isTypedArray(type);
  }

  @Override
  public void expression(Expr node) {
    super.expression(node);
    if (node instanceof Expr.Index it) {
      read(node, it.owner(), it.key());
    } else if (node instanceof Expr.Call call
        && call.callee() instanceof Expr.Property it
        && call.arguments().size() == 1
        && it.member() instanceof Member.OfBuiltIn method
        && method.which().isOneOf(BuiltIn.STRING_CHAR_CODE_AT, BuiltIn.STRING_CHAR_AT)) {
      read(node, it.owner(), call.arguments().get(0));
    } else if (mayChangeLists(node)) {
      known.removeIf(Below::canShrink);
    }
    Variable written = writtenBy(node);
    if (written != null) {
      naturals.write(written, node);
      step(written.id(), node);
      known.removeIf(it -> it.index() == written.id());
    }
  }

  private void step(int variable, Expr write) {
    Below before = known.stream().filter(it -> it.index() == variable).findAny().orElse(null);
    if (before == null
        || before.countsDown()
        || (write instanceof Expr.Assign it && Naturals.literal(it.value()) > LARGEST_STEP)) {
      unguarded.add(variable);
    } else {
      steps.computeIfAbsent(variable, key -> new ArrayList<>()).add(before);
    }
  }

  private static boolean mayChangeLists(Expr node) {
    if (node instanceof Expr.Property it) {
      return !(it.member() instanceof Member.OfBuiltIn
          || (it.member() instanceof Member.Declared member && member.kind() == Member.Kind.FIELD));
    }
    return (node instanceof Expr.Call call
            && !(call.callee() instanceof Expr.BuiltIn it
                && it.which().owner() == BuiltIn.Owner.MATH))
        || node instanceof Expr.New
        || node instanceof Expr.Spread
        || (node instanceof Expr.Assign store && store.target() instanceof Expr.Property);
  }

  private void read(Expr node, Expr owner, Expr key) {
    int offset =
        key instanceof Expr.Binary it && it.operator().equals("+")
            ? Naturals.literal(it.right())
            : -1;
    if (owner instanceof Expr.Read whole
        && (offset < 0 ? key : ((Expr.Binary) key).left()) instanceof Expr.Read index) {
      for (Below it : known) {
        if (it.index() == index.variable().id()
            && it.limit().owner().variable().id() == whole.variable().id()
            && offset <= it.margin()) {
          reads.put(node.span(), it);
        }
      }
    }
  }

  private static @Nullable Variable writtenBy(Expr node) {
    Expr target =
        node instanceof Expr.Assign it
            ? it.target()
            : node instanceof Expr.Increment it ? it.operand() : null;
    return target != null && Mutations.bare(target) instanceof Expr.Read it ? it.variable() : null;
  }
}
