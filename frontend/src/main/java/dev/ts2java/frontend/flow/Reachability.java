package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Guard;
import dev.ts2java.frontend.types.Type;
import java.util.IdentityHashMap;

/** Decides whether a point can be reached, given calls that never return and full switches. */
public final class Reachability {
  private final Flows flows;
  private final IdentityHashMap<Flow, Boolean> known = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Boolean> exhaustive = new IdentityHashMap<>();

  Reachability(Flows flows) {
    this.flows = flows;
  }

  public boolean reaches(Flow point) {
    Boolean reached = known.get(point);
    if (reached == null) {
      reached = search(point);
      known.put(point, reached);
    }
    return reached;
  }

  private boolean search(Flow point) {
    if (point instanceof Flow.Join it) {
      return it.ways.stream().limit(it.loops ? 1 : it.ways.size()).anyMatch(this::reaches);
    } else if (point instanceof Flow.Step step) {
      boolean stops =
          (step instanceof Flow.Called it && neverReturns(it.call()))
              || (step instanceof Flow.Resumed resumed
                  && resumed.ways().stream().noneMatch(this::reaches))
              || isLeftOver(step);
      return !stops && reaches(step.before());
    }
    return point != Flow.NOWHERE;
  }

  boolean neverReturns(Expression.Call call) {
    Callable effects = flows.operands.effectsOf(call);
    Guard guard = effects == null ? null : effects.guard();
    if (guard != null) {
      return guard.asserts()
          && guard.type() == null
          && guard.position() >= 0
          && guard.position() < call.arguments().size()
          && Forms.isLiteral(call.arguments().get(guard.position()), false);
    }
    return effects != null && flows.types.resolve(effects.result()) == Type.Intrinsic.NEVER;
  }

  /** Whether it is the way past the clauses of a switch that has one for every value. */
  boolean isLeftOver(Flow way) {
    if (!(way instanceof Flow.Jumped jump) || jump.from() != jump.to()) {
      return false;
    }
    Boolean full = exhaustive.putIfAbsent(jump.statement(), false);
    if (full == null) {
      full = flows.loops.afresh(() -> Switches.isExhaustive(flows, jump.statement()));
      exhaustive.put(jump.statement(), full);
    }
    return full;
  }
}
