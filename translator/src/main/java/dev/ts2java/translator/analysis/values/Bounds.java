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
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements and characters that are read inside their array or string, as in {@code for
 * (let i = 0; i < text.length; i++) text.charCodeAt(i)}.
 */
final class Bounds extends Walker {
  /** That an index is less than the length of what a variable holds, by more than a margin. */
  private record Below(int index, int owner, int margin, boolean canShrink, boolean countsDown) {}

  /** The place of each such read, with its index. */
  private final Map<Span, Below> reads = new HashMap<>();

  /** The variables that are given a value which may be negative. */
  private final Set<Integer> signed = new HashSet<>();

  private final Set<Integer> declared = new HashSet<>();

  /** The constants that hold a length, with the variable that has it. */
  private final Map<Integer, Expr.Read> lengths = new HashMap<>();

  private List<Below> known = new ArrayList<>();

  private Bounds() {}

  static Set<Span> in(Model model) {
    Bounds bounds = new Bounds();
    bounds.model(model);
    Set<Span> inside = new HashSet<>();
    bounds.reads.forEach(
        (place, it) -> {
          if (it.countsDown()
              || (bounds.declared.contains(it.index()) && !bounds.signed.contains(it.index()))) {
            inside.add(place);
          }
        });
    return inside;
  }

  @Override
  public void function(Function it) {
    List<Below> outer = known;
    known = new ArrayList<>();
    super.function(it);
    known = outer;
  }

  @Override
  public void statement(Stmt node) {
    if (node instanceof Stmt.Loop it) {
      loop(it);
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
    }
  }

  private void declare(Variable variable, @Nullable Expr value) {
    if (value != null && isNatural(value)) {
      declared.add(variable.id());
    }
    Expr.Read owner = value == null ? null : measuredBy(value);
    if (owner != null && !variable.is(Variable.Trait.REASSIGNED) && !canShrink(owner)) {
      lengths.put(variable.id(), owner);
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
    known = outer;
    if (condition != null && node.testsLast()) {
      expression(condition);
    }
    node.steps().forEach(this::expression);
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
  private void test(Expr condition, Stmt.Loop loop) {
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
        && isNatural(it.right())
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
  private void add(Variable index, Expr limit, boolean countsDown) {
    boolean subtracts =
        limit instanceof Expr.Binary it && it.operator().equals("-") && isNatural(it.right());
    Expr.Read owner = measuredBy(subtracts ? ((Expr.Binary) limit).left() : limit);
    int margin = (subtracts ? valueOf(((Expr.Binary) limit).right()) : 0) - (countsDown ? 1 : 0);
    if (owner != null && margin >= 0 && !(countsDown && canShrink(owner))) {
      known.add(new Below(index.id(), owner.variable().id(), margin, canShrink(owner), countsDown));
    }
  }

  /** The constant whose length an expression is; null for any other expression. */
  private Expr.@Nullable Read measuredBy(Expr length) {
    if (length instanceof Expr.Read it) {
      return lengths.get(it.variable().id());
    }
    return length instanceof Expr.Property it
            && it.member() instanceof Member.OfBuiltIn
            && it.name().equals("length")
            && it.owner() instanceof Expr.Read owner
            && !owner.variable().is(Variable.Trait.REASSIGNED)
        ? owner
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
      known.removeIf(it -> it.index() == written.id());
      boolean grows =
          node instanceof Expr.Assign it
              ? (it.operator().isEmpty() || it.operator().equals("+")) && isNatural(it.value())
              : ((Expr.Increment) node).operator().equals("++");
      if (!grows) {
        signed.add(written.id());
      }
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
    boolean adds =
        key instanceof Expr.Binary it && it.operator().equals("+") && isNatural(it.right());
    int offset = adds ? valueOf(((Expr.Binary) key).right()) : 0;
    if (owner instanceof Expr.Read whole
        && (adds ? ((Expr.Binary) key).left() : key) instanceof Expr.Read index) {
      for (Below it : known) {
        if (it.index() == index.variable().id()
            && it.owner() == whole.variable().id()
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

  private static boolean isNatural(Expr node) {
    return node instanceof Expr.Constant it
        && it.value() instanceof Double number
        && number >= 0
        && number == number.intValue();
  }

  private static int valueOf(Expr natural) {
    return ((Double) ((Expr.Constant) natural).value()).intValue();
  }
}
