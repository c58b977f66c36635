package dev.ts2java.translator.passes;

import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Streams;
import dev.ts2java.translator.java.Syntax;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import java.util.List;
import java.util.Objects;

/**
 * Removes the variables that the translation has added and the Java does not need: one that is
 * never read, one that the next statement reads once, and one that is only copied to another.
 */
final class InlineTemporaries extends BlockRewriter {
  /** The most nodes of a value that reads better in place than under a name. */
  private static final int BRIEF = 16;

  @Override
  public List<JavaStmt> block(List<JavaStmt> given) {
    List<JavaStmt> all = super.block(given);
    Uses uses = null;
    for (int i = all.size() - 1; i >= 0; i--) {
      if (all.get(i) instanceof JavaStmt.Declare it && !it.local().isInSource()) {
        uses = uses == null ? Uses.in(all) : uses;
        remove(it, uses, all.subList(i, all.size()));
      }
    }
    return all;
  }

  /** The statements start with the declaration. */
  private static void remove(JavaStmt.Declare node, Uses uses, List<JavaStmt> scope) {
    Local local = node.local();
    Uses.Count count = uses.of(local);
    Value value = node.value();
    if (value == null
        && count.reads == 0
        && Syntax.count(scope, it -> needsVariable(it, local)) == 0) {
      scope.remove(0);
      scope.replaceAll(new Unassigning(local)::statement);
    } else if (!local.isFinal()) {
      takeOver(local, uses, scope);
    } else if (value != null
        && count.reads == 1
        && count.writes == 0
        && canMove(value, local)
        && Syntax.count(value, it -> true) <= BRIEF) {
      int next = 1;
      while (next < scope.size() && scope.get(next) instanceof JavaStmt.Origin) {
        next++;
      }
      Value head = next < scope.size() ? Heads.firstOf(scope.get(next)) : null;
      Placing placing = new Placing(local, value.alone());
      Value placed = head == null ? null : placing.value(head);
      if (placed != null && placing.found) {
        scope.set(next, Heads.with(scope.get(next), placed));
        scope.remove(0);
      }
    }
  }

  /** Whether the value of a double may be an int, which only its variable has widened. */
  private static boolean mayBeInt(Value value) {
    JavaExpr code = value.code();
    if (code instanceof JavaExpr.Binary it) {
      return !it.left().type().unboxed().equals(Value.DOUBLE)
          && !it.right().type().unboxed().equals(Value.DOUBLE);
    }
    return !(code instanceof JavaExpr.Cast
        || (code instanceof JavaExpr.Call it
            && (it.home() == JsNumbers.class
                || it.receiver().type().base() instanceof JavaType.Own)));
  }

  /** Some values take their Java type from the variable. */
  private static boolean canMove(Value value, Local local) {
    JavaExpr code = value.code();
    return value.type().equals(local.type())
        && !(value.isLambda() || Heads.holdsStatements(value))
        && !(local.type().equals(Value.DOUBLE) && mayBeInt(value))
        && !(code instanceof JavaExpr.Conditional
            || code instanceof JavaExpr.Select
            || code instanceof JavaExpr.Literal
            || code instanceof JavaExpr.Assign
            || (code instanceof JavaExpr.Read it && !it.local().type().equals(local.type()))
            || (code instanceof JavaExpr.New it && !it.type().equals(local.type()))
            || (code instanceof JavaExpr.New it && it.inference() == JavaExpr.Inference.HERE)
            || (Streams.behind(value) != null));
  }

  private static boolean needsVariable(Value part, Local local) {
    return part.code() instanceof JavaExpr.Assign it
        && Syntax.isRead(it.target(), local)
        && !canMove(it.value(), local);
  }

  /** Gives the result of a loop the name of the constant that it is copied to. */
  private static void takeOver(Local result, Uses uses, List<JavaStmt> scope) {
    for (int i = 1; i < scope.size(); i++) {
      if (scope.get(i) instanceof JavaStmt.Declare copy
          && copy.value() != null
          && Syntax.isRead(Objects.requireNonNull(copy.value()), result)
          && copy.local().type().equals(result.type())
          && !uses.of(copy.local()).captured) {
        scope.remove(i);
        scope.replaceAll(
            Syntax.replacing(
                    it -> Syntax.isRead(it, copy.local()) ? result.read().typed(it.type()) : null)
                ::statement);
        result.rename(copy.local().name());
        return;
      }
    }
  }

  /** Leaves the values of the assignments to a variable. */
  private static final class Unassigning extends TreeRewriter {
    private final Local local;

    Unassigning(Local local) {
      this.local = local;
    }

    @Override
    public Value value(Value value) {
      return value.code() instanceof JavaExpr.Assign it && Syntax.isRead(it.target(), local)
          ? value(it.value()).alone().typed(value.type())
          : super.value(value);
    }
  }

  /** Puts a value in the place of its variable, unless what comes before that could notice. */
  private static final class Placing extends TreeRewriter {
    private final Local local;
    private final Value moved;
    private final Interference own;
    private final Interference done = new Interference();
    boolean found;

    Placing(Local local, Value moved) {
      this.local = local;
      this.moved = moved;
      this.own = Interference.of(List.of(new JavaStmt.Evaluate(moved)));
    }

    @Override
    public Value value(Value value) {
      if (Syntax.isRead(value, local)) {
        found = !(own.writes && (done.reads || done.writes)) && !(own.reads && done.writes);
        return moved.typed(value.type());
      } else if (Heads.holdsStatements(value)) {
        done.value(value);
        return value;
      }
      Value placed = super.value(value);
      done.add(value);
      return placed;
    }

    @Override
    public Value branch(Value value) {
      done.value(value);
      return value;
    }
  }
}
