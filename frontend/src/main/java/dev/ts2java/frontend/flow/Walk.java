package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Guard;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the type of one reference at a point, by walking back to what decides it. */
final class Walk {
  /** The type at a point that is never reached. */
  private static final Type UNREACHED =
      new Type.Variable("unreached", Solver.PENDING.place(), List.of());

  private final Flows flows;
  private final Types types;
  private final Query query;
  private final Subject subject;
  private final Conditions conditions;
  private final Switches switches;

  /** The types at the joins inside a {@code finally} block, which depend on the way through it. */
  private @Nullable IdentityHashMap<Flow, Type> rerouted;

  private final IdentityHashMap<Flow.Join, List<Flow>> routes = new IdentityHashMap<>();

  Walk(Flows flows, Query query) {
    this.flows = flows;
    this.types = flows.types;
    this.query = query;
    this.subject = new Subject(flows, query);
    this.conditions = new Conditions(flows, subject);
    this.switches = new Switches(flows, subject, conditions);
  }

  Type typeAt(Flow point) {
    Type type = at(point);
    return type == UNREACHED ? query.declared() : flows.growth.finished(type);
  }

  private Type at(Flow point) {
    Flow flow = point;
    while (true) {
      if (flow instanceof Flow.Join it) {
        return join(it);
      } else if (flow instanceof Flow.Start it) {
        if (it.written() == null || !reachesInto(Objects.requireNonNull(it.container()))) {
          return query.initial();
        }
        flow = it.written();
      } else if (flow instanceof Flow.Step step) {
        Type decided = after(step);
        if (decided != null) {
          return decided;
        }
        flow = step.before();
      } else {
        return UNREACHED;
      }
    }
  }

  private boolean reachesInto(Node function) {
    Reference reference = query.reference();
    return reference.path().isEmpty()
        && function != query.container()
        && (!reference.root().equals(Reference.THIS) || function instanceof Expression.Arrow);
  }

  /** The type after a step, or null where the step has no bearing on it. */
  private @Nullable Type after(Flow.Step step) {
    if (step instanceof Flow.Assigned it) {
      return assigned(it);
    } else if (step instanceof Flow.Tested it) {
      return narrowed(it, type -> conditions.narrow(type, it.condition(), it.outcome()));
    } else if (step instanceof Flow.Probed it) {
      return narrowed(it, type -> conditions.byPresence(type, it.operand(), it.present()));
    } else if (step instanceof Flow.Jumped it) {
      return narrowed(it, type -> switches.narrow(type, it));
    } else if (step instanceof Flow.Called it) {
      return called(it);
    } else if (step instanceof Flow.Grown it) {
      return query.evolves() && subject.is(it.array()) ? grown(it) : null;
    }
    return resumed((Flow.Resumed) step);
  }

  private Type narrowed(Flow.Step step, UnaryOperator<Type> narrow) {
    Type before = at(step.before());
    if (before == UNREACHED || before == Type.Intrinsic.NEVER) {
      return before;
    }
    Type finished = flows.growth.finished(before);
    Type after = keepingValues(narrow.apply(finished), finished);
    return after.equals(finished) ? before : after;
  }

  /**
   * Code that was written without null checks may use what seems to be nothing, once a call has
   * given it a value.
   */
  private Type keepingValues(Type after, Type before) {
    if (!types.places.areInferred() || query.evolves()) {
      return after;
    }
    List<Type> left = types.members(after);
    return !left.isEmpty() && left.stream().allMatch(Unions::isNullish)
        ? types.unions.filter(before, it -> !Unions.isNullish(it) || left.contains(it))
        : after;
  }

  private @Nullable Type assigned(Flow.Assigned step) {
    Node target = step.target();
    Reference changed = flows.paths.of(target);
    boolean itself = query.reference().equals(changed);
    if (!itself && !query.reference().isInside(changed)) {
      return null;
    } else if (!flows.reachability.reaches(step)) {
      return UNREACHED;
    } else if (!itself) {
      return query.declared();
    }
    Node writer =
        target instanceof Expression ? types.names.outlineOf(target).writerOf(target) : null;
    if (Forms.counted(writer) != null
        || (writer instanceof Expression.Binary it
            && !it.operator().equals("=")
            && !Forms.shortCircuits(it.operator()))) {
      // No earlier step could change the answer, and a long run of these would walk them all.
      boolean settled =
          query.initial() == query.declared()
              && (query.declared() == Type.Intrinsic.NUMBER
                  || query.declared() == Type.Intrinsic.STRING);
      Type before = settled ? query.declared() : at(step.before());
      return before == UNREACHED ? before : types.widening.base(before);
    } else if (query.evolves()) {
      return isEmptied(target)
          ? Growth.EMPTY
          : types.widening.forMutable(flows.operands.assignedTo(target));
    }
    return types.resolve(query.declared()) instanceof Union
        ? keepingValues(
            flows.refinements.byAssignment(query.declared(), flows.operands.assignedTo(target)),
            query.declared())
        : query.declared();
  }

  private boolean isEmptied(Node target) {
    Node parent = types.names.outlineOf(target).parentOf(target);
    return parent instanceof Declaration.Variable variable
        ? Forms.isEmptyArray(variable.initializer())
        : parent instanceof Expression.Binary it && Forms.isEmptyArray(it.right());
  }

  private @Nullable Type called(Flow.Called step) {
    if (flows.reachability.neverReturns(step.call())) {
      return UNREACHED;
    }
    Callable effects = flows.operands.effectsOf(step.call());
    Guard guard = effects == null ? null : effects.guard();
    return guard == null || !guard.asserts()
        ? null
        : narrowed(step, type -> conditions.byGuard(type, step.call(), guard, true));
  }

  private Type grown(Flow.Grown step) {
    Type array = at(step.before());
    for (Expression value : flows.growth.isGrowing(array) ? step.values() : List.<Expression>of()) {
      array = flows.growth.with(array, flows.operands.typeOf(value));
    }
    return array;
  }

  private Type resumed(Flow.Resumed step) {
    IdentityHashMap<Flow, Type> outer = rerouted;
    rerouted = new IdentityHashMap<>();
    routes.put(step.entry(), step.ways());
    Type type = at(step.before());
    routes.remove(step.entry());
    rerouted = outer;
    return type;
  }

  private Type join(Flow.Join join) {
    List<Flow> ways = routes.getOrDefault(join, join.ways);
    Loops.Key key = new Loops.Key(join, query);
    List<Type> soFar = flows.loops.foundAt(key);
    if (soFar != null) {
      return union(soFar);
    }
    Type known = rerouted != null ? rerouted.get(join) : flows.loops.known(key);
    if (known == null) {
      known = union(gather(key, ways));
      if (rerouted != null) {
        rerouted.put(join, known);
      } else {
        flows.loops.remember(key, known);
      }
    }
    return known;
  }

  /** As in tsc, each way back into a loop is followed once, with what the earlier ones gave. */
  private List<Type> gather(Loops.Key key, List<Flow> ways) {
    List<Type> found = new ArrayList<>();
    for (Flow way : ways) {
      Type type =
          key.join().loops && !found.isEmpty()
              ? flows.loops.inside(key, found, () -> at(way))
              : at(way);
      if (!key.join().loops && flows.reachability.isLeftOver(way)) {
        continue;
      } else if (type.equals(query.declared()) && type.equals(query.initial())) {
        return List.of(type);
      }
      found.add(type);
    }
    return found;
  }

  private Type union(List<Type> all) {
    List<Type> reached = all.stream().filter(it -> it != UNREACHED).distinct().toList();
    if (reached.size() <= 1) {
      return reached.isEmpty() ? UNREACHED : reached.get(0);
    }
    List<Type> inhabited = reached.stream().filter(it -> it != Type.Intrinsic.NEVER).toList();
    if (inhabited.stream().allMatch(flows.growth::isGrowing)) {
      return flows.growth.merged(inhabited);
    }
    Type joined =
        flows.facts.rejoined(
            types.unions.of(inhabited.stream().map(flows.growth::finished).toList()),
            query.declared());
    return types.unions.membersOf(query.initial()).containsAll(types.unions.membersOf(joined))
        ? joined
        : types.bestUnion.of(List.of(joined));
  }
}
