package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Takes statements out of expressions, and keeps the order of evaluation. They go before their
 * statement if nothing could notice: {@code f({T t = g(); t != null ? t : d})} becomes {@code T t =
 * g(); f(t != null ? t : d)}. Else a lone variable is assigned at its first use, as in {@code (t =
 * g()) != null}. What is left stays, for a switch expression.
 */
final class FlattenSequences extends TreeRewriter {
  /** The statements that go before the one at hand. */
  private List<JavaStmt> before = new ArrayList<>();

  /** What the statement at hand has evaluated so far. */
  private Interference done = new Interference();

  /** Whether the statement may end without getting here, or get here twice. */
  private boolean uncertain;

  @Override
  public List<JavaStmt> block(List<JavaStmt> statements) {
    List<JavaStmt> outerBefore = before;
    Interference outerDone = done;
    boolean outerUncertain = uncertain;
    List<JavaStmt> all = new ArrayList<>();
    before = all;
    uncertain = false;
    for (JavaStmt statement : statements) {
      done = new Interference();
      JavaStmt flat = statement(statement);
      all.add(flat);
    }
    before = outerBefore;
    done = outerDone;
    uncertain = outerUncertain;
    return all;
  }

  @Override
  public Value value(Value value) {
    if (value.code() instanceof JavaExpr.Sequence it) {
      return flattened(value, it);
    }
    Value flat = super.value(value);
    done.add(flat);
    return flat;
  }

  @Override
  public Value branch(Value value) {
    boolean outer = uncertain;
    uncertain = true;
    Value flat = value(value);
    uncertain = outer;
    return flat;
  }

  /** Its statements stay with it. */
  @Override
  public Value isolated(Value value) {
    List<JavaStmt> all = block(List.of(new JavaStmt.Evaluate(value)));
    Value last = ((JavaStmt.Evaluate) all.get(all.size() - 1)).value();
    List<JavaStmt> statements = new ArrayList<>(all.subList(0, all.size() - 1));
    done.value(value);
    // A lambda needs its type there, and javac takes "yield (Function<A, B>) …" for a call.
    boolean needsVariable =
        last.isLambda()
            ? !last.type().equals(Value.ANY)
            : last.code() instanceof JavaExpr.Cast it && it.type().arguments().size() > 1;
    if (needsVariable && !statements.isEmpty()) {
      Local result = Local.temporary("result", last.type());
      statements.add(new JavaStmt.Declare(result, last));
      last = result.read();
    }
    return Java.after(statements, last);
  }

  private Value flattened(Value whole, JavaExpr.Sequence node) {
    if (!uncertain && done.commutesWith(Interference.of(node.statements()))) {
      before.addAll(block(node.statements()));
      return value(node.value()).typed(whole.type());
    } else if (node.statements().size() == 1
        && node.statements().get(0) instanceof JavaStmt.Declare it
        && it.value() != null) {
      FirstUse use = new FirstUse(it.local(), Objects.requireNonNull(it.value()), it.present());
      Value assigning = use.value(node.value());
      if (use.found && !isCaptured(it.local(), node.value())) {
        before.add(new JavaStmt.Declare(it.local(), null));
        return value(assigning).typed(whole.type());
      }
    }
    return isolated(whole);
  }

  /**
   * A variable that is assigned in the test of a loop is not one that a lambda or an anonymous
   * class may read.
   */
  private static boolean isCaptured(Local local, Value in) {
    List<Value> uses = new ArrayList<>();
    new TreeRewriter() {
      @Override
      public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
        return TreeRewriter.visiting(uses::add).block(body);
      }

      @Override
      public JavaMember member(JavaMember member) {
        return TreeRewriter.visiting(uses::add).member(member);
      }
    }.value(in);
    return uses.stream()
        .anyMatch(it -> it.code() instanceof JavaExpr.Read read && read.local() == local);
  }

  /**
   * Puts an assignment in the place of a variable, if that is the first thing that an expression
   * evaluates.
   */
  private static final class FirstUse extends TreeRewriter {
    private final Local local;
    private final Value assignment;
    private boolean searching = true;
    boolean found;

    FirstUse(Local local, Value value, boolean present) {
      this.local = local;
      this.assignment =
          Value.of(local.type(), new JavaExpr.Assign(local.read(), "", value, present));
    }

    @Override
    public Value value(Value value) {
      if (!searching) {
        return value;
      }
      if (value.code() instanceof JavaExpr.Read it && it.local() == local) {
        searching = false;
        found = true;
        return assignment.typed(value.type());
      }
      Value changed = super.value(value);
      searching &=
          value.isFixed() || value.constant() != null || value.code() instanceof JavaExpr.ClassRef;
      return changed;
    }

    @Override
    public Value branch(Value value) {
      searching = false;
      return value;
    }

    @Override
    public JavaStmt statement(JavaStmt statement) {
      JavaStmt changed =
          statement instanceof JavaStmt.Declare ? super.statement(statement) : statement;
      searching = false;
      return changed;
    }

    @Override
    public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
      return body;
    }
  }
}
